#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <utility>

#include <counterfeit/strategy/best_so_far.hpp>
#include <counterfeit/strategy/groups_in_turn.hpp>
#include <counterfeit/strategy/harder_cases.hpp>
#include <counterfeit/strategy/tree_copy.hpp>

// Which search tries for which length of tree, and for how long. Most problems meet their counting bound, so
// the bound gets the first try. After that comes a tree that cannot fail, and one weighing after another is
// taken off it, so that only the last try fails. Throughout, `best` is a `best_so_far`.

namespace counterfeit::detail {

/// The work that a user is asked to wait for a try that may save a weighing. A core does about that much in
/// one or two seconds.
inline constexpr std::uint64_t usual_patience = 320'000'000;

/// For a try by volume, before there is a tree to go by. It is enough to build one, and ample where the bound
/// is likely to be met: on a balance with pans of any size, and with an answer for each case.
[[nodiscard]] constexpr std::uint64_t budget_to_build(const case_list& cases, const model::open_cases& open,
                                                      int weighings) {
  const bool is_bound_near =
      cases.problem().pan_limit == 0 && cases.largest_reading() == 1 && !cases.shares_answers();
  const std::uint64_t of_a_weighing =
      is_bound_near ? 200 * ways_through(cases, open, weighings) : 50 * open.size();
  return 3'000'000 + of_a_weighing * static_cast<std::uint64_t>(weighings);
}

/// Raises the bound for as long as a first try proves it too low.
constexpr void try_the_bound(auto& best) {
  constexpr std::size_t cases_of_a_small_puzzle = 64;
  constexpr std::uint64_t first_look = 3000;  // which is enough where the bound is easy to meet
  constexpr std::uint64_t enough_if_small = 1'000'000;
  // A small puzzle is often far from its bound, where a whole try by volume is past a compiler's limit.
  const bool is_small = !best.cases.is_of_problem() && best.start.open.size() <= cases_of_a_small_puzzle;
  if (is_small) best.try_by_volume(best.bound(), first_look);
  best.count_real_branches();
  while (is_small && best.try_by_ranking(best.bound(), enough_if_small)) {
  }
  while (best.try_by_volume(best.bound(), budget_to_build(best.cases, best.start.open, best.bound()))) {
  }
}

/// Lets `search(other)` look for a shorter tree for harder cases, and takes that over.
constexpr bool borrow_from(const case_list& harder, auto& best, auto search) {
  const position start = first_position(harder);
  best_so_far other{harder, start, best.target(), best.helper};
  search(other);
  if (!other.has_tree()) return false;
  if (!best.has_tree()) best.work_of_first_tree = other.work_of_first_tree;
  const tree_attempt found = other.take_result();
  best.keep(tree_copy{found.tree, best.cases}.tree_for(best.start.open));
  return true;
}

constexpr bool try_harder_cases(auto& best, std::uint64_t budget) {
  constexpr std::uint64_t work_to_list = 20;  // for each fake of each case
  const auto try_once = [budget](auto& other) {
    other.count_real_branches();
    if (!other.try_by_volume(other.target(), budget)) other.try_by_ranking(other.target(), budget);
  };
  return is_untouched(best.cases, best.start.open) &&
         budget > work_to_list * best.cases.size() * best.cases.width() &&
         any_harder(best.cases, best.target(),
                    [&](const case_list& harder) { return borrow_from(harder, best, try_once); });
}

/// One round of tries at a shorter tree, until one moves the tree or the bound.
constexpr bool try_round(auto& best, std::uint64_t work, bool is_last) {
  constexpr coin_number few_coins = 8;  // whose weighings ranking can all list, which leaves less to luck
  const std::uint64_t for_ranking = best.has_volumes() ? work / 4 : work;
  const std::uint64_t for_volume = work / (best.cases.problem().coins <= few_coins ? 16 : 2);
  // Harder cases seldom do better, so the last round, which is most of the wait, goes without them.
  return best.try_by_ranking(best.target(), for_ranking) || best.try_proof(work / 16) ||
         (for_volume >= best.overrun && best.try_by_volume(best.target(), for_volume)) ||
         (!is_last && for_ranking >= best.overrun && try_harder_cases(best, for_ranking / 2));
}

/// The one rule for all those tries: the last of four rounds gets the user's patience, and as much again as
/// the first tree took. Each round before it gets a quarter of the next, and one that moves anything is
/// repeated.
constexpr void shorten(auto& best, std::uint64_t patience) {
  const std::uint64_t last_round = patience + best.work_of_first_tree;
  for (const std::uint64_t part : {64U, 16U, 4U, 1U})
    while (!best.is_done() && try_round(best, last_round / part, part == 1)) {
    }
}

/// A tree at the bound, or one past it, or else any.
constexpr void find_first_tree(auto& best) {
  const int next = best.bound() + 1;
  if (!best.has_tree() && next <= best.target())
    best.try_by_volume(next, budget_to_build(best.cases, best.start.open, next));
  if (!best.has_tree() && !best.is_done()) best.find_any_tree();
}

/// All the tries that need no other cases but harder ones.
constexpr void search_directly(auto& best, std::uint64_t patience) {
  try_the_bound(best);
  find_first_tree(best);
  shorten(best, patience);
}

/// The search by volume does far better when it must tell the directions than when it may leave them open.
constexpr void borrow_directions(auto& best) {
  problem telling = best.cases.problem();
  telling.identify_only = false;
  if (telling == best.cases.problem() || telling.knows_direction() || !best.cases.is_of_problem() ||
      !best.has_volumes() || !is_untouched(best.cases, best.start.open))
    return;
  telling.weighings = best.target();
  if (obstacle_to_strategy(telling) == obstacle::none)
    borrow_from(case_list::of(telling), best, [](auto& other) { search_directly(other, usual_patience); });
}

/// The groups share the patience that the whole has.
constexpr void try_groups_in_turn(auto& best) {
  constexpr std::size_t most_shares = 8;
  constexpr std::uint64_t work_of_a_tree = 100;  // for each fake of each case
  if (best.cases.is_of_problem() || !is_untouched(best.cases, best.start.open)) return;
  const independent_groups groups{best.cases};
  if (groups.size() == 1) return;
  const std::size_t shares = std::min(groups.size() - 1, most_shares);
  const std::uint64_t patience = usual_patience / shares;
  const auto solve = [&](const case_list& part, int most_weighings) {
    const position start = first_position(part);
    best_so_far own{part, start, std::min(most_weighings, best.target()), best.helper};
    search_directly(own, patience);
    return own.take_result();
  };
  // Only a run that is left without a proof uses up its share.
  groups_in_turn apart{groups, patience / work_of_a_tree / best.cases.width(), shares, solve};
  if (apart.weighings() > best.target()) return;
  const decision_tree<> chain = apart.chain();
  tree_copy copy{chain, best.cases};
  if (decision_tree<> tree = copy.tree_for(best.start.open); copy.is_enough()) best.keep(std::move(tree));
}

/// With no tree within the limit, a miss leaves the user with nothing. So this try gets what the hardest
/// trees take.
constexpr void try_hard_for_the_limit(auto& best) {
  constexpr std::uint64_t work_per_way_and_weighing = 500;
  const int weighings = best.target();
  const std::uint64_t ways = ways_through(best.cases, best.start.open, weighings);
  const std::uint64_t budget =
      10'000'000 + work_per_way_and_weighing * ways * static_cast<std::uint64_t>(weighings);
  if (budget > usual_patience / 2) best.try_by_volume(weighings, budget);  // which the last round had
}

template <class Helper>
[[nodiscard]] constexpr tree_attempt find_shortest(const case_list& cases, const position& start,
                                                   int most_weighings, Helper& helper) {
  best_so_far best{cases, start, most_weighings, helper};
  try_the_bound(best);
  if (best.is_done()) return best.take_result();
  borrow_directions(best);
  find_first_tree(best);
  if (!best.is_done()) try_groups_in_turn(best);
  shorten(best, usual_patience);
  if (!best.has_tree() && !best.is_done()) try_hard_for_the_limit(best);
  return best.take_result();
}

}  // namespace counterfeit::detail
