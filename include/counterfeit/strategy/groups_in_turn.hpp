#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/independent_groups.hpp>
#include <counterfeit/strategy/tree_attempt.hpp>

namespace counterfeit::detail {

/// Solves independent groups one after another. Neighbours may do better together, so it also solves runs of
/// them, shortest first, and takes the runs that add up to the fewest weighings.
class groups_in_turn {
public:
  /// `solve(cases, most_weighings)` gives a `tree_attempt`. A run of several groups is tried if it has no
  /// more than `most_cases`, until `most_misses` have been left without a proof.
  template <class Solve>
  constexpr groups_in_turn(const independent_groups& groups, std::uint64_t most_cases,
                           std::size_t most_misses, Solve solve)
      : groups_{groups}, misses_left_{most_misses} {
    runs_.assign((groups.size() + 1) * (groups.size() + 1), {});
    for (std::size_t length = 1; length <= groups.size(); ++length)
      for (std::size_t first = 0, end = length; end <= groups.size(); ++first, ++end) {
        run& own = run_of(first, end) = best_cut_of(first, end);
        if (length > 1 && (length == groups.size() || groups.states_of(first, end) > most_cases)) continue;
        const std::size_t number =
            attempt_for(groups.cases_of(first, end), own.weighings, length == 1, solve);
        if (found_[number].obstacle == obstacle::none && found_[number].weighings < own.weighings)
          own = {found_[number].weighings, 0, number};
      }
  }

  /// Past `max_strategy_weighings` if some group has no tree.
  [[nodiscard]] constexpr int weighings() const noexcept { return runs_[groups_.size()].weighings; }

  /// The trees of those runs, with every end of one leading to the start of the next, for `tree_copy`.
  [[nodiscard]] constexpr decision_tree<> chain() {
    decision_tree<> all = decision_tree<>::with_listed_branches();
    all.set_root(add(all, 0, groups_.size(), {tree_link::kind::open, 0}));
    return all;
  }

private:
  struct run {
    int weighings = max_strategy_weighings + 1;
    std::size_t middle = 0;  ///< at which it is best cut; 0 if it has a tree of its own
    std::size_t tree = 0;
  };

  constexpr run& run_of(std::size_t first, std::size_t end) noexcept {
    return runs_[first * (groups_.size() + 1) + end];
  }

  constexpr run best_cut_of(std::size_t first, std::size_t end) noexcept {
    run best;
    for (std::size_t middle = first + 1; middle != end; ++middle)
      if (const int both = run_of(first, middle).weighings + run_of(middle, end).weighings;
          both < best.weighings)
        best = {both, middle};
    return best;
  }

  /// The number of the attempt at a run, in fewer weighings than it takes `when_cut`. Runs that are alike
  /// share one.
  constexpr std::size_t attempt_for(const case_list& part, int when_cut, bool is_needed, auto& solve) {
    const std::size_t number = parts_.number_of(hash_of(part));
    if (number != found_.size()) return number;
    found_.push_back(is_needed || misses_left_ != 0 ? solve(part, when_cut - 1)
                                                    : tree_attempt{obstacle::search_gave_up, {}});
    const tree_attempt& got = found_[number];
    if (misses_left_ != 0 && got.at_least < (got.obstacle == obstacle::none ? got.weighings : when_cut))
      --misses_left_;
    return number;
  }

  [[nodiscard]] static constexpr std::uint64_t hash_of(const case_list& part) noexcept {
    std::uint64_t hash = part.problem().coins;
    for (std::size_t index = 0; index != part.size(); ++index) {
      hash = scrambled(hash + part.answer_of(index) + 1);
      for (const auto [coin, offset] : part.each_fake_of(index))
        hash = scrambled(hash + (std::uint64_t{coin} << 32U | static_cast<std::uint32_t>(offset)));
    }
    return hash;
  }

  /// Adds the steps of a run, whose ends lead to `next`, and returns the link to its start.
  constexpr tree_link add(decision_tree<>& all, std::size_t first, std::size_t end, tree_link next) {
    const run own = run_of(first, end);
    if (own.middle != 0) return add(all, first, own.middle, add(all, own.middle, end, next));
    const decision_tree<>& part = found_[own.tree].tree;
    const auto moved = [&, steps = all.steps()](tree_link to) {
      return to.is_step() ? tree_link{tree_link::kind::step, steps + to.step()} : next;
    };
    const auto add_coins = [&, before = groups_.coins_before(first)](coin_run coins, std::uint32_t count) {
      if (coins.first == reference_coin) all.add_run({reference_coin, reference_coin}, count);
      if (coins.last != reference_coin)
        all.add_run({std::max<std::uint32_t>(coins.first, 1) + before, coins.last + before}, count);
    };
    for (std::size_t step = 0; step != part.steps(); ++step) {
      part.pan(step, side::left).each_counted_run(add_coins);
      all.end_left_pan();
      part.pan(step, side::right).each_counted_run(add_coins);
      const std::size_t added = all.end_right_pan().step();
      list<std::int64_t> readings;
      for (std::size_t branch = 0; branch != part.branches(step).size(); ++branch)
        readings.push_back(part.reading_at(step, branch));
      if (part.is_open_ended()) readings.push_back(stray_reading);
      all.list_branches(added, readings);
      for (const std::int64_t reading : readings) all.set(added, reading, moved(part.after(step, reading)));
    }
    return moved(part.root());
  }

  const independent_groups& groups_;
  std::size_t misses_left_;
  list<run> runs_;  // by their first group and their end
  first_seen parts_;
  list<tree_attempt> found_;  // numbered as those are
};

}  // namespace counterfeit::detail
