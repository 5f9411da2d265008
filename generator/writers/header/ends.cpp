#include "writers/header/ends.hpp"

#include <algorithm>
#include <vector>

#include "base/failure.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {
namespace {

/// Only a problem that does not ask for directions can leave one unknown.
model::numbering numbering_for(const problem& asked) {
  return asked.identify_only && !asked.knows_direction() ? model::numbering::with_unknown(asked)
                                                         : model::numbering{asked};
}

void set_answers(header_skeleton& header, const puzzle& asked) {
  constexpr std::size_t longest_literal = 4095;  // that every C99 compiler takes
  std::size_t longest = 0;
  for (std::size_t answer = 0; answer != asked.answers(); ++answer)
    longest = std::max(longest, asked.text_of(answer).size());
  if (longest > longest_literal)
    refuse("an answer in a header has at most {} bytes, and one has {}; give the puzzle shorter ones",
           longest_literal, longest);
  header.set("answer_count", asked.answers());
  header.set_array({"answer_texts", "letter", asked.answers() + 1, longest + 1, "TEXTS"},
                   [&asked, size = longest + 1](array_rows& rows) {
                     rows.add_text("", size);
                     rows.end_row();
                     for (std::size_t answer = 0; answer != asked.answers(); ++answer) {
                       rows.add_text(asked.text_of(answer), size);
                       rows.end_row(std::to_string(answer + 1));
                     }
                   });
}

}  // namespace

std::uint64_t entry_of(const conclusion& found, const question& posed) {
  return found.answer ? found.answer->number + 1 : numbering_for(posed.asked).entry_of(found.fakes);
}

std::uint64_t largest_entry(const question& posed) {
  return posed.puzzle ? posed.puzzle->puzzle().answers() : numbering_for(posed.asked).largest_entry();
}

void set_question(header_skeleton& header, const procedure& subject, std::uint64_t fingerprint) {
  const auto& [asked, posed] = subject.question();
  for (std::size_t line = 0; posed && line != posed->puzzle().lines(); ++line) {
    const auto [pattern, answer] = posed->puzzle().line_at(line);
    fingerprint = fingerprint_with(fingerprint_with(fingerprint, pattern), answer.value_or(""));
  }
  header.set_banner(fingerprint);
  set_entries(header, asked, numbering_for(asked));
  set_coin_names(header, subject.names(), asked.coins);
  header.set("problem", subject.question().words())
      .set("bound", subject.size_words())
      .flag("puzzle", posed != nullptr)
      .set("truth_words", posed ? "that sample" : "the verdict")
      .set("truth_parameter",
           posed ? "unsigned truth" : fmt::format("const {}_verdict* truth", header.prefix()))
      .flag("unweighed", false);
  if (posed) set_answers(header, posed->puzzle());
}

void set_samples(header_skeleton& header, const puzzle& asked, int weighings, std::uint64_t most_samples) {
  const std::uint64_t work = asked.coins() * static_cast<std::uint64_t>(weighings + 1);
  const auto count = static_cast<std::size_t>(
      std::min({most_samples, self_check_budget / work, std::uint64_t{asked.cases()}}));
  header.flag("samples", count != 0).set("sample_count", count);
  if (count != 0) header.flag("reads32", true);
  header.stream("samples", [&asked, count, is_c = header.is_c()](sink& out) {
    array_sum unused;  // they are what the other arrays are checked by
    array_rows rows{
        [&](std::string_view row, std::string_view /*comment*/) { out << (is_c ? "  " : "") << row << '\n'; },
        unused, 32};
    for (std::size_t at = 0; at != count; ++at) {
      const std::size_t index = at * (asked.cases() - 1) / std::max<std::size_t>(count - 1, 1);
      std::vector<std::int64_t> numbers{asked.answer_of(index) + 1};
      for (const std::int64_t weight : asked.weights_of(index)) numbers.push_back(weight);
      rows.add_group(numbers);
      rows.end_row();
    }
  });
}

void write_tree_comment(sink& out, const procedure& subject) {
  constexpr std::size_t most_steps_listed = 130;  // 5 weighings
  constexpr coin_number most_coins_listed = 400;
  const bool is_whole = subject.steps() <= most_steps_listed;
  const int depth = is_whole ? max_strategy_weighings : subject.problem().coins <= most_coins_listed ? 2 : 1;
  write_comment(out, text_of([&](sink& text) { write_tree(text, subject, depth, wording::numbers); }));
  if (!is_whole)
    out << "// To see the rest, run the command above with `plan` for `generate`, up to --language or "
           "--namespace.\n";
}

}  // namespace counterfeit::generator
