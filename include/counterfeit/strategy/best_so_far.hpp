#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/ranked_search.hpp>
#include <counterfeit/strategy/search/volume_search.hpp>
#include <counterfeit/strategy/too_few.hpp>
#include <counterfeit/strategy/tree_attempt.hpp>

namespace counterfeit::detail {

/// The shortest tree so far for some cases, the bound that is proven, and the tries that can bring the two
/// together. Each try has a budget of work, and returns whether it has moved either.
template <class Helper>
class best_so_far {
public:
  const case_list& cases;
  const position& start;
  Helper& helper;
  std::uint64_t work_of_first_tree = 0;

  /// The most by which a try by volume has gone past its budget, since it stops only after a failure. It is
  /// no use to give one less.
  std::uint64_t overrun = 0;

  constexpr best_so_far(const case_list& all, const position& from, int most_weighings, Helper& lender)
      : cases{all}, start{from}, helper{lender}, most_weighings_{most_weighings} {
    best_.at_least = volume_bound(cases, start.open, branches_);
    if (cases.is_of_problem() && has_exact_bound(cases.problem()) && start.open.size() == cases.size())
      best_.at_least = std::max(bound(), strategy_bound(cases.problem()));
    repeats_itself_ =
        ways_through(cases, start.open, bound()) > capped_product(30 * start.open.size(), start.open.size());
  }

  best_so_far(const best_so_far&) = delete;
  best_so_far& operator=(const best_so_far&) = delete;
  constexpr ~best_so_far() { delete ranked_; }

  [[nodiscard]] constexpr bool has_tree() const noexcept { return best_.obstacle == obstacle::none; }
  [[nodiscard]] constexpr int bound() const noexcept { return best_.at_least; }
  [[nodiscard]] constexpr bool is_done() const { return bound() > longest_wanted() || is_too_large(bound()); }

  /// The length to try for next: one less than the best so far.
  [[nodiscard]] constexpr int target() const {
    int weighings = longest_wanted();
    while (cases.has_few_readings() && is_too_large(weighings)) --weighings;
    return weighings;
  }

  /// The search by volume is lost where cases of one's own share answers, or leave some branches empty. And
  /// where a few cases may be misread in very many ways, it builds the same branches again and again.
  [[nodiscard]] constexpr bool has_volumes() const noexcept {
    return cases.has_few_readings() && !repeats_itself_ &&
           (cases.is_of_problem() || (!cases.shares_answers() && branches_ == most_readings(cases)));
  }

  /// Cases of one's own may never give some of the readings that the scale has, which raises the bound.
  constexpr void count_real_branches() {
    if (is_done() || cases.is_of_problem() || cases.problem().errors() != 0) return;
    branches_ = proposer{cases, branches_}.real_branches(start);
    best_.at_least = std::max(bound(), volume_bound(cases, start.open, branches_));
  }

  constexpr bool try_by_volume(int weighings, std::uint64_t budget) {
    if (is_done() || !has_volumes() || is_too_large(weighings)) return false;
    helper.starts(cases.problem().coins, weighings);
    volume_search search{cases, weighings, helper};
    const finding found = search.run(start, budget);
    // It remembers nothing, so its half of a round must be enough to build a tighter tree from scratch.
    if (found == finding::found && !has_tree()) work_of_first_tree = 4 * search.work();
    if (found == finding::missed) overrun = std::max(overrun, search.work() - budget);
    if (found == finding::found) keep(std::move(search).tree());
    return note(found, weighings);
  }

  constexpr bool try_by_ranking(int weighings, std::uint64_t budget) {
    constexpr std::uint64_t work_to_start = 40;  // for each fake of each case
    if (is_done() || budget < work_to_start * start.open.size() * cases.width()) return false;
    helper.starts(cases.problem().coins, weighings);
    const search_result got = ranked().run(weighings, budget);
    if (got.is == finding::found) keep_ranked(got.weighings);
    return note(got.is, weighings);
  }

  constexpr bool try_proof(std::uint64_t budget) {
    constexpr int farthest_from_the_bound = 3;  // past which the first few weighings show nothing
    return has_volumes() && target() <= bound() + farthest_from_the_bound &&
           is_hopeless_at_first(cases, start, target(), budget) && note(finding::none_exists, target());
  }

  /// The one try that has no budget: see `ranked_search::first_tree`. Its tree may still be past the limit.
  constexpr void find_any_tree() {
    const search_result got = ranked().first_tree();
    work_of_first_tree = ranked().work();
    any_length_ = got.weighings;
    if (got.is == finding::found && got.weighings <= target()) keep_ranked(got.weighings);
    if (got.is == finding::none_exists) note(got.is, most_weighings_);
  }

  /// Takes a tree that is no longer than the target.
  constexpr void keep(decision_tree<> tree) {
    best_ = {obstacle::none, std::move(tree), 0, bound()};
    best_.weighings = best_.tree.weighings();
    is_in_ranked_memory_ = false;
  }

  /// It ends the tries.
  [[nodiscard]] constexpr tree_attempt take_result() {
    if (is_in_ranked_memory_) keep(ranked_->tree());
    if (has_tree()) return std::move(best_);
    const int needed = any_length_ != 0 ? any_length_ : bound();
    const bool is_for_size = needed <= most_weighings_ && is_too_large(needed);
    return {is_for_size ? obstacle::too_many_outcomes : obstacle::search_gave_up, {}, any_length_, bound()};
  }

private:
  [[nodiscard]] constexpr int longest_wanted() const noexcept {
    return has_tree() ? best_.weighings - 1 : most_weighings_;
  }

  [[nodiscard]] constexpr bool is_too_large(int weighings) const {
    return ways_through(cases, start.open, weighings) > most_outcomes_;
  }

  constexpr bool note(finding found, int weighings) noexcept {
    if (found == finding::none_exists) best_.at_least = weighings + 1;
    return found != finding::missed;
  }

  constexpr ranked_search& ranked() {
    if (ranked_ == nullptr) ranked_ = new ranked_search{cases, start, branches_};
    return *ranked_;
  }

  /// Its trees are written out only at the end, since that can take longer than finding them.
  constexpr void keep_ranked(int weighings) {
    best_ = {obstacle::none, {}, weighings, bound()};
    is_in_ranked_memory_ = true;
  }

  int most_weighings_;
  std::uint64_t most_outcomes_ = instrument_of(cases.problem().scale).most_outcomes;
  std::uint64_t branches_ = most_readings(cases);  // of any weighing
  tree_attempt best_{obstacle::search_gave_up, {}, 0, 0};
  bool repeats_itself_ = false;
  int any_length_ = 0;                // of the tree that `find_any_tree` found
  ranked_search* ranked_ = nullptr;   // made when it is needed; `unique_ptr` is not constexpr in C++20
  bool is_in_ranked_memory_ = false;  // the best tree is, and has not been written out
};

}  // namespace counterfeit::detail
