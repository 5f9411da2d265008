#pragma once

#include <cstddef>

#include <counterfeit/strategy/shortening.hpp>
#include <counterfeit/strategy/walk.hpp>

namespace counterfeit {

namespace detail {

/// `conclude` from one link on, with the branches of large steps as tasks for the helper. Returns whether
/// there is no fault. The tasks write to different links.
template <class Helper>
[[nodiscard]] constexpr bool concludes_soundly(decision_tree<>& tree, tree_link& from, const case_list& cases,
                                               const model::open_cases& open, const outcome& after,
                                               Helper& helper) {
  strategy_verification checked;
  tree_walk walk{tree, cases, checked};
  if (!from.is_step() || open.size() < cases_worth_a_thread || !helper.has_idle_thread()) {
    from = walk.follow(from, open, after);
    return checked.passed();
  }
  stack<model::open_cases> branches;
  walk.weigh(from.step(), open, after, branches);
  stack<bool> is_sound;
  is_sound.assign(branches.size(), false);
  helper.each_task(branches.size(), [&](std::size_t at) {
    const int reading = static_cast<int>(at) - tree.widest_reading();
    outcome further = after;
    further.push_back(reading);
    tree_link next = tree.after(from.step(), reading);
    is_sound[at] = concludes_soundly(tree, next, cases, branches[at], further, helper);
    tree.set(from.step(), reading, next);
    return is_sound[at];
  });
  for (const bool each : is_sound)
    if (!each) return false;
  return checked.passed();
}

}  // namespace detail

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
  if (!detail::concludes_soundly(found.tree, root, cases, start.open, {}, helper))
    detail::fail("counterfeit: the search made a faulty strategy, which is a bug; please report the problem");
  found.tree.set_root(root);
  return found;
}

}  // namespace counterfeit
