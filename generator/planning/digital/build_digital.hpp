#pragma once

#include <optional>
#include <vector>

#include <counterfeit/model/plan_bounds.hpp>

#include "planning/method_words.hpp"
#include "planning/methods.hpp"
#include "subject/procedure.hpp"

// The methods for a digital scale, as `method` describes them. Each throws `dead_end` if it finds nothing.

namespace counterfeit::generator {

[[nodiscard]] obstacle obstacle_to_digital_plan(const problem& asked);
[[nodiscard]] procedure build_digital_plan(const problem& asked);
[[nodiscard]] bool surely_has_digital_plan(const problem& asked, std::uint64_t& work_left);
[[nodiscard]] std::optional<coin_number> digital_plan_capacity(const problem& asked);

[[nodiscard]] procedure build_digital_strategy(const problem& asked);
[[nodiscard]] bool surely_has_digital_strategy(const problem& asked, std::uint64_t& work_left);
[[nodiscard]] std::optional<coin_number> digital_strategy_capacity(const problem& asked);

/// Tries a fixed plan as a strategy, and for a few coins on a display, every weighing that is certain.
void shorten_digital_strategy(const question& posed, const case_list& cases, const position& now,
                              tree_attempt& found);

/// The problem with the largest bags that leave so few ways to fill the pan that a search can judge each.
/// Nothing if it has no display, or too many coins.
[[nodiscard]] std::optional<problem> with_few_pans(problem asked);

inline constexpr method digital_strategies{
    .serves =
        [](const request& wanted) {
          return wanted.asked.has_one_pan() && wanted.kind == answer_kind::strategy;
        },
    .obstacle_to = out_of_range_in,
    .bound = counting_bound,
    .solve = [](const request& wanted) { return build_digital_strategy(wanted.asked); },
    .surely_solves = surely_has_digital_strategy,
    .quick_capacity = digital_strategy_capacity,
    .words = digital_strategy_words,
    .shorten = shorten_digital_strategy};

inline constexpr method digital_plans{
    .serves = [](const request& wanted) { return wanted.asked.has_one_pan(); },
    .obstacle_to = obstacle_to_digital_plan,
    .bound = weighings_needed,
    .solve = [](const request& wanted) { return build_digital_plan(wanted.asked); },
    .surely_solves = surely_has_digital_plan,
    .quick_capacity = digital_plan_capacity,
    .words = digital_plan_words};

struct searched_pans {
  std::optional<std::vector<listed_weighing>> pans{};
  proven_length needed;
  int weighings = 0;  ///< of the shortest found, even if that is too long; 0 if none was
};

/// Where no formula gives one: the shortest plan found with at most so many weighings.
[[nodiscard]] searched_pans search_digital_plan(const problem& asked, int most_weighings);

/// The most that `capacity` gives for the problem in any portions.
[[nodiscard]] coin_number capacity_in_portions(const problem& asked, coin_number (*capacity)(const problem&));

/// The answer for the most coins that `solve(problem)` finds one for, within `asked.weighings`.
[[nodiscard]] procedure for_most_coins(const problem& asked, procedure (*solve)(const problem&));

}  // namespace counterfeit::generator
