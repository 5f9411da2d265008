#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/add_step.hpp>
#include <counterfeit/strategy/search/anneal.hpp>
#include <counterfeit/strategy/search/branch_order.hpp>
#include <counterfeit/strategy/search/finding.hpp>
#include <counterfeit/strategy/search/helper.hpp>
#include <counterfeit/strategy/search/trim.hpp>
#include <counterfeit/strategy/search/two_answers.hpp>
#include <counterfeit/strategy/search/workspace.hpp>

namespace counterfeit::detail {

/// Builds a tree from the top: it picks a weighing whose branches all fit, solves each branch, fullest first,
/// and after a failure picks another.
///
/// What it does at a step depends only on the open cases and the seed, and it counts work and never time. So
/// the tree is the same everywhere, whichever thread takes which branch.
template <class Helper>
class volume_search {
public:
  constexpr volume_search(const case_list& cases, int weighings, Helper& helper)
      : cases_{cases}, weighings_{weighings}, helper_{helper}, tree_{cases}, space_{cases, weighings} {}

  /// Tries for a tree with one seed after another, until the work reaches `budget`. If no first weighing even
  /// fits, none exists.
  constexpr finding run(const position& start, std::uint64_t budget) {
    for (std::uint64_t seed = 0; work_ < budget; ++seed) {
      some_weighing_may_fit_ = false;
      is_first_seed_ = seed == 0;
      if (solve_root({position_view::of(start), weighings_, seed, budget - work_, true}))
        return finding::found;
      if (!some_weighing_may_fit_) break;
    }
    return !some_weighing_may_fit_ && space_.is_bound_at(weighings_) ? finding::none_exists : finding::missed;
  }

  [[nodiscard]] constexpr std::uint64_t work() const noexcept { return work_; }

  /// What a run has found. Its ends have no verdicts yet.
  [[nodiscard]] constexpr decision_tree<> tree() && noexcept { return std::move(tree_); }

private:
  /// A position that is to be settled.
  struct task {
    position_view now;
    int weighings;
    std::uint64_t seed;
    std::uint64_t budget;  ///< what the steps above it have left of the whole search's
    bool is_first_step = false;
  };

  /// A task that is being worked on.
  struct task_in_hand {
    const task& wanted;
    step_space& here;
    std::uint64_t end_of_search;  ///< the work at which the whole search gives up
    std::uint64_t end_of_step;    ///< and at which this step does
    random_numbers random;
    tree_link found;
  };

  /// The branches that a chosen weighing leaves to solve. All get the same budget, so that none depends on
  /// how another went.
  struct branch_tasks {
    const chosen_weighing& chosen;
    branch_order readings;
    int weighings;
    std::uint64_t seed;
    std::uint64_t budget;
  };

  static constexpr int most_tries = 8;   // annealed weighings whose branches are followed
  static constexpr int most_misses = 2;  // runs of the annealer that find none
  static constexpr std::size_t steps_worth_telling = 4096;

  constexpr bool solve_root(const task& wanted) {
    tree_link root = tree_.root();
    const bool is_solved = solve(wanted, root);
    tree_.set_root(root);
    return is_solved;
  }

  /// Sets `into` to the first step of a tree for the task, unless it needs none.
  constexpr bool solve(const task& wanted, tree_link& into) {
    if (model::standing_of(cases_, wanted.now.open) != model::standing::undecided) return true;
    if (wanted.weighings < weighings_to_part_two_answers(cases_, wanted.now.open)) return false;
    step_space& here = space_.enter(wanted.now, wanted.weighings);
    const trial_branches& branches = here.weighing.branches();
    task_in_hand current{wanted,
                         here,
                         work_ + wanted.budget,
                         work_ + budget_for(wanted, branches),
                         random_numbers{wanted.seed},
                         into};
    const bool is_solved = branches.even_share() <= branches.room() &&
                           (can_try_all(wanted, here.weighing) ? try_all(current) : try_annealed(current));
    work_ += here.weighing.work.collect();
    if (is_solved) into = current.found;
    return is_solved;
  }

  /// A later step may take a few times what solving it with no failure takes. Without that limit, one that
  /// cannot be solved would try every combination of its descendants' failures.
  [[nodiscard]] static constexpr std::uint64_t budget_for(const task& wanted,
                                                          const trial_branches& branches) noexcept {
    constexpr std::uint64_t work_per_outcome_and_weighing = 1500;
    constexpr std::uint64_t least = 20'000;
    if (wanted.is_first_step) return wanted.budget;
    const std::uint64_t cases = wanted.now.open.size();
    const auto volume =
        static_cast<std::uint64_t>(branches.is_bound() ? branches.even_share() * branches.count() : 0);
    return smaller(wanted.budget, least + work_per_outcome_and_weighing * (cases < volume ? volume : cases) *
                                              static_cast<std::uint64_t>(wanted.weighings));
  }

  /// Trying every weighing gives the smallest pans. That is worth much in a tree that people will read, but
  /// it is the same each time, so later seeds leave more to chance.
  [[nodiscard]] constexpr bool can_try_all(const task& wanted, const trial& weighing) const noexcept {
    constexpr std::size_t readable_cases = 250;
    constexpr std::uint64_t work_if_readable = 20'000;
    constexpr std::uint64_t work_per_case = 30;
    const bool is_readable =
        cases_.size() <= readable_cases && (is_first_seed_ || weighing.among().kinds() == 1);
    return work_to_try_all(weighing) <=
           (is_readable ? work_if_readable : 0) + work_per_case * wanted.now.open.size();
  }

  /// Follows the most even weighings first. It goes through them all once for each volume that their fullest
  /// branch has, which spares it a list of them.
  constexpr bool try_all(task_in_hand& current) {
    const trial_branches& branches = current.here.weighing.branches();
    bool is_solved = false;
    for (std::int64_t aim = branches.even_share(); aim <= branches.room();) {
      std::int64_t next = branches.room() + 1;
      auto consider = [&] {
        const std::int64_t fullest = branches.fullest();
        if (fullest > aim && fullest < next) next = fullest;
        if (fullest != aim || !branches.tell_anything()) return false;
        is_solved = follow(current);
        return is_solved || work_ > current.end_of_step;
      };
      if (current.here.all.any_of(current.here.weighing, consider)) break;
      aim = next;
    }
    return is_solved;
  }

  constexpr bool try_annealed(task_in_hand& current) {
    trial& weighing = current.here.weighing;
    const model::open_cases& open = current.wanted.now.open;
    for (int tries = 0, misses = 0;
         tries < most_tries && misses < most_misses && work_ <= current.end_of_step; ++tries) {
      some_weighing_may_fit_ = true;  // after a miss, with another seed
      if (!weighing_annealer{weighing, open.size(), current.random, tries}.run() ||
          !weighing.branches().tell_anything()) {
        ++misses;
        continue;
      }
      weighing_trimmer{weighing, cases_, open}.run();
      if (follow(current)) return true;
    }
    return false;
  }

  /// Adds the weighing to the tree and solves its branches, or leaves the tree as it was.
  constexpr bool follow(task_in_hand& current) {
    trial& weighing = current.here.weighing;
    const chosen_weighing& chosen = current.here.chosen;
    const std::int8_t* const sides = space_.choose(current.here, current.wanted.now.open);
    const std::int64_t surplus = weighing.pans().surplus();
    current.found = add_step(tree_, chosen.suspects(), sides,
                             static_cast<std::uint32_t>(surplus < 0 ? -surplus : surplus), cases_.problem());
    work_ += weighing.work.collect();
    some_weighing_may_fit_ = true;
    if (++steps_tried_ % steps_worth_telling == 0) helper_.found_steps(steps_worth_telling);

    const branch_tasks rest = tasks_after(current);
    const bool forks = current.wanted.now.open.size() >= cases_worth_a_thread && helper_.has_idle_thread();
    const std::size_t added = current.found.step();
    if (forks ? solve_at_once(added, rest) : solve_in_turn(added, rest)) return true;
    tree_.truncate(added);
    return false;
  }

  [[nodiscard]] constexpr branch_tasks tasks_after(task_in_hand& current) const noexcept {
    branch_tasks rest{current.here.chosen,
                      {},
                      current.wanted.weighings - 1,
                      current.random.next(),
                      current.end_of_search > work_ ? current.end_of_search - work_ : 0};
    const model::open_cases* const branches = rest.chosen.branches().begin();
    for (int widest = tree_.widest_reading(), reading = widest; reading >= -widest; --reading)
      if (branches[reading + widest].size() > 1)
        rest.readings.add(reading,
                          current.here.weighing.branches().volume_after(rest.chosen.in_trial(reading)));
    return rest;
  }

  [[nodiscard]] constexpr task task_after(int reading, const branch_tasks& rest) const noexcept {
    const std::size_t branch = tree_.branch_of(reading);
    return {rest.chosen.after(rest.chosen.branches()[branch]), rest.weighings, scrambled(rest.seed + branch),
            rest.budget};
  }

  constexpr bool solve_in_turn(std::size_t added, const branch_tasks& rest) {
    for (std::size_t at = 0; at != rest.readings.size(); ++at) {
      const int reading = rest.readings[at];
      tree_link next{tree_link::kind::open, 0};
      if (!solve(task_after(reading, rest), next)) return false;
      tree_.set(added, reading, next);
    }
    return true;
  }

  /// Does the same with a search of its own for each branch. Those after a failed one are not counted as
  /// work.
  constexpr bool solve_at_once(std::size_t added, const branch_tasks& rest) {
    struct result {
      decision_tree<> tree;
      std::uint64_t work = 0;
      bool is_solved = false;
      tree_size start{};  ///< of its steps in the whole tree
    };
    list<result> results;
    results.resize(rest.readings.size());
    helper_.each_task(results.size(), [&](std::size_t at) {
      volume_search own{cases_, rest.weighings, helper_};
      own.is_first_seed_ = is_first_seed_;
      const bool is_solved = own.solve_root(task_after(rest.readings[at], rest));
      results[at] = {std::move(own.tree_), own.work_, is_solved};
      return is_solved;
    });
    tree_size end = tree_.size();
    for (result& each : results) {
      work_ += each.work;
      if (!each.is_solved) return false;
      const tree_size size = each.tree.size();
      each.start = std::exchange(end, {end.links + size.links, end.pans + size.pans, end.runs + size.runs});
    }
    tree_.grow_to(end);
    helper_.each_task(results.size(), [&](std::size_t at) {
      tree_.set(added, rest.readings[at], tree_.fill(results[at].start, results[at].tree));
      results[at] = {};
      return true;
    });
    return true;
  }

  const case_list& cases_;
  int weighings_;
  Helper& helper_;
  decision_tree<> tree_;
  workspace space_;
  std::uint64_t work_ = 0;
  std::size_t steps_tried_ = 0;
  // False only if every first weighing has been tried, and none fitted. That is a proof.
  bool some_weighing_may_fit_ = true;
  bool is_first_seed_ = true;
};

}  // namespace counterfeit::detail
