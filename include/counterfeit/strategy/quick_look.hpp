#pragma once

#include <cstdint>

#include <counterfeit/strategy/search/ranked_search.hpp>
#include <counterfeit/strategy/search/volume_search.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit::detail {

/// Whether a little work finds a strategy within `asked.weighings`, which must be set. It takes what it does
/// off `work_left`. `shortening.hpp` runs the same searches with budgets of its own, and a test checks on
/// many problems that it then finds one too.
[[nodiscard]] constexpr bool has_quick_strategy(const problem& asked, std::uint64_t& work_left) {
  constexpr std::uint64_t least_work_per_way = 100;
  constexpr coin_number most_coins_ranked = 12;  // unless the pans are small
  if (obstacle_to_strategy(asked) != obstacle::none) return false;
  if (case_count(asked) > work_left / least_work_per_way) return false;
  const case_list cases = case_list::of(asked);
  const position start = position::at_start(cases);
  if (ways_through(cases, start.open, asked.weighings) > max_listed_cases) return false;
  if (volume_bound(cases, start.open) == 0) return true;
  const auto spend = [&work_left](std::uint64_t work) { work_left -= smaller(work, work_left); };

  const bool ranks = asked.coins <= most_coins_ranked || asked.pan_limit != 0;
  if (ways_in(asked, asked.weighings) <= work_left / least_work_per_way) {
    lone_search helper;
    volume_search search{cases, asked.weighings, helper};
    const finding found = search.run(start, ranks ? work_left / 4 : work_left / 2);
    spend(search.work());
    if (found != finding::missed) return found == finding::found;
  }
  if (ranks) {
    ranked_search search{cases, start, most_readings(cases)};
    const finding found = search.run(asked.weighings, work_left / 2).is;
    spend(search.work());
    if (found != finding::missed) return found == finding::found;
  }
  problem telling = asked;
  telling.identify_only = false;
  return telling != asked && has_quick_strategy(telling, work_left);
}

}  // namespace counterfeit::detail
