#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/digital/count_climb.hpp>
#include <counterfeit/strategy/search/every_weighing.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit::detail {

/// The `proposer` where the readings are many. It lists every weighing if that takes little enough for the
/// pass, and else some good ones.
class load_proposer {
public:
  using load = std::int32_t;
  static constexpr std::uint64_t work_of_a_step = 100;

  /// What it holds for one step.
  struct level {
    load_trial weighing;
    const load* chosen = nullptr;  ///< for each suspect
    model::branch_list split;
    list<kinded_coin> coins;  ///< the suspects, with their kinds after that weighing
    std::uint32_t kinds = 0;

    [[nodiscard]] constexpr const list<model::open_cases>& branches() const noexcept { return split.cases; }
    [[nodiscard]] constexpr position_view after(const model::open_cases& branch) const noexcept {
      return {branch, coins, kinds};
    }
  };

  constexpr load_proposer(const case_list& cases, int most_weighings)
      : cases_{cases}, readings_{most_readings(cases)} {
    levels_.resize(static_cast<std::size_t>(most_weighings) + 1);
    scratch_.resize(static_cast<std::size_t>(cases.problem().coins) + 1);
    loads_.assign(scratch_.size(), 0);
  }

  constexpr proposed propose(const wanted_step& step, ranking<load>& ranked) {
    constexpr std::uint64_t most_work_to_list = 30'000'000;
    const model::open_cases& open = step.now.open;
    level& here = level_at(step.weighings);
    for (const kinded_coin each : step.now.coins) scratch_[each.coin] = each.kind;
    here.coins.clear();
    for (const std::uint32_t coin : step.key_order) here.coins.push_back({coin, scratch_[coin]});
    here.weighing.start(cases_, {open, here.coins, step.now.kinds}, scratch_.begin());
    ranked.start(here.coins.size());
    lister_.start(cases_, open, room_in(step.weighings - 1), ranked);

    const std::size_t followed = followed_in_pass(step.pass);
    effort allowed{smaller((20'000 + 1100 * std::uint64_t{open.size()}) * followed, most_work_to_list),
                   smaller(followed, 64), random_numbers{step.key + followed}};
    return cases_.problem().has_one_pan() ? list_counts(here.weighing, open, allowed)
                                          : list_sides(here.weighing, ranked, allowed);
  }

  constexpr const level& choose(int weighings, const load* loads, const model::open_cases& open) {
    level& here = level_at(weighings);
    here.chosen = loads;
    model::split(cases_, open, chosen_loads(weighings, open), here.split);
    for (std::size_t at = 0; at != here.coins.size(); ++at)
      here.coins[at].kind = here.weighing.among()[at].kind;
    here.kinds = part_kinds(here.coins, loads_.begin());
    for (const model::open_cases& branch : here.split.cases)
      here.weighing.work.count += 20 + 2 * branch.size() * cases_.width();
    return here;
  }

  constexpr const load* chosen_loads(int weighings, const model::open_cases& /*open*/) noexcept {
    const level& here = level_at(weighings);
    for (std::size_t at = 0; at != here.coins.size(); ++at) loads_[here.coins[at].coin] = here.chosen[at];
    return loads_.begin();
  }

  constexpr std::uint64_t collect_work(int weighings) noexcept {
    return level_at(weighings).weighing.work.collect();
  }

private:
  struct effort {
    std::uint64_t to_list;  ///< the work that going through all the weighings may take
    std::uint64_t runs;     ///< from a new start each, if they are too many for that
    random_numbers random;
  };

  constexpr level& level_at(int weighings) noexcept { return levels_[static_cast<std::size_t>(weighings)]; }

  /// How many answers so many weighings can tell apart at most.
  [[nodiscard]] constexpr std::uint64_t room_in(int weighings) const noexcept {
    std::uint64_t room = cases_.problem().errors() == 0 ? 1 : countless;
    for (int more = 0; more != weighings && room != countless; ++more) room = capped_product(room, readings_);
    return room;
  }

  /// Lists a weighing, and returns whether it ends the tree: it parts all the answers, on a true scale.
  constexpr bool is_last(load_trial& weighing) {
    return lister_.offer(weighing) && cases_.problem().errors() == 0;
  }

  constexpr proposed list_counts(load_trial& weighing, const model::open_cases& open, effort& allowed) {
    const count_limits limits{cases_.problem(), weighing};
    if (every_count all{weighing, limits}; capped_product(all.count(), open.size()) <= allowed.to_list) {
      all.any_of([&] { return is_last(weighing); });
      return proposed::all;
    }
    for (std::uint64_t run = 0; run != allowed.runs; ++run) {
      count_climb{weighing, limits, cases_, open, readings_}.run(allowed.random, run == 0);
      if (lister_.offer(weighing)) break;
    }
    if (cases_.problem().has_display()) list_each_alone(weighing, limits, allowed.random);
    return proposed::some;
  }

  /// A climb knows nothing of the display, so its weighings may all be uncertain. These are the likeliest not
  /// to be.
  constexpr void list_each_alone(load_trial& weighing, const count_limits& limits, random_numbers& random) {
    for (const std::size_t suspect : empty_in_order(weighing, random, false)) {
      weighing.put(suspect, limits.most_of(suspect));
      lister_.offer(weighing);
      weighing.put(suspect, 0);
    }
  }

  /// The smallest pans come first, since some two coins part any cases that can be parted. A random weighing
  /// of more coins tends to spread the sums well.
  constexpr proposed list_sides(load_trial& weighing, const ranking<load>& ranked, effort& allowed) {
    constexpr std::uint64_t draws_in_a_run = 100;
    constexpr std::uint64_t patience_for_any = 100;
    bool is_settled = false;
    auto consider = [&] {
      return (is_settled = is_last(weighing)) ||
             weighing.work.count > allowed.to_list * (ranked.size() == 0 ? patience_for_any : 1);
    };
    if (!every_weighing{}.any_of(weighing, consider) || is_settled) return proposed::all;
    for (std::uint64_t draw = 0; draw != allowed.runs * draws_in_a_run && !is_settled; ++draw) {
      const list<std::size_t> order = empty_in_order(weighing, allowed.random, true);
      const auto suspects = static_cast<std::int64_t>(order.size());
      const std::int64_t wanted = 1 + allowed.random.below(std::min(suspects, weighing.pans().capacity()));
      const std::int64_t right = std::min(wanted, suspects - wanted);
      const std::int64_t left = std::min(wanted, right + weighing.pans().fillers());
      for (std::int64_t at = 0; at != left + right; ++at)
        weighing.put(order[static_cast<std::size_t>(at)], at < left ? 1 : -1);
      is_settled = is_last(weighing);
    }
    return proposed::some;
  }

  const case_list& cases_;
  std::uint64_t readings_;
  list<level> levels_;  // by the weighings left
  load_lister lister_;
  list<std::uint32_t> scratch_;  // by coin
  list<load> loads_;             // likewise
};

}  // namespace counterfeit::detail
