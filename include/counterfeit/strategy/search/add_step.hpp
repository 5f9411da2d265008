#pragma once

#include <cstdint>

#include <counterfeit/strategy/decision_tree.hpp>
#include <counterfeit/strategy/position.hpp>

// From the loads of the suspects to a step of a tree.

namespace counterfeit::detail {

/// Adds the runs of one pan to a tree: the suspects on that side, and the lowest `fillers` coins that are no
/// suspects. The reference coin is the last to be taken.
constexpr void add_pan(decision_tree<>& tree, const list<kinded_coin>& suspects, const auto* sides, int side,
                       std::uint32_t fillers, std::uint32_t coins) {
  if (fillers > coins - suspects.size()) {
    tree.add_run({reference_coin, reference_coin});
    --fillers;
  }
  coin_run run{1, 0};
  const auto add = [&](std::uint32_t first, std::uint32_t last) {
    if (first != run.last + 1 && run.last != 0) tree.add_run(run);
    run = {first == run.last + 1 ? run.first : first, last};
  };
  std::uint32_t next = 1;  // the lowest coin that has not been passed
  for (const kinded_coin each : suspects) {
    if (fillers != 0 && each.coin != next) {
      const std::uint32_t taken = fillers < each.coin - next ? fillers : each.coin - next;
      add(next, next + taken - 1);
      fillers -= taken;
    }
    if (sides[each.coin] == side) add(each.coin, each.coin);
    next = each.coin + 1;
  }
  if (fillers != 0) add(next, next + fillers - 1);
  if (run.last != 0) tree.add_run(run);
}

/// The same for counts from bags.
constexpr void add_counts(decision_tree<>& tree, const list<kinded_coin>& suspects, const auto* counts) {
  for (const kinded_coin *first = suspects.begin(), *end = first; first != suspects.end(); first = end) {
    for (++end;
         end != suspects.end() && end->coin == end[-1].coin + 1 && counts[end->coin] == counts[first->coin];)
      ++end;
    if (counts[first->coin] != 0)
      tree.add_run({first->coin, end[-1].coin}, static_cast<std::uint32_t>(counts[first->coin]));
  }
}

/// Adds a step to a tree. The suspects are in rising order, and `loads` goes by coin. The left pan has
/// `surplus` more of them, so as many genuine coins go on the right, if the pans must be even.
constexpr tree_link add_step(decision_tree<>& tree, const list<kinded_coin>& suspects, const auto* loads,
                             std::uint32_t surplus, const problem& rules) {
  const auto coins = static_cast<std::uint32_t>(rules.coins);
  rules.bag_size == 1 ? add_pan(tree, suspects, loads, 1, 0, coins) : add_counts(tree, suspects, loads);
  tree.end_left_pan();
  add_pan(tree, suspects, loads, -1, surplus != 0 && rules.needs_even_pans() ? surplus : 0, coins);
  return tree.end_right_pan();
}

}  // namespace counterfeit::detail
