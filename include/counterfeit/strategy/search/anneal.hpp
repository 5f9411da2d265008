#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/trial.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// Looks for a weighing whose branches are nearly even and all fit, where there are too many to try each. It
/// moves one coin or two at a time, and keeps a move that makes things worse less and less often.
class weighing_annealer {
public:
  /// The first run at a step starts with empty pans, which keeps them small. Later ones start anywhere and
  /// ask for less, to find something else.
  constexpr weighing_annealer(trial& weighing, std::size_t cases, random_numbers& random, int earlier_runs)
      : weighing_{weighing},
        random_{random},
        aim_{aim_for(earlier_runs)},
        move_size_{move_size_among(cases)} {
    for (std::size_t index = 0; index != coins_; ++index)
      weighing.put(index, earlier_runs == 0 ? 0 : random.below(3) - 1);
    while (pans_.is_past_limit()) weighing.put(random.below(coins_), 0);
  }

  /// Leaves the weighing at the best that it found, and returns whether that fits.
  constexpr bool run() {
    std::int64_t best = none_fits;
    std::int64_t cost = cost_now();
    for (std::uint64_t turn = 0, end = turns_per_coin * coins_; turn < end; ++turn) {
      if (cost < best && pans_.coins_too_many() == 0 && branches_.fullest() <= branches_.room()) {
        if (cost == 0) return true;
        best = cost;
        end = turn + patience_per_coin * coins_;
        undo_.clear();
      }
      if (best == none_fits) undo_.clear();
      const std::size_t kept = undo_.size();
      make_random_move();
      const std::int64_t changed = cost_now();
      if (!pans_.is_past_limit() && (changed <= cost || changed - cost <= tolerance_at(turn)))
        cost = changed;
      else
        roll_back(kept);
    }
    roll_back(0);
    return best != none_fits;
  }

private:
  // Tuned on two fakes at the counting bound, which leaves the least slack.
  static constexpr std::uint64_t turns_per_coin = 150;    // to find a first fit
  static constexpr std::uint64_t patience_per_coin = 30;  // to find a better one
  static constexpr std::uint64_t cooling_per_coin = 30;   // from hot to cold, and then again
  static constexpr std::int64_t slack_shares = 8;
  static constexpr std::int64_t near_enough = 64;
  static constexpr std::size_t moves_per_whole_kind = 16;

  static constexpr std::int64_t whole = 256;  // heat, temperature and draws are in such parts
  static constexpr unsigned cooling_precision = 24;
  static constexpr std::int64_t none_fits = INT64_MAX;

  struct move {
    std::uint32_t suspect;
    int from;
  };

  /// The volume that is good enough for each branch. At first it is nearly even, which shares out the slack
  /// among the later weighings.
  [[nodiscard]] constexpr std::int64_t aim_for(int earlier_runs) const noexcept {
    const std::int64_t even = branches_.even_share();
    const std::int64_t slack = branches_.room() - even;
    const std::int64_t share = earlier_runs == 0   ? slack / slack_shares
                               : earlier_runs == 1 ? slack / 2
                                                   : slack;
    const std::int64_t most = even * (1 + earlier_runs * earlier_runs) / near_enough;
    return even + (share < most ? share : most);
  }

  /// The volume that moves with a typical coin. About a third of its cases change their branch.
  [[nodiscard]] constexpr std::int64_t move_size_among(std::size_t cases) const noexcept {
    const std::int64_t of_all_coins = branches_.movable() * static_cast<std::int64_t>(among_.appearances()) /
                                      static_cast<std::int64_t>(cases);
    return 1 + of_all_coins / static_cast<std::int64_t>(3 * coins_ + 1);
  }

  [[nodiscard]] constexpr std::int64_t cost_now() const noexcept {
    const std::int64_t peak = peak_weight_ != 0 ? branches_.fullest() - aim_ : 0;
    return branches_.volume_past(aim_) + (peak > 0 ? peak_weight_ * peak : 0) +
           move_size_ * pans_.coins_too_many();
  }

  /// How much worse a move may make things: the temperature, times a draw of which each rise by 1 is half as
  /// likely.
  [[nodiscard]] constexpr std::int64_t tolerance_at(std::uint64_t turn) noexcept {
    constexpr std::int64_t coldest = whole / 5;
    constexpr std::int64_t hottest_per_move = whole / 10;
    const auto heat = whole - static_cast<std::int64_t>((turn * cooling_ >> cooling_precision) % whole);
    const std::uint64_t bits = random_.next();
    const std::int64_t draw = std::countr_zero(bits) * whole + static_cast<std::int64_t>(bits >> 56U);
    return (coldest + move_size_ * hottest_per_move * heat / whole) * draw / (whole * whole);
  }

  constexpr void make_random_move() {
    const auto first = static_cast<std::uint32_t>(random_.below(coins_));
    const int other_side = (pans_.side_of(first) + 2 + random_.below(2)) % 3 - 1;
    if (shares_answers_ && move_whole_kind_by_chance(among_[first].kind, other_side)) return;
    put(first, other_side);
    if (random_.below(2) == 0) return;
    const auto second = static_cast<std::uint32_t>(random_.below(coins_));
    put(second, random_.below(3) - 1);
  }

  /// An answer with many cases leaves a branch only when all of them do, which may take a whole kind.
  constexpr bool move_whole_kind_by_chance(std::uint32_t kind, int side) {
    const slice<const std::uint32_t> members = among_.members_of(kind);
    if (random_.below(moves_per_whole_kind + members.size()) != 0) return false;
    for (const std::uint32_t each : members) put(each, side);
    return true;
  }

  constexpr void put(std::uint32_t suspect, int side) {
    undo_.push_back({suspect, pans_.side_of(suspect)});
    weighing_.put(suspect, side);
  }

  constexpr void roll_back(std::size_t kept) {
    const move* const moves = undo_.begin();
    for (std::size_t at = undo_.size(); at-- > kept;) weighing_.put(moves[at].suspect, moves[at].from);
    undo_.resize(kept);
  }

  trial& weighing_;
  random_numbers& random_;
  const suspects& among_ = weighing_.among();
  const trial_pans& pans_ = weighing_.pans();
  const trial_branches& branches_ = weighing_.branches();
  std::size_t coins_ = among_.size();
  bool shares_answers_ = branches_.shares_answers();
  std::int64_t aim_;
  std::int64_t move_size_;
  // Many branches can seldom be even, nor can answers that go down several, and then the fullest matters
  // most.
  std::int64_t peak_weight_ = branches_.count() > 3 ? 2 : shares_answers_ ? 3 : 0;
  // The heat that each turn loses, shifted by `cooling_precision`.
  std::uint64_t cooling_ = (std::uint64_t{whole} << cooling_precision) / (cooling_per_coin * coins_);
  list<move> undo_;  // the moves since the best weighing so far
};

}  // namespace counterfeit::detail
