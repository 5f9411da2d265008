#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/groups_in_turn.hpp>
#include <counterfeit/strategy/harder_cases.hpp>
#include <counterfeit/strategy/search/ranked_search.hpp>
#include <counterfeit/strategy/search/volume_search.hpp>
#include <counterfeit/strategy/too_few.hpp>
#include <counterfeit/strategy/tree_copy.hpp>

namespace counterfeit::detail {

/// The work that the last and longest try for a shorter tree may take, beside twice that of the first tree. A
/// core does about 200 million a second.
inline constexpr std::uint64_t usual_patience = 128'000'000;

/// Decides which search tries for which length of tree.
///
/// Most problems meet their counting bound, so the bound gets the first try. After that it gets a tree in a
/// way that cannot fail, and takes one weighing after another off it, so that only the last try fails.
template <class Helper>
class shortening {
public:
  constexpr shortening(const case_list& cases, const position& start, int most_weighings, Helper& helper)
      : cases_{cases}, start_{start}, helper_{helper} {
    best_.weighings = most_weighings + 1;
    best_.at_least = volume_bound(cases, start.open, branches_);
  }

  shortening(const shortening&) = delete;
  shortening& operator=(const shortening&) = delete;
  constexpr ~shortening() { delete ranked_; }

  [[nodiscard]] constexpr tree_attempt find_shortest() && {
    try_the_bound();
    if (!is_done()) find_first_tree();
    if (!is_done()) try_groups_in_turn();
    return std::move(*this).shortened(usual_patience);
  }

private:
  [[nodiscard]] constexpr tree_attempt shortened(std::uint64_t patience) && {
    // All the tries go by one budget, which grows from round to round.
    const std::uint64_t last_budget = (has_volumes() ? patience : 2 * patience) + work_of_first_tree_;
    for (std::uint64_t share = 64; share != 0; share /= 4)
      while (!is_done() && shorten(last_budget / share)) {
      }
    return std::move(*this).result();
  }

  [[nodiscard]] constexpr tree_attempt result() && {
    if (is_in_ranked_memory_) best_.tree = ranked_->tree();
    if (has_tree()) return std::move(best_);
    // It is the size that stands in the way if a tree would do whose length is allowed.
    const int needed = length_of_first_tree_ != 0 ? length_of_first_tree_ : best_.at_least;
    if (needed < best_.weighings && is_too_large(needed)) best_.obstacle = obstacle::too_many_outcomes;
    best_.weighings = length_of_first_tree_;
    return std::move(best_);
  }

  [[nodiscard]] constexpr bool has_tree() const noexcept { return best_.obstacle == obstacle::none; }
  [[nodiscard]] constexpr bool is_too_large(int weighings) const {
    return ways_through(cases_, start_.open, weighings) > most_outcomes_;
  }
  [[nodiscard]] constexpr bool is_done() const {
    return best_.at_least >= best_.weighings || is_too_large(best_.at_least);
  }

  /// The length to try for next: one less than the best so far.
  [[nodiscard]] constexpr int target() const {
    int weighings = best_.weighings - 1;
    while (cases_.has_few_readings() && is_too_large(weighings)) --weighings;
    return weighings;
  }

  /// The search by volume is lost where cases of one's own share answers, or leave some branches empty.
  [[nodiscard]] constexpr bool has_volumes() const noexcept {
    return cases_.has_few_readings() &&
           (cases_.is_of_problem() || (!cases_.shares_answers() && branches_ == most_readings(cases_)));
  }

  /// Whether the cases are all there were at the start, so that the trees for other cases can serve.
  [[nodiscard]] constexpr bool can_borrow() const noexcept { return is_untouched(cases_, start_.open); }

  constexpr void keep(decision_tree<> tree) {
    best_ = {obstacle::none, std::move(tree), 0, best_.at_least};
    best_.weighings = best_.tree.weighings();
    is_in_ranked_memory_ = false;
  }

  /// Takes a proof that so many weighings are too few, and returns whether the try has settled anything.
  constexpr bool note(finding found, int weighings) noexcept {
    if (found == finding::none_exists) best_.at_least = weighings + 1;
    return found != finding::missed;
  }

  /// Cases of one's own may never give some of the readings that the scale has.
  constexpr void count_real_branches() {
    if (is_done() || cases_.is_of_problem() || cases_.problem().errors() != 0) return;
    branches_ = proposer{cases_, branches_}.real_branches(start_);
    best_.at_least = std::max(best_.at_least, volume_bound(cases_, start_.open, branches_));
  }

  /// Raises the bound for as long as a first try proves it too low.
  constexpr void try_the_bound() {
    constexpr std::size_t cases_of_a_small_puzzle = 64;
    constexpr std::uint64_t first_look = 3000;  // which is enough where the bound is easy to meet
    constexpr std::uint64_t small_budget = 1'000'000;
    // A small puzzle is often far from its bound, where a whole try by volume is past a compiler's limit.
    const bool is_small = !cases_.is_of_problem() && start_.open.size() <= cases_of_a_small_puzzle;
    if (is_small && !is_done()) try_by_volume(best_.at_least, first_look);
    count_real_branches();
    while (is_small && !is_done() && try_by_ranking(best_.at_least, small_budget)) {
    }
    while (!is_done() && try_by_volume(best_.at_least, first_try(best_.at_least))) {
    }
  }

  /// For a try by volume before there is a tree to go by. It is enough to build one, and ample where the
  /// bound is likely to be met: on a balance with pans of any size, and an answer for each case.
  [[nodiscard]] constexpr std::uint64_t first_try(int weighings) const {
    const bool is_bound_near =
        cases_.problem().pan_limit == 0 && cases_.largest_reading() == 1 && !cases_.shares_answers();
    const std::uint64_t of_a_weighing =
        is_bound_near ? 200 * ways_through(cases_, start_.open, weighings) : 50 * start_.open.size();
    return 3'000'000 + of_a_weighing * static_cast<std::uint64_t>(weighings);
  }

  constexpr void find_first_tree() {
    borrow_directions();
    if (!has_tree() && best_.at_least < target())
      try_by_volume(best_.at_least + 1, first_try(best_.at_least + 1));
    if (has_tree() || is_done()) return;
    helper_.starts(cases_.problem().coins, target());
    const search_result got = ranked().first_tree();
    work_of_first_tree_ = ranked().work();
    length_of_first_tree_ = got.weighings;
    if (got.is == finding::found && got.weighings <= target()) keep_ranked(got.weighings);
    if (got.is == finding::none_exists) note(got.is, best_.weighings - 1);
  }

  /// One round. Returns whether it has found a shorter tree, or proven that there is none.
  constexpr bool shorten(std::uint64_t budget) {
    return try_by_ranking(target(), has_volumes() ? budget / 2 : budget) || try_proof(budget / 8) ||
           try_by_volume(target(), budget) || try_harder_cases(budget / 8);
  }

  constexpr bool try_by_volume(int weighings, std::uint64_t budget) {
    if (!has_volumes() || is_too_large(weighings)) return false;
    helper_.starts(cases_.problem().coins, weighings);
    volume_search search{cases_, weighings, helper_};
    const finding found = search.run(start_, budget);
    if (found == finding::found && !has_tree()) work_of_first_tree_ = 2 * search.work();
    if (found == finding::found) keep(std::move(search).tree());
    return note(found, weighings);
  }

  constexpr ranked_search& ranked() {
    if (ranked_ == nullptr) ranked_ = new ranked_search{cases_, start_, branches_};
    return *ranked_;
  }

  /// Its trees are written out only at the end, since that can take longer than finding them.
  constexpr void keep_ranked(int weighings) {
    best_ = {obstacle::none, {}, weighings, best_.at_least};
    is_in_ranked_memory_ = true;
  }

  constexpr bool try_by_ranking(int weighings, std::uint64_t budget) {
    constexpr std::uint64_t work_to_start = 100;  // for each fake of each case
    if (budget < work_to_start * start_.open.size() * cases_.width()) return false;
    helper_.starts(cases_.problem().coins, weighings);
    const search_result got = ranked().run(weighings, budget);
    if (got.is == finding::found) keep_ranked(got.weighings);
    return note(got.is, weighings);
  }

  constexpr bool try_proof(std::uint64_t budget) {
    constexpr int farthest_from_the_bound = 3;  // past which the first few weighings show nothing
    return has_volumes() && target() <= best_.at_least + farthest_from_the_bound &&
           is_hopeless_at_first(cases_, start_, target(), budget) && note(finding::none_exists, target());
  }

  /// Asks `find(search)` for a shorter tree for harder cases, and takes that over.
  constexpr bool borrow_from(const case_list& harder, auto find) {
    const position start = first_position(harder);
    shortening search{harder, start, target(), helper_};
    const tree_attempt found = find(search);
    if (found.obstacle != obstacle::none) return false;
    if (!has_tree()) work_of_first_tree_ = search.work_of_first_tree_;
    keep(tree_copy{found.tree, cases_}.tree_for(start_.open));
    return true;
  }

  /// The search by volume does far better when it must tell the directions than when it may leave them open.
  constexpr void borrow_directions() {
    problem telling = cases_.problem();
    if (!cases_.is_of_problem() || !has_volumes() || !can_borrow() || !telling.identify_only ||
        telling.knows_direction())
      return;
    telling.identify_only = false;
    telling.weighings = target();
    if (obstacle_to_strategy(telling) == obstacle::none)
      borrow_from(case_list::of(telling),
                  [](shortening& search) { return std::move(search).find_shortest(); });
  }

  constexpr bool try_harder_cases(std::uint64_t budget) {
    const auto try_once = [budget](shortening& search) {
      search.count_real_branches();
      if (!search.is_done() && !search.try_by_volume(search.target(), budget))
        search.try_by_ranking(search.target(), budget);
      return std::move(search).result();
    };
    return can_borrow() && budget > 20 * cases_.size() * cases_.width() &&
           any_harder(cases_, target(),
                      [&](const case_list& harder) { return borrow_from(harder, try_once); });
  }

  /// The groups share the patience that the whole would have.
  constexpr void try_groups_in_turn() {
    constexpr std::size_t most_shares = 8;
    if (cases_.is_of_problem() || !can_borrow()) return;
    const independent_groups groups{cases_};
    if (groups.size() == 1) return;
    const std::size_t shares = std::min(groups.size() - 1, most_shares);
    const auto solve = [&](const case_list& part, int most_weighings) {
      const position start = first_position(part);
      shortening search{part, start, std::min(most_weighings, target()), helper_};
      search.try_the_bound();
      if (!search.is_done()) search.find_first_tree();
      return std::move(search).shortened(usual_patience / shares);
    };
    groups_in_turn apart{groups, usual_patience / shares / (100 * cases_.width()), shares, solve};
    if (apart.weighings() > target()) return;
    const decision_tree<> chain = apart.chain();
    tree_copy copy{chain, cases_};
    if (decision_tree<> tree = copy.tree_for(start_.open); copy.is_enough()) keep(std::move(tree));
  }

  const case_list& cases_;
  const position& start_;
  Helper& helper_;
  std::uint64_t most_outcomes_ = instrument_of(cases_.problem().scale).most_outcomes;
  std::uint64_t branches_ = most_readings(cases_);  // of any weighing
  // Until there is a tree, its weighings are one past the limit.
  tree_attempt best_{obstacle::search_gave_up, {}, 0, 0};
  std::uint64_t work_of_first_tree_ = 0;
  int length_of_first_tree_ = 0;      // that ranking has found, even if it is past the limit
  ranked_search* ranked_ = nullptr;   // made when it is needed; `unique_ptr` is not constexpr in C++20
  bool is_in_ranked_memory_ = false;  // the best tree is, and has not been written out
};

}  // namespace counterfeit::detail
