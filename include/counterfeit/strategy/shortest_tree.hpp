#pragma once

#include <counterfeit/strategy/search/digital/in_portions.hpp>
#include <counterfeit/strategy/shared_walk.hpp>
#include <counterfeit/strategy/shortening.hpp>

namespace counterfeit {

namespace detail {

[[nodiscard]] constexpr bool has_formula(const case_list& cases, const position& start) noexcept {
  return cases.is_of_problem() && group_splitter::serves(cases.problem()) && is_untouched(cases, start.open);
}

/// By a formula if there is one, and else by the searches.
template <class Helper>
[[nodiscard]] constexpr tree_attempt find_tree_directly(const case_list& cases, const position& start,
                                                        int most_weighings, Helper& helper) {
  if (!has_formula(cases, start)) return find_shortest(cases, start, most_weighings, helper);
  const int bound = least_weighings(cases.problem());
  if (bound > most_weighings) return {obstacle::search_gave_up, {}, bound, bound};
  return {obstacle::none, group_splitter{cases}.tree(), bound, bound};
}

/// For a display, by a search that counts portions on a perfect scale.
template <class Helper>
[[nodiscard]] constexpr tree_attempt find_tree_in_portions(const case_list& cases, const position& start,
                                                           int most_weighings, Helper& helper) {
  const problem& asked = cases.problem();
  const case_span span = span_of(cases);
  const portioning portions =
      has_formula(cases, start) ? portioning_for_groups(asked) : roomiest_portioning(asked, span);
  if (portions.size == 0) return {obstacle::no_room_on_pan, {}};
  tree_attempt found = find_tree_directly(cases.under(portions.counted), start, most_weighings, helper);
  if (!misses_no_weighing(portions.counted, cases)) found.at_least = volume_bound(cases, start.open);
  if (found.obstacle == obstacle::none) found.tree = in_coins(found.tree, cases, span);
  return found;
}

/// On any scale.
template <class Helper>
[[nodiscard]] constexpr tree_attempt find_tree(const case_list& cases, const position& start,
                                               int most_weighings, Helper& helper) {
  constexpr coin_number few_coins = 8;  // whose weighings can all be listed
  const problem& asked = cases.problem();
  // The formula for loose coins knows the limits of the display itself.
  if (!asked.has_display() || (asked.bag_size == 1 && asked.most_on_pan() != 0 && has_formula(cases, start)))
    return find_tree_directly(cases, start, most_weighings, helper);
  tree_attempt found = find_tree_in_portions(cases, start, most_weighings, helper);

  // Portions allow for the worst that any weighing could give. Cases of one's own, such as weights of 10, 15
  // and 27, may do better when each weighing is judged by itself.
  const bool has_tree = found.obstacle == obstacle::none;
  const bool may_do_better =
      !has_tree || (asked.coins <= few_coins && asked.bag_size == 1 && found.weighings > found.at_least);
  if (cases.is_of_problem() || !may_do_better) return found;
  tree_attempt judged =
      find_tree_directly(cases, start, has_tree ? found.weighings - 1 : most_weighings, helper);
  if (judged.obstacle == obstacle::none) return judged;
  found.at_least = judged.at_least;
  return found;
}

}  // namespace detail

/// The shortest tree found that settles the open cases, within `most_weighings`. Each case is weighed down it
/// before it is returned. If there is none, the obstacle is `search_gave_up`, unless it would be too large.
template <class Helper = lone_search>
[[nodiscard]] constexpr tree_attempt shortest_tree(const case_list& cases, const position& start,
                                                   int most_weighings = max_strategy_weighings,
                                                   Helper&& helper = {}) {
  position joined;
  if (!cases.is_of_problem()) joined = detail::with_alike_joined(cases, start);
  tree_attempt found =
      detail::find_tree(cases, cases.is_of_problem() ? start : joined,
                        std::min(most_weighings, cases.problem().longest_strategy()), helper);
  if (found.obstacle == obstacle::none) detail::conclude_or_fail(found.tree, cases, start.open, helper);
  return found;
}

}  // namespace counterfeit
