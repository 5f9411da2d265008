#pragma once

#include <cstddef>

#include <counterfeit/strategy/search/helper.hpp>
#include <counterfeit/strategy/walk.hpp>

namespace counterfeit::detail {

/// `conclude` from one link on, with the branches of large steps as tasks for the helper. Returns whether
/// there is no fault. The tasks write to different links.
template <class Helper>
[[nodiscard]] constexpr bool concludes_soundly(decision_tree<>& tree, tree_link& from, const case_list& cases,
                                               const model::open_cases& open, Helper& helper) {
  strategy_verification checked;
  tree_walk walk{tree, cases, checked};
  if (!from.is_step() || !tree.has_few_readings() || open.size() < cases_worth_a_thread ||
      !helper.has_idle_thread()) {
    from = walk.follow(from, open);
    return checked.passed();
  }
  model::branch_list branches;
  walk.weigh(from.step(), open, branches);
  list<bool> is_sound;
  is_sound.assign(branches.cases.size(), false);
  helper.each_task(is_sound.size(), [&](std::size_t at) {
    const std::int64_t reading = branches.readings[at];
    tree_link next = tree.after(from.step(), reading);
    is_sound[at] = concludes_soundly(tree, next, cases, branches.cases[at], helper);
    tree.set(from.step(), reading, next);
    return is_sound[at];
  });
  for (const bool each : is_sound)
    if (!each) return false;
  return checked.passed();
}

/// The same for a whole tree that a search has made, and that therefore must have none.
constexpr void conclude_or_fail(decision_tree<>& tree, const case_list& cases, const model::open_cases& open,
                                auto&& helper) {
  tree_link root = tree.root();
  if (!concludes_soundly(tree, root, cases, open, helper))
    fail("counterfeit: the search made a faulty strategy, which is a bug; please report the problem");
  tree.set_root(root);
}

}  // namespace counterfeit::detail
