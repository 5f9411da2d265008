#pragma once

#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit::detail {

/// Calls `visit(harder)` with other cases whose trees all serve these, until it returns true. Returns whether
/// it did. It leaves out those that a formula shows to take more than so many weighings.
constexpr bool any_harder(const case_list& cases, int weighings, auto visit) {
  bool is_done = !cases.is_of_problem() && cases.shares_answers() && visit(cases.unmerged());
  each_harder(cases.problem(), [&](problem harder) {
    harder.weighings = weighings;
    // More wrong readings make a larger search, which is not worth a try.
    if (is_done || harder.distance() != cases.problem().distance()) return;
    if (!cases.is_of_problem())
      is_done = visit(cases.under(harder));
    else if (obstacle_to_strategy(harder) == obstacle::none)
      is_done = visit(case_list::of(harder));
  });
  return is_done;
}

}  // namespace counterfeit::detail
