#pragma once

#include <counterfeit/strategy/shared_walk.hpp>
#include <counterfeit/strategy/shortening.hpp>

namespace counterfeit {

/// The shortest tree found that settles the open cases, within `most_weighings`. Each case is weighed down it
/// before it is returned.
template <class Helper = lone_search>
[[nodiscard]] constexpr tree_attempt shortest_tree(const case_list& cases, const position& start,
                                                   int most_weighings = max_weighings, Helper&& helper = {}) {
  if (cases.problem().has_one_pan()) return {obstacle::needs_two_pans, {}};
  position joined;
  if (!cases.is_of_problem()) joined = detail::with_alike_joined(cases, start);
  tree_attempt found =
      detail::shortening{cases, cases.is_of_problem() ? start : joined, most_weighings, helper}
          .find_shortest();
  if (found.obstacle != obstacle::none) return found;
  tree_link root = found.tree.root();
  if (!detail::concludes_soundly(found.tree, root, cases, start.open, helper))
    detail::fail("counterfeit: the search made a faulty strategy, which is a bug; please report the problem");
  found.tree.set_root(root);
  return found;
}

}  // namespace counterfeit
