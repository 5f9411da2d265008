#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/failure.hpp"
#include "subject/words.hpp"
#include "writers/header/ends.hpp"
#include "writers/header/pans.hpp"

namespace counterfeit::generator {
namespace {

/// A strategy as its header has it. Steps are numbered in the order in which they are written out.
class step_table {
public:
  explicit step_table(const procedure& subject) : subject_{*subject.strategy()}, numbers_(subject.steps()) {
    subject.each_node([&](const tree_node& node) {
      if (!node.is_step()) return;
      const outcome after = as_outcome(node.after);
      const std::size_t step = subject_.tree.after(after).step();
      numbers_[step] = static_cast<std::uint32_t>(steps_.size());
      steps_.push_back({after, step});
    });
  }

  [[nodiscard]] const problem& asked() const { return subject_.question.asked; }
  [[nodiscard]] std::size_t size() const { return steps_.size(); }
  [[nodiscard]] run_pan pan(std::size_t step, side where) const {
    return subject_.tree.pan(steps_[step].in_tree, where);
  }
  [[nodiscard]] std::string label(std::size_t step) const {
    return step == 0 ? "start" : "after " + outcome_words(steps_[step].after, asked().scale);
  }

  /// What a table has for where some readings lead: the step's number, or past the steps an entry.
  [[nodiscard]] std::uint64_t place_after(const outcome& seen) const {
    const tree_link at = subject_.tree.after(seen);
    return at.is_step() ? numbers_[at.step()] : size() + entry_of(subject_.decode(seen), subject_.question);
  }

  [[nodiscard]] std::uint64_t wrong_after(const outcome& seen) const {
    return subject_.tree.after(seen).is_step() ? 0 : subject_.decode(seen).wrong_readings;
  }

  /// A row for each step, with `value(readings)` for each branch: by tilt on a balance, and else from the
  /// lowest.
  void write(sink& out, language target, std::uint64_t (step_table::*value)(const outcome&) const) const {
    const int widest = subject_.tree.widest_reading();
    for (std::size_t step = 0; step < size(); ++step) {
      for (int branch = 0; branch <= 2 * widest; ++branch) {
        outcome further = steps_[step].after;
        if (asked().scale == scale_kind::balance)
          further.push_back(static_cast<tilt>(branch));
        else
          further.push_back(branch - widest);
        out << (branch == 0 ? "    {" : ", ") << (this->*value)(further);
      }
      end_row(out << "},", target, false, fmt::format("{}: {}", step, label(step)));
    }
    end_row(out << "    {0}", target, true);
  }

private:
  struct listed_step {
    outcome after;
    std::size_t in_tree;
  };

  const named_strategy& subject_;
  std::vector<listed_step> steps_;
  std::vector<std::uint32_t> numbers_;  // for each step of the tree
};

/// Sets a few cases of a puzzle, evenly spread, for the header to check itself by.
void set_samples(skeleton& header, const puzzle& asked, int weighings) {
  constexpr std::uint64_t most_samples = 12;
  const std::uint64_t work = asked.coins() * static_cast<std::uint64_t>(weighings + 1);
  const auto count = static_cast<std::size_t>(
      std::min({most_samples, self_check_budget / work, std::uint64_t{asked.cases()}}));
  header.flag("samples", count != 0).stream("samples", [&asked, count](sink& out) {
    for (std::size_t at = 0; at != count; ++at) {
      const std::size_t index = at * (asked.cases() - 1) / std::max<std::size_t>(count - 1, 1);
      out.print("    {{{}, {{0, {}}}}},\n", asked.answer_of(index) + 1,
                fmt::join(asked.weights_of(index), ", "));
    }
  });
}

}  // namespace

void write_strategy_header(sink& out, const procedure& subject, const header_options& options) {
  const problem& asked = subject.problem();
  const decision_tree<>& tree = subject.strategy()->tree;
  const int widest = tree.widest_reading();
  if (tree.size().links > max_table_entries)
    refuse("the table would have {} entries, and the limit is {}; use the library's make_strategy",
           tree.size().links, max_table_entries);
  const step_table table{subject};
  std::uint64_t fingerprint = fingerprint_of(asked, subject.names());
  for (std::size_t step = 0; step < table.size(); ++step)
    for (const side where : {side::left, side::right})
      table.pan(step, where).each_run([&](coin_number first, coin_number last) {
        fingerprint =
            fingerprint_with(fingerprint + step + static_cast<std::uint64_t>(where), ternary{first, last});
      });
  for (std::size_t step = 0; step < table.size(); ++step)
    fingerprint = fingerprint_with(fingerprint, table.label(step));

  skeleton header;
  set_question(header, subject, options, fingerprint);
  header.flag("samples", true);  // a problem has its verdicts for that
  if (subject.question().puzzle)
    set_samples(header, subject.question().puzzle->puzzle(), subject.weighings());
  set_type(header, "place", table.size() + largest_entry(subject.question()), options.language);
  set_pans(header,
           {table.size(), asked.coins, [&](std::size_t step) { return table.label(step); },
            [&](std::size_t step, side where, const run_visitor& visit) {
              table.pan(step, where).each_run(visit);
            }},
           options.language);
  const std::uint64_t work =
      table.size() * static_cast<std::uint64_t>((2 * widest + 1) * subject.weighings() * asked.fakes);
  header.set("steps", table.size())
      .set("rows", table.size() + 1)
      .set("widest", widest)
      .set("branches", 2 * widest + 1)
      .set("start", table.place_after({}))
      .set("step", work <= self_check_budget ? 1 : 4 * work / self_check_budget)
      .flag("uneven", asked.uneven_pans)
      .flag("open_ended", tree.is_open_ended())
      .stream("listing", [&](sink& text) { write_tree_comment(text, subject); })
      .stream("table", [&](sink& text) { table.write(text, options.language, &step_table::place_after); })
      .stream("wrong", [&](sink& text) { table.write(text, options.language, &step_table::wrong_after); })
      .write(out, options.language == language::cpp ? "strategy.hpp" : "strategy.h");
}

}  // namespace counterfeit::generator
