#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/load_trial.hpp>

namespace counterfeit::detail {

/// Looks for a good weighing on two pans, where there are too many to try each. From a random one, it moves a
/// coin or two at a time, and keeps each move that leaves no more pairs together, as `ranking` counts them. A
/// move costs only the cases that its coins appear in.
class side_climb {
public:
  /// Where cases share answers, it first sees to it that no branch has more of those than `room`.
  constexpr side_climb(load_trial& weighing, const case_list& cases, const model::open_cases& open,
                       std::int64_t room)
      : weighing_{weighing},
        pans_{weighing.pans()},
        is_balance_{shows_tilts(cases.problem().scale)},
        shares_answers_{cases.shares_answers()},
        room_{room} {
    std::uint32_t answers = 0;
    for (std::size_t place = 0; place != open.size(); ++place) {
      if (place == 0 || cases.answer_of(open[place].index) != cases.answer_of(open[place - 1].index))
        ++answers;
      cases_.push_back({0, weight_by_spare(open[place].spare), answers - 1});
    }
    by_answer_.assign(shares_answers_ ? answers * branches_ : 0, 0);
    for (const climbed_case& each : cases_) count(each, 0, 1);
  }

  /// Leaves the trial at the best weighing of one more climb.
  constexpr void run(random_numbers& random) {
    constexpr std::size_t turns_per_coin = 24;
    const std::size_t coins = weighing_.among().size();
    const list<std::size_t> order = empty_in_order(weighing_, random, true);
    const std::size_t most = std::min(static_cast<std::size_t>(pans_.capacity()), (coins + 1) / 2);
    const bool starts_full = random.below(2) == 0;  // as the solutions of many puzzles are
    const std::size_t left = starts_full ? most : 1 + random.below(most);
    for (std::size_t at = 0; at != coins; ++at) put(order[at], at < left ? 1 : at < 2 * left ? -1 : 0);
    if (pans_.coins_too_many() != 0) put(order[0], 0);

    best_ = cost_now();
    for (std::size_t turn = 0; turn != turns_per_coin * coins && best_.worst != 0; ++turn)
      try_random_move(random);
    // A weighing that ends the tree need not have every coin that it was found with.
    for (std::size_t turn = 0; turn != turns_per_coin * coins / 4 && best_.worst == 0; ++turn) {
      const std::size_t one = turn % coins;
      const std::size_t other = random.below(coins);
      if (pans_.side_of(one) != 0 && !try_move({one, 0}, {other, pans_.side_of(other)}))
        try_move({one, 0}, {other, 0});
    }
    for (std::size_t at = 0; at != coins; ++at) weighing_.put(at, pans_.side_of(at));
  }

private:
  struct climbed_case {
    std::int64_t sum;
    std::int32_t weight;
    std::uint32_t answer;
  };

  struct cost {
    std::int64_t overflow;
    std::int64_t worst;
    std::int64_t total;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 in the default comparison for a pointer
    [[nodiscard]] constexpr auto operator<=>(const cost&) const noexcept = default;
  };

  /// Readings that are this far apart count as one. That can only make a weighing look worse than it is.
  static constexpr std::size_t most_branches = 16;

  struct placing {
    std::size_t suspect;
    int side;
  };

  /// Moves one coin, and if the pans need it or chance has it, another the opposite way.
  constexpr void try_random_move(random_numbers& random) {
    const std::size_t one = random.below(weighing_.among().size());
    const std::size_t other = random.below(weighing_.among().size());
    const int side = (pans_.side_of(one) + 2 + random.below(2)) % 3 - 1;
    const int opposite = pans_.side_of(other) + pans_.side_of(one) - side;
    ++weighing_.work.count;
    if (random.below(2) == 0 && try_move({one, side}, {other, pans_.side_of(other)})) return;
    if (opposite >= -1 && opposite <= 1) try_move({one, side}, {other, opposite});
  }

  /// Returns whether the pans allow it. It is kept only if it is no worse.
  constexpr bool try_move(placing one, placing other) {
    const placing before[] = {{one.suspect, pans_.side_of(one.suspect)},
                              {other.suspect, pans_.side_of(other.suspect)}};
    for (const placing each : {one, other}) pans_.put(each.suspect, each.side);
    const bool is_allowed = one.suspect != other.suspect && pans_.coins_too_many() == 0;
    for (const placing each : before) pans_.put(each.suspect, each.side);
    if (!is_allowed) return false;

    for (const placing each : {one, other}) put(each.suspect, each.side);
    if (const cost now = cost_now(); now <= best_)
      best_ = now;
    else
      for (const placing each : before) put(each.suspect, each.side);
    return true;
  }

  constexpr void put(std::size_t suspect, int side) noexcept {
    const std::int64_t shift = pans_.put(suspect, side);
    if (shift == 0) return;
    const slice<const appearance>& moved = weighing_.among()[suspect].appearances;
    for (const appearance each : moved) {
      climbed_case& own = cases_[each.place];
      const std::size_t from = branch_of(own.sum);
      const std::size_t to = branch_of(own.sum += shift * each.offset);
      if (from == to) continue;
      count(own, from, -1);
      count(own, to, 1);
    }
    weighing_.work.count += 4 + moved.size() * 3 / 2;
  }

  [[nodiscard]] constexpr std::size_t branch_of(std::int64_t sum) const noexcept {
    return is_balance_ ? static_cast<std::size_t>(sum > 0) + 2 * static_cast<std::size_t>(sum < 0)
                       : static_cast<std::size_t>(sum) % most_branches;
  }

  /// Counts a case into a branch, or for -1 out of it.
  constexpr void count(const climbed_case& moved, std::size_t branch, std::int64_t change) noexcept {
    const std::int64_t more = change * moved.weight;
    const std::int64_t all = weights_[branch] += more;
    const std::int64_t alike = shares_answers_ ? by_answer_[moved.answer * branches_ + branch] += more
                               : change > 0    ? more
                                               : 0;
    pairs_[branch] += more * (all - alike);
    if (shares_answers_ && alike == (change > 0 ? more : 0)) answers_[branch] += change;
  }

  [[nodiscard]] constexpr cost cost_now() const noexcept {
    cost now{0, 0, 0};
    for (std::size_t branch = 0; branch != branches_; ++branch)
      now = {now.overflow + (answers_[branch] > room_ ? answers_[branch] - room_ : 0),
             pairs_[branch] > now.worst ? pairs_[branch] : now.worst, now.total + pairs_[branch]};
    return now;
  }

  load_trial& weighing_;
  trial_pans pans_;
  bool is_balance_;
  bool shares_answers_;
  std::int64_t room_;
  std::size_t branches_ = is_balance_ ? 3 : most_branches;
  list<climbed_case> cases_;
  list<std::int64_t> by_answer_;  // the weight of each answer in each branch, if they are shared
  std::int64_t weights_[most_branches]{};
  std::int64_t answers_[most_branches]{};
  std::int64_t pairs_[most_branches]{};
  cost best_{0, 0, 0};  // of this climb
};

}  // namespace counterfeit::detail
