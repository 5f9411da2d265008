#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/last_weighing.hpp>
#include <counterfeit/strategy/search/level.hpp>
#include <counterfeit/strategy/search/memory.hpp>
#include <counterfeit/strategy/search/naming.hpp>
#include <counterfeit/strategy/search/ranking.hpp>

namespace counterfeit::detail {

/// What came of looking for a tree of some length.
enum class finding : std::uint8_t { found, missed, none_exists };

/// The search for trees that are well past the counting bound. It ranks the weighings of each step, follows
/// the best 1, 4, 16, ... in one pass after another, and remembers what it has settled. A pass that left
/// nothing out is a proof.
class ranked_search {
public:
  /// Past this, ranking even one weighing is dear, and its sums could overflow.
  static constexpr std::size_t most_cases = 1U << 15U;
  static constexpr int last_pass = 9;

  constexpr ranked_search(const case_list& cases, const position& start, int most_weighings)
      : start_{start}, space_{cases, most_weighings}, namer_{cases} {
    steps_.resize(static_cast<std::size_t>(most_weighings) + 1);
    for (const kinded_coin each : start.coins) all_coins_.push_back(each.coin);
    if (cases.is_of_problem() && start.kinds == start.coins.size())
      namer_.join_alike(start_.open, start_.coins);
  }

  /// Looks for a tree of at most this many weighings, until the work of all calls together reaches `budget`.
  constexpr finding run(int weighings, int pass, std::uint64_t budget) {
    pass_ = pass;
    budget_ = budget;
    return solve({start_.open, start_.coins, start_.kinds, all_coins_}, weighings).is;
  }

  [[nodiscard]] constexpr std::uint64_t work() const noexcept { return work_; }

  /// The weighings of the shortest tree that has been found; past `max_weighings` if there is none.
  [[nodiscard]] constexpr int shortest() {
    return memory_[namer_.name(start_.open, all_coins_, steps_[0].line_up)].enough;
  }

  /// That tree, written out.
  [[nodiscard]] constexpr decision_tree<> tree() {
    decision_tree<> built{space_.cases};
    sides_.assign(static_cast<std::size_t>(space_.cases.problem().coins) + 1, 0);
    built.set_root(write_out(built, start_.open, all_coins_, steps_.size() - 1));
    return built;
  }

private:
  static constexpr std::size_t many_for_one_weighing = 16;  // cases

  struct state {
    const model::open_cases& open;
    const stack<kinded_coin>& coins;
    std::uint32_t kinds;
    const stack<std::uint32_t>& line_up;  ///< that of the step before
  };

  struct result {
    finding is;
    int weighings = 0;  ///< of the tree that was found
  };

  /// What is held for one step, besides its `level`.
  struct step {
    ranking weighings;
    stack<std::uint32_t> line_up;
    stack<kinded_coin> suspects;
    stack<model::open_cases> branches;
  };

  constexpr result solve(const state& now, int weighings) {
    constexpr std::uint64_t work_of_naming = 6;  // for each fake of each case, as against weighing it
    const case_list& cases = space_.cases;
    if (model::standing_of(cases, now.open) != model::standing::undecided) return {finding::found};
    if (weighings < weighings_to_part_leaders(cases, now.open)) return {finding::none_exists};
    step& own = steps_[static_cast<std::size_t>(weighings)];
    const std::uint64_t key = namer_.name(now.open, now.line_up, own.line_up);
    work_ += work_of_naming * (now.open.size() * cases.width() + own.line_up.size());
    const lesson known = memory_[key];
    if (known.enough <= weighings) return {finding::found, known.enough};
    if (known.too_few >= weighings) return {finding::none_exists};
    if (work_ > budget_ || (known.missed >= weighings && known.missed_in_pass >= pass_))
      return {finding::missed};

    level& here = space_.enter(now.open, now.coins, now.kinds, weighings);
    const result got = try_weighings(now.open, here, own, weighings, key);
    lesson& learnt = memory_[key];
    if (got.is == finding::found && got.weighings < learnt.enough) {
      learnt.enough = static_cast<std::int8_t>(got.weighings);
      learnt.first_side = static_cast<std::uint32_t>(kept_sides_.size());
      space_.branch_out(here, now.open);  // since later steps have laid out theirs
      for (const std::uint32_t coin : own.line_up) kept_sides_.push_back(space_.sides()[coin]);
    } else if (got.is == finding::none_exists) {
      learnt.too_few = static_cast<std::int8_t>(weighings);
    } else if (got.is == finding::missed && work_ <= budget_) {
      learnt.missed = static_cast<std::int8_t>(weighings);
      learnt.missed_in_pass = static_cast<std::int8_t>(pass_);
    }
    count_work(here.weighing);
    return got;
  }

  constexpr void count_work(trial& weighing) noexcept {
    work_ += weighing.work;
    weighing.work = 0;
  }

  /// Leaves the level at the weighing that leads to a tree, if one does.
  constexpr result try_weighings(const model::open_cases& open, level& here, step& own, int weighings,
                                 std::uint64_t key) {
    const std::size_t width = std::size_t{1} << (2 * pass_);
    trial& weighing = here.weighing;
    if (!weighing.confirms() && weighing.even > weighing.room) return {finding::none_exists};
    if (weighings == 1 && space_.cases.problem().errors() == 0 && open.size() >= many_for_one_weighing)
      if (const finding last = try_last_weighing(open, here); last != finding::missed) return {last, 1};
    own.weighings.start(space_.cases, weighings - 1);
    bool is_exhaustive = list_weighings(open, here, own.weighings, width, key);
    own.weighings.finish();
    for (std::size_t place = 0; place != own.weighings.size(); ++place) {
      if (place == width || work_ > budget_) return {finding::missed};
      own.weighings.load(place, weighing);
      space_.branch_out(here, open);
      count_work(weighing);
      const result got = solve_branches(here, own, weighings - 1);
      if (got.is == finding::found) return got;
      is_exhaustive = is_exhaustive && got.is == finding::none_exists;
    }
    return {is_exhaustive ? finding::none_exists : finding::missed};
  }

  /// Goes through the weighings, smallest pans first, for as long as this pass allows.
  constexpr finding try_last_weighing(const model::open_cases& open, level& here) {
    const std::uint64_t most_work = std::uint64_t{300'000} << (2 * std::min(pass_, 4));
    last_weighing tried{here.weighing, space_.cases, open};
    bool is_found = false;
    auto consider = [&] { return (is_found = tried.settles_all()) || tried.work > most_work; };
    const bool has_stopped = here.each_weighing.any_of(tried, consider);
    work_ += tried.work;
    if (is_found) tried.copy_to(here.weighing);
    return is_found ? finding::found : has_stopped ? finding::missed : finding::none_exists;
  }

  /// Lists the weighings whose branches fit, and returns whether that is all of them. Where there are too
  /// many, the annealer proposes a few. The list also ends at a weighing that settles everything, but that
  /// one sorts first and succeeds, so no proof rests on such a list.
  constexpr bool list_weighings(const model::open_cases& open, level& here, ranking& list, std::size_t width,
                                std::uint64_t key) {
    const std::uint64_t most_work =
        std::min<std::uint64_t>((100'000 + 600 * open.size()) * width, 16'000'000);
    constexpr std::size_t most_proposed = 8;
    trial& weighing = here.weighing;
    auto consider = [&] {
      const bool fits = weighing.confirms() || weighing.fullest() <= weighing.room;
      return fits && weighing.tells_anything() && list.add(weighing, space_.cases, open);
    };
    const bool are_few = std::min(work_to_exhaust(weighing), work_to_fill_small_pans(weighing)) <= most_work;
    if (are_few) here.each_weighing.any_of(weighing, consider);
    random_numbers random{key};
    for (std::size_t run = 0; !are_few && run < std::min(width + 1, most_proposed); ++run) {
      if (!here.annealer.run(weighing, random, static_cast<int>(run))) continue;
      trim(weighing, space_.cases, open);
      consider();
    }
    count_work(weighing);
    return are_few;
  }

  /// The largest branch comes first, since it is the most likely to fail.
  constexpr result solve_branches(const level& here, const step& own, int weighings) {
    const model::open_cases* order[2 * imbalance::largest + 1]{};
    std::size_t count = 0;
    for (const model::open_cases& branch : here.branches) {
      std::size_t at = count++;
      for (; at > 0 && heft_of(*order[at - 1]) < heft_of(branch); --at) order[at] = order[at - 1];
      order[at] = &branch;
    }
    int longest = 0;
    for (std::size_t at = 0; at != count; ++at) {
      const result got =
          solve({*order[at], here.coins, 3 * here.weighing.among.kinds(), own.line_up}, weighings);
      if (got.is != finding::found) return got;
      longest = std::max(longest, got.weighings);
    }
    return {finding::found, longest + 1};
  }

  [[nodiscard]] constexpr std::size_t heft_of(const model::open_cases& open) const noexcept {
    constexpr std::size_t cases_per_spare_reading = 8;
    std::size_t heft = open.size();
    for (std::size_t at = 0; space_.cases.problem().errors() != 0 && at != open.size(); ++at)
      heft += cases_per_spare_reading * static_cast<std::size_t>(open[at].spare);
    return heft;
  }

  constexpr tree_link write_out(decision_tree<>& built, const model::open_cases& open,
                                const stack<std::uint32_t>& candidates, std::size_t depth) {
    const case_list& cases = space_.cases;
    if (model::standing_of(cases, open) != model::standing::undecided) return {tree_link::kind::open, 0};
    step& own = steps_[depth];
    const std::int8_t* kept = &kept_sides_[memory_[namer_.name(open, candidates, own.line_up)].first_side];
    int surplus = 0;  // on the left
    own.suspects.resize(0);
    for (const std::uint32_t coin : own.line_up) {
      surplus += sides_[coin] = *kept++;
      own.suspects.push_back({coin, 0});
    }
    std::sort(own.suspects.begin(), own.suspects.end(),
              [](kinded_coin one, kinded_coin other) { return one.coin < other.coin; });
    const tree_link added =
        add_step(built, own.suspects, sides_.begin(), static_cast<std::uint32_t>(surplus), cases);
    model::split(cases, open, sides_.begin(), own.branches);
    for (int reading = built.widest_reading(); reading >= -built.widest_reading(); --reading)
      built.set(added.step(), reading,
                write_out(built, own.branches[built.branch_of(reading)], own.line_up, depth - 1));
    return added;
  }

  position start_;
  workspace space_;
  state_namer namer_;
  search_memory memory_;
  stack<step> steps_;  // by the weighings left
  stack<std::uint32_t> all_coins_;
  stack<std::int8_t> kept_sides_;  // of each lesson's weighing, in the order of its line-up
  stack<std::int8_t> sides_;       // by coin, while a tree is written out
  int pass_ = 0;
  std::uint64_t budget_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace counterfeit::detail
