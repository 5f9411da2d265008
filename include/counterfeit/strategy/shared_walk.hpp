#pragma once

#include <cstddef>

#include <counterfeit/strategy/search/helper.hpp>
#include <counterfeit/strategy/walk.hpp>

namespace counterfeit::detail {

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

}  // namespace counterfeit::detail
