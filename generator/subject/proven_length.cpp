#include "subject/proven_length.hpp"

#include <algorithm>

#include <counterfeit/fixed/row_choice.hpp>
#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/strategy/too_few.hpp>

#include "subject/words.hpp"

namespace counterfeit::generator {

proven_length proven_length::of_strategies(const problem& asked) {
  return {std::max(detail::strategy_bound(asked), detail::least_weighings(asked)), proof::bound};
}

proven_length proven_length::of_plans(const problem& asked) {
  const problem sized = asked.with_coins(asked.coins);
  return {std::max({weighings_needed(sized), detail::least_weighings(sized),
                    detail::weighings_to_hold_all(sized)}),
          proof::bound};
}

proven_length proven_length::of(const case_list& cases, const model::open_cases& open) {
  const bool is_whole_problem = cases.is_of_problem() && detail::is_untouched(cases, open);
  return {std::max(detail::volume_bound(cases, open),
                   is_whole_problem ? of_strategies(cases.problem()).weighings() : 0),
          proof::bound};
}

proven_length proven_length::after_trying_strategies(const case_list& cases, const position& start,
                                                     int weighings, std::uint64_t work) const {
  return !rules_out(weighings) && is_proven_too_few(cases, start, weighings, work) ? raised_to(weighings + 1)
                                                                                   : *this;
}

proven_length proven_length::after_trying_plans(const case_list& cases, int weighings) const {
  return !rules_out(weighings) && detail::has_no_plan_within(cases, weighings) ? raised_to(weighings + 1)
                                                                               : *this;
}

std::string_view proven_length::fewest_words(int found) const {
  return rules_out(found - 1) ? ", the fewest possible" : "";
}

std::string proven_length::length_words(int found) const {
  if (found == 0) return fmt::format("this one would take at least {}", weighings_);
  if (rules_out(found - 1)) return fmt::format("this one would take {}", found);
  return fmt::format("the shortest that we found takes {}, while the bound is {}", found, weighings_);
}

std::string proven_length::lack_words(std::string_view answer, std::optional<coin_number> coins,
                                      int weighings) const {
  const std::string size =
      fmt::format("{} in {}", coins ? counted(*coins, "coin") : "the puzzle", counted(weighings, "weighing"));
  if (!rules_out(weighings))
    return fmt::format("no {} was found for {}, though no bound rules one out", answer, size);
  return fmt::format("no {} {} {}: it takes at least {}", answer, coins ? "exists for" : "solves", size,
                     weighings_);
}

}  // namespace counterfeit::generator
