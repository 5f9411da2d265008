#pragma once

#include <counterfeit/strategy/search/digital/groups.hpp>
#include <counterfeit/strategy/search/load_proposer.hpp>
#include <counterfeit/strategy/shared_walk.hpp>
#include <counterfeit/strategy/shortening.hpp>

namespace counterfeit {

namespace detail {

/// By a formula if there is one, and else by the searches that suit the readings.
template <class Helper>
[[nodiscard]] constexpr tree_attempt find_tree(const case_list& cases, const position& start,
                                               int most_weighings, Helper& helper) {
  if (cases.has_few_readings()) return shortening{cases, start, most_weighings, helper}.find_shortest();
  if (!cases.is_of_problem() || !group_splitter::serves(cases.problem()) || !is_untouched(cases, start.open))
    return shortening<Helper, load_proposer>{cases, start, most_weighings, helper}.find_by_ranking();
  const int bound = counting_bound(cases.problem());
  if (bound > most_weighings || bound > max_weighings) return {obstacle::search_gave_up, {}, 0, bound};
  return {obstacle::none, group_splitter{cases}.tree(), bound, bound};
}

}  // namespace detail

/// The shortest tree found that settles the open cases, within `most_weighings`. Each case is weighed down it
/// before it is returned.
template <class Helper = lone_search>
[[nodiscard]] constexpr tree_attempt shortest_tree(const case_list& cases, const position& start,
                                                   int most_weighings = max_weighings, Helper&& helper = {}) {
  position joined;
  if (!cases.is_of_problem()) joined = detail::with_alike_joined(cases, start);
  tree_attempt found =
      detail::find_tree(cases, cases.is_of_problem() ? start : joined, most_weighings, helper);
  if (found.obstacle == obstacle::none) detail::conclude_or_fail(found.tree, cases, start.open, helper);
  return found;
}

}  // namespace counterfeit
