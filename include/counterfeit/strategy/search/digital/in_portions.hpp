#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/model/case_span.hpp>
#include <counterfeit/strategy/search/digital/groups.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

// Strategies for a display: the search counts portions on a perfect scale, and these turn its tree into
// coins.

namespace counterfeit::detail {

/// For one fake, where a formula tells which portions give the shortest tree. With portions of several coins,
/// its pan is no larger than that length takes.
[[nodiscard]] constexpr portioning portioning_for_groups(const problem& asked) {
  portioning best = cheapest_portioning(asked, asked.span(), digital_weighings_for_one);
  if (best.size <= 1) return best;
  const int fewest = digital_weighings_for_one(best.counted);
  problem smaller_pan = best.counted;
  best.counted.pan_limit =
      smaller(best.counted.most_on_pan(), capped_product(asked.coins, best.counted.bag_size));
  for (coin_number too_few = 0; best.counted.pan_limit - too_few > 1;) {
    smaller_pan.pan_limit = too_few + (best.counted.pan_limit - too_few) / 2;
    if (digital_weighings_for_one(smaller_pan) == fewest)
      best.counted = smaller_pan;
    else
      too_few = smaller_pan.pan_limit;
  }
  return best;
}

/// Whether a search with these limits has all the weighings that any could, so that its proofs hold.
[[nodiscard]] constexpr bool misses_no_weighing(const problem& counted, const case_list& cases) {
  const std::uint32_t bag_size = cases.problem().bag_size;
  return counted.bag_size == bag_size &&
         counted.most_on_pan() >=
             smaller(most_borne(cases.problem()), capped_product(counted.coins, bag_size));
}

/// The tree for the real scale. Each step has the smallest portions that make it certain.
[[nodiscard]] constexpr decision_tree<> in_coins(const decision_tree<>& counted, const case_list& cases,
                                                 const case_span& span) {
  decision_tree<> tree{cases};
  list<std::int64_t> readings;
  for (std::size_t step = 0; step != counted.steps(); ++step) {
    std::uint32_t largest = 0;
    counted.pan(step).each_counted_run(
        [&](coin_run /*run*/, std::uint32_t count) { largest = std::max(largest, count); });
    const std::uint32_t portion = least_portion(cases.problem(), span, counted.pan(step).size(), largest);
    counted.pan(step).each_counted_run(
        [&](coin_run run, std::uint32_t count) { tree.add_run(run, count * portion); });
    tree.end_left_pan();
    tree.end_right_pan();
    readings.clear();
    for (const std::int64_t each : counted.listed_readings(step))
      readings.push_back(each == stray_reading ? each : each * portion);
    tree.list_branches(step, readings);
    for (std::size_t branch = 0; const tree_link next : counted.branches(step))
      tree.set(step, readings[branch++], next);
  }
  tree.set_root(counted.root());
  return tree;
}

}  // namespace counterfeit::detail
