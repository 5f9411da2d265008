#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/add_step.hpp>
#include <counterfeit/strategy/search/memory.hpp>
#include <counterfeit/strategy/search/position_key.hpp>
#include <counterfeit/strategy/search/side_proposer.hpp>
#include <counterfeit/strategy/search/two_answers.hpp>

namespace counterfeit::detail {

/// Past this, ranking is dear beside the search by volume, and the weights of a `side_proposer` could
/// overflow.
inline constexpr std::size_t most_ranked_cases = 1U << 15U;
inline constexpr int last_ranked_pass = 9;

/// The search for trees that are well past the counting bound, and for all whose readings are many. It ranks
/// the weighings of each step, follows more of them in one pass after another, and remembers what it has
/// settled. A pass that left nothing out is a proof.
template <proposer Source = side_proposer>
class ranked_search {
public:
  constexpr ranked_search(const case_list& cases, const position& start, int most_weighings)
      : cases_{cases}, start_{start}, source_{cases, most_weighings}, keys_{cases} {
    steps_.resize(static_cast<std::size_t>(most_weighings) + 1);
    for (const kinded_coin each : start.coins) all_coins_.push_back(each.coin);
    if (cases.is_of_problem() && start.kinds == start.coins.size())
      keys_.join_alike(start_.open, start_.coins);
  }

  /// Looks for a tree of at most this many weighings, until the work of all calls together reaches `budget`.
  constexpr finding run(int weighings, int pass, std::uint64_t budget) {
    pass_ = pass;
    budget_ = budget;
    return solve(position_view::of(start_), all_coins_, weighings).is;
  }

  /// The first pass takes the best weighing at each step, so with all the weighings allowed it never goes
  /// back. Returns the length of its tree, as `shortest` does.
  constexpr int first_tree() {
    return run(static_cast<int>(steps_.size()) - 1, 0, countless) == finding::found ? shortest()
                                                                                    : max_weighings + 1;
  }

  [[nodiscard]] constexpr std::uint64_t work() const noexcept { return work_; }

  /// The weighings of the shortest tree that has been found; past `max_weighings` if there is none.
  [[nodiscard]] constexpr int shortest() {
    if (model::standing_of(cases_, start_.open) != model::standing::undecided) return 0;
    return memory_[keys_.key_of(start_.open, all_coins_, steps_[0].key_order)].shortest();
  }

  /// That tree, written out from the memory. Its ends have no verdicts yet.
  [[nodiscard]] constexpr decision_tree<> tree() {
    decision_tree<> built{cases_};
    loads_.assign(static_cast<std::size_t>(cases_.problem().coins) + 1, 0);
    built.set_root(write_out(built, start_.open, all_coins_, steps_.size() - 1));
    return built;
  }

private:
  using load = typename Source::load;

  /// What is held for one step, besides what the source holds.
  struct ranked_step {
    ranking<load> weighings;
    list<std::uint32_t> key_order;  ///< the suspects, in the order that goes with the position's key
    list<std::int64_t> branch_order;
    list<kinded_coin> suspects;   ///< in rising order, while the tree is written out
    model::branch_list branches;  ///< likewise
  };

  /// `candidates` are the suspects of the step before, in the order of its key.
  constexpr search_result solve(const position_view& now, const list<std::uint32_t>& candidates,
                                int weighings) {
    constexpr std::uint64_t work_of_a_key = 6;  // for each fake of each case, as against weighing it
    if (model::standing_of(cases_, now.open) != model::standing::undecided) return {finding::found};
    if (weighings < weighings_to_part_two_answers(cases_, now.open)) return {finding::none_exists};
    ranked_step& own = steps_[static_cast<std::size_t>(weighings)];
    const std::uint64_t key = keys_.key_of(now.open, candidates, own.key_order);
    work_ +=
        Source::work_of_a_step + work_of_a_key * (now.open.size() * cases_.width() + own.key_order.size());
    if (const auto& known = memory_[key]; known.knows(weighings, pass_) || work_ > budget_)
      return known.recall(weighings);

    const search_result got = try_weighings({now, own.key_order, key, weighings, pass_}, own);
    if (auto& known = memory_[key]; got.is == finding::found && got.weighings < known.shortest())
      known.note_tree(got.weighings, keep_loads(source_.chosen_loads(weighings, now.open), own.key_order));
    else if (got.is == finding::none_exists)
      known.note_too_few(weighings);
    else if (got.is == finding::missed && work_ <= budget_)
      known.note_miss(weighings, pass_);
    work_ += source_.collect_work(weighings);
    return got;
  }

  /// Returns where they start in `kept_loads_`.
  constexpr std::uint32_t keep_loads(const load* loads, const list<std::uint32_t>& key_order) {
    const auto first = static_cast<std::uint32_t>(kept_loads_.size());
    for (const std::uint32_t coin : key_order) kept_loads_.push_back(loads[coin]);
    return first;
  }

  /// Leaves the source at the weighing that leads to a tree, if one does.
  constexpr search_result try_weighings(const wanted_step& step, ranked_step& own) {
    const proposed listed = source_.propose(step, own.weighings);
    if (listed == proposed::last_one) return {finding::found, 1};
    work_ += source_.collect_work(step.weighings);
    bool is_exhaustive = listed == proposed::all;
    own.weighings.sort();
    for (std::size_t place = 0; place != own.weighings.size(); ++place) {
      if (place == followed_in_pass(pass_) || work_ > budget_) return {finding::missed};
      const auto& chosen = source_.choose(step.weighings, own.weighings[place], step.now.open);
      work_ += source_.collect_work(step.weighings);
      const search_result got = solve_branches(chosen, own, step.weighings - 1);
      if (got.is == finding::found) return got;
      is_exhaustive = is_exhaustive && got.is == finding::none_exists;
    }
    return {is_exhaustive ? finding::none_exists : finding::missed};
  }

  /// The largest branch comes first, since it is the most likely to fail.
  constexpr search_result solve_branches(const auto& chosen, ranked_step& own, int weighings) {
    constexpr std::int64_t numbers =
        2 * max_listed_cases;  // a branch's number goes in the low part of its rank
    const list<model::open_cases>& branches = chosen.branches();
    list<std::int64_t>& order = own.branch_order;
    order.clear();
    for (std::int64_t branch = 0; const model::open_cases& open : branches) {
      if (open.size() > 1) order.push_back(branch - size_of(open) * numbers);
      ++branch;
    }
    if (order.size() > 1) std::sort(order.begin(), order.end());
    int longest = 0;
    for (const std::int64_t rank : order) {
      const search_result got = solve(chosen.after(branches[static_cast<std::size_t>(rank & (numbers - 1))]),
                                      own.key_order, weighings);
      if (got.is != finding::found) return got;
      longest = got.weighings > longest ? got.weighings : longest;
    }
    return {finding::found, longest + 1};
  }

  /// A case that can spare wrong readings stays open for longer, so it counts for more.
  [[nodiscard]] constexpr std::int64_t size_of(const model::open_cases& open) const noexcept {
    constexpr std::int64_t cases_per_spare_reading = 8;
    auto size = static_cast<std::int64_t>(open.size());
    if (cases_.problem().errors() == 0) return size;
    for (const model::open_case each : open) size += cases_per_spare_reading * each.spare;
    return size;
  }

  constexpr tree_link write_out(decision_tree<>& built, const model::open_cases& open,
                                const list<std::uint32_t>& candidates, std::size_t depth) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {tree_link::kind::open, 0};
    ranked_step& own = steps_[depth];
    const load* kept = &kept_loads_[memory_[keys_.key_of(open, candidates, own.key_order)].first_weighing()];
    std::int64_t surplus = 0;
    own.suspects.clear();
    for (const std::uint32_t coin : own.key_order) {
      surplus += loads_[coin] = *kept++;
      own.suspects.push_back({coin, 0});
    }
    std::sort(own.suspects.begin(), own.suspects.end(),
              [](kinded_coin one, kinded_coin other) { return one.coin < other.coin; });
    const tree_link added =
        add_step(built, own.suspects, loads_.begin(), static_cast<std::uint32_t>(surplus), cases_.problem());
    model::split(cases_, open, loads_.begin(), own.branches);
    built.list_branches(added.step(), own.branches.readings);
    for (std::size_t at = own.branches.cases.size(); at-- > 0;)
      built.set(added.step(), own.branches.readings[at],
                write_out(built, own.branches.cases[at], own.key_order, depth - 1));
    return added;
  }

  const case_list& cases_;
  position start_;
  Source source_;
  position_keys keys_;
  search_memory memory_;     // a weighing is where its loads start in `kept_loads_`
  list<load> kept_loads_;    // each weighing's in the order of its position's key
  list<ranked_step> steps_;  // by the weighings left
  list<std::uint32_t> all_coins_;
  list<load> loads_;  // by coin, while a tree is written out
  int pass_ = 0;
  std::uint64_t budget_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace counterfeit::detail
