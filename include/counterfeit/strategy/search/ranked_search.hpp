#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/add_step.hpp>
#include <counterfeit/strategy/search/anneal.hpp>
#include <counterfeit/strategy/search/branch_order.hpp>
#include <counterfeit/strategy/search/last_weighing.hpp>
#include <counterfeit/strategy/search/memory.hpp>
#include <counterfeit/strategy/search/position_key.hpp>
#include <counterfeit/strategy/search/ranking.hpp>
#include <counterfeit/strategy/search/trim.hpp>
#include <counterfeit/strategy/search/two_answers.hpp>
#include <counterfeit/strategy/search/workspace.hpp>

namespace counterfeit::detail {

/// How many weighings of each step a ranked search follows in a pass: 1, 4, 16, ...
[[nodiscard]] constexpr std::size_t followed_in_pass(int pass) noexcept {
  return std::size_t{1} << (2 * pass);
}

/// The search for trees that are well past the counting bound. It ranks the weighings of each step, follows
/// more of them in one pass after another, and remembers what it has settled. A pass that left nothing out is
/// a proof.
class ranked_search {
public:
  /// Past this, ranking even one weighing is dear, and its sums could overflow.
  static constexpr std::size_t most_cases = 1U << 15U;
  static constexpr int last_pass = 9;

  constexpr ranked_search(const case_list& cases, const position& start, int most_weighings)
      : cases_{cases}, start_{start}, space_{cases, most_weighings}, keys_{cases} {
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

  [[nodiscard]] constexpr std::uint64_t work() const noexcept { return work_; }

  /// The weighings of the shortest tree that has been found; past `max_weighings` if there is none.
  [[nodiscard]] constexpr int shortest() {
    return memory_[keys_.key_of(start_.open, all_coins_, steps_[0].key_order)].shortest();
  }

  /// That tree, written out from the memory. Its ends have no verdicts yet.
  [[nodiscard]] constexpr decision_tree<> tree() {
    decision_tree<> built{cases_};
    sides_.assign(static_cast<std::size_t>(cases_.problem().coins) + 1, 0);
    built.set_root(write_out(built, start_.open, all_coins_, steps_.size() - 1));
    return built;
  }

private:
  static constexpr std::size_t many_for_one_weighing = 16;  // cases

  /// What is held for one step, besides its `step_space`.
  struct ranked_step {
    ranking weighings;
    stack<std::uint32_t> key_order;     ///< the suspects, in the order that goes with the position's key
    stack<kinded_coin> suspects;        ///< in rising order, while the tree is written out
    stack<model::open_cases> branches;  ///< likewise
  };

  /// `candidates` are the suspects of the step before, in the order of its key.
  constexpr search_result solve(const position_view& now, const stack<std::uint32_t>& candidates,
                                int weighings) {
    constexpr std::uint64_t work_of_a_key = 6;  // for each fake of each case, as against weighing it
    if (model::standing_of(cases_, now.open) != model::standing::undecided) return {finding::found};
    if (weighings < weighings_to_part_two_answers(cases_, now.open)) return {finding::none_exists};
    ranked_step& own = steps_[static_cast<std::size_t>(weighings)];
    const std::uint64_t key = keys_.key_of(now.open, candidates, own.key_order);
    work_ += work_of_a_key * (now.open.size() * cases_.width() + own.key_order.size());
    if (const auto& known = memory_[key]; known.knows(weighings, pass_) || work_ > budget_)
      return known.recall(weighings);

    step_space& here = space_.enter(now, weighings);
    const search_result got = try_weighings(now.open, here, own, weighings, key);
    if (auto& known = memory_[key]; got.is == finding::found && got.weighings < known.shortest())
      known.note_tree(got.weighings, keep_sides(space_.choose(here, now.open), own.key_order));
    else if (got.is == finding::none_exists)
      known.note_too_few(weighings);
    else if (got.is == finding::missed && work_ <= budget_)
      known.note_miss(weighings, pass_);
    work_ += here.weighing.work.collect();
    return got;
  }

  /// Returns where they start in `kept_sides_`.
  constexpr std::uint32_t keep_sides(const std::int8_t* sides, const stack<std::uint32_t>& key_order) {
    const auto first = static_cast<std::uint32_t>(kept_sides_.size());
    for (const std::uint32_t coin : key_order) kept_sides_.push_back(sides[coin]);
    return first;
  }

  /// Leaves the step's trial at the weighing that leads to a tree, if one does.
  constexpr search_result try_weighings(const model::open_cases& open, step_space& here, ranked_step& own,
                                        int weighings, std::uint64_t key) {
    const trial_branches& branches = here.weighing.branches();
    if (branches.even_share() > branches.room()) return {finding::none_exists};
    if (weighings == 1 && cases_.problem().errors() == 0 && open.size() >= many_for_one_weighing)
      if (const finding last = try_last_weighing(open, here); last != finding::missed) return {last, 1};
    own.weighings.start(cases_, weighings - 1);
    bool is_exhaustive = list_weighings(open, here, own.weighings, key);
    own.weighings.sort();
    for (std::size_t place = 0; place != own.weighings.size(); ++place) {
      if (place == followed_in_pass(pass_) || work_ > budget_) return {finding::missed};
      own.weighings.load(place, here.weighing);
      space_.choose(here, open);
      work_ += here.weighing.work.collect();
      const search_result got = solve_branches(here.chosen, own, weighings - 1);
      if (got.is == finding::found) return got;
      is_exhaustive = is_exhaustive && got.is == finding::none_exists;
    }
    return {is_exhaustive ? finding::none_exists : finding::missed};
  }

  /// Goes through the weighings, smallest pans first, for as long as this pass allows.
  constexpr finding try_last_weighing(const model::open_cases& open, step_space& here) {
    const std::uint64_t most_work = std::uint64_t{300'000} * followed_in_pass(std::min(pass_, 4));
    last_weighing tried{here.weighing, cases_, open};
    bool is_found = false;
    auto consider = [&] { return (is_found = tried.settles_all()) || tried.work.count > most_work; };
    const bool has_stopped = here.all.any_of(tried, consider);
    work_ += tried.work.collect();
    if (is_found) tried.copy_to(here.weighing);
    return is_found ? finding::found : has_stopped ? finding::missed : finding::none_exists;
  }

  /// Lists the weighings whose branches fit, and returns whether that is all of them. Where there are too
  /// many, the annealer proposes a few. The list also ends at a weighing that settles everything, but that
  /// one sorts first and succeeds, so no proof rests on such a list.
  constexpr bool list_weighings(const model::open_cases& open, step_space& here, ranking& list,
                                std::uint64_t seed) {
    constexpr std::size_t most_proposed = 8;
    const std::size_t followed = followed_in_pass(pass_);
    const std::uint64_t most_work =
        smaller((100'000 + 600 * std::uint64_t{open.size()}) * followed, 16'000'000);
    trial& weighing = here.weighing;
    const trial_branches& branches = weighing.branches();
    const std::int64_t room = branches.is_bound() ? branches.room() : INT64_MAX;
    auto consider = [&] {
      return branches.fullest() <= room && branches.tell_anything() && list.add(weighing, cases_, open);
    };
    const bool are_few = smaller(work_to_try_all(weighing), work_to_fill_small_pans(weighing)) <= most_work;
    if (are_few) here.all.any_of(weighing, consider);
    random_numbers random{seed};
    for (std::size_t run = 0; !are_few && run <= followed && run != most_proposed; ++run) {
      if (!weighing_annealer{weighing, open.size(), random, static_cast<int>(run)}.run()) continue;
      weighing_trimmer{weighing, cases_, open}.run();
      consider();
    }
    work_ += weighing.work.collect();
    return are_few;
  }

  constexpr search_result solve_branches(const chosen_weighing& chosen, const ranked_step& own,
                                         int weighings) {
    const stack<model::open_cases>& branches = chosen.branches();
    branch_order order;
    for (int branch = 0; const model::open_cases& open : branches) order.add(branch++, size_of(open));
    int longest = 0;
    for (std::size_t at = 0; at != order.size(); ++at) {
      const search_result got =
          solve(chosen.after(branches[static_cast<std::size_t>(order[at])]), own.key_order, weighings);
      if (got.is != finding::found) return got;
      longest = std::max(longest, got.weighings);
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
                                const stack<std::uint32_t>& candidates, std::size_t depth) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {tree_link::kind::open, 0};
    ranked_step& own = steps_[depth];
    const std::int8_t* kept =
        &kept_sides_[memory_[keys_.key_of(open, candidates, own.key_order)].first_weighing()];
    int surplus = 0;
    own.suspects.clear();
    for (const std::uint32_t coin : own.key_order) {
      surplus += sides_[coin] = *kept++;
      own.suspects.push_back({coin, 0});
    }
    std::sort(own.suspects.begin(), own.suspects.end(),
              [](kinded_coin one, kinded_coin other) { return one.coin < other.coin; });
    const tree_link added =
        add_step(built, own.suspects, sides_.begin(), static_cast<std::uint32_t>(surplus), cases_.problem());
    model::split(cases_, open, sides_.begin(), own.branches);
    for (int reading = built.widest_reading(); reading >= -built.widest_reading(); --reading)
      built.set(added.step(), reading,
                write_out(built, own.branches[built.branch_of(reading)], own.key_order, depth - 1));
    return added;
  }

  const case_list& cases_;
  position start_;
  workspace space_;
  position_keys keys_;
  search_memory<std::uint32_t> memory_;  // a weighing is where its sides start in `kept_sides_`
  stack<std::int8_t> kept_sides_;        // each weighing's in the order of its position's key
  stack<ranked_step> steps_;             // by the weighings left
  stack<std::uint32_t> all_coins_;
  stack<std::int8_t> sides_;  // by coin, while a tree is written out
  int pass_ = 0;
  std::uint64_t budget_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace counterfeit::detail
