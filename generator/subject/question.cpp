#include "subject/question.hpp"

#include <algorithm>
#include <utility>

#include <counterfeit/puzzle/cases.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

#include "base/decimal.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// The number of each reading that coins of these weights would not give.
std::vector<std::uint64_t> misread_for(std::span<const std::int32_t> weights, scale_kind scale,
                                       std::span<const made_weighing> made) {
  std::vector<std::uint64_t> wrong;
  for (std::size_t at = 0; at != made.size(); ++at) {
    std::int64_t sum = 0;
    each_load(made[at].weighing, [&](coin_number coin, std::int64_t load) {
      if (coin != reference_coin) sum += load * weights[static_cast<std::size_t>(coin - 1)];
    });
    if (model::reading_for(sum, scale) != made[at].reading) wrong.push_back(at + 1);
  }
  return wrong;
}

}  // namespace

std::string puzzle_words(const problem& rules, std::uint64_t answers) {
  problem without_reference = rules;
  without_reference.reference = false;
  return fmt::format(
      "a puzzle of {} with {}{}{}", counted(rules.coins, words::noun_for(rules)), counted(answers, "answer"),
      rules.reference ? "; 'ref' is an extra coin of weight 0" : "", scale_words(without_reference));
}

case_list question::cases() const {
  return puzzle ? cases_of(puzzle->puzzle(), asked) : case_list::of(asked);
}

std::string question::words() const {
  return puzzle ? puzzle_words(asked, puzzle->puzzle().answers()) : problem_words(asked);
}

std::string question::answer_legend() const {
  constexpr std::uint32_t most_coins_named = 30;
  if (!puzzle || puzzle->puzzle().has_answers()) return "";
  const listed_pan all{{1, static_cast<std::uint32_t>(asked.coins)}};
  const bool names_them = puzzle->puzzle().has_names() && asked.coins <= most_coins_named;
  return "an answer gives the weights in order" +
         (names_them ? ": " + pan_words(as_range(all), puzzle->names()) : "");
}

int question::counting_bound() const {
  if (!puzzle) return counterfeit::counting_bound(asked);
  const case_list all = cases();
  return detail::volume_bound(all, model::all_open(all));
}

display question::display_with(coin_number coins_on_pan) const {
  if (!asked.has_display()) return {{.offset = decimal_unit}, coins_on_pan, display::offset_is::exact};
  return {asked, coins_on_pan, display::meaning_in(asked, !puzzle)};
}

conclusion question::conclusion_of(std::uint64_t end) const {
  if (!puzzle)
    return {.fakes = model::numbering::with_unknown(asked).verdict_of(end), .noun = words::noun_for(asked)};
  const auto number = static_cast<std::uint32_t>(end);
  return {.answer = conclusion::numbered_text{number, puzzle->puzzle().text_of(number)}};
}

position position_after(const case_list& all, const std::vector<listed_weighing>& log) {
  position now = position::at_start(all);
  for (const listed_weighing& made : log) now = now.after(all, made.pans(), made.reading);
  return now;
}

conclusion question::despite(conclusion found, std::span<const made_weighing> made) const {
  if (asked.errors() == 0 || found.is_impossible()) return found;
  found.wrong_readings.clear();
  if (!found.answer) {
    for (std::size_t at = 0; at != made.size(); ++at) {
      const auto load = [&](coin_number coin) { return made[at].weighing.pans().load_of(coin); };
      if (model::must_be_misread(asked, found.fakes, load, made[at].reading))
        found.wrong_readings.push_back(at + 1);
    }
    return found;
  }
  // Those that are wrong for each of the cases that the readings allow.
  for (bool is_first = true; const std::uint32_t index : puzzle->cases_with(found.answer->number)) {
    const auto wrong = misread_for(puzzle->puzzle().weights_of(index), asked.scale, made);
    if (std::ssize(wrong) > asked.errors()) continue;
    if (std::exchange(is_first, false)) found.wrong_readings = wrong;
    std::erase_if(found.wrong_readings,
                  [&](std::uint64_t each) { return std::ranges::count(wrong, each) == 0; });
    if (found.wrong_readings.empty()) break;
  }
  return found;
}

}  // namespace counterfeit::generator
