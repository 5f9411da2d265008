#pragma once

#include <cstdint>

#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// A trial that a search goes on with: its pans as a person would fill them, and the position after each
/// reading.
///
/// Of each kind, the first coins go on the left and the next ones on the right. The pans are swapped if that
/// puts more suspects on the left, so that fillers go on the right.
class chosen_weighing {
public:
  /// Also writes the side of each suspect into `sides`, which goes by coin.
  constexpr void choose(const trial& weighing, const case_list& cases, const model::open_cases& open,
                        std::int8_t* sides) {
    lay_out(weighing, sides);
    model::split(cases, open, sides, branches_);
    suspects_.clear();
    for (const suspect& each : weighing.among())
      suspects_.push_back({each.coin, 3 * each.kind + static_cast<std::uint32_t>(sides[each.coin] + 1)});
    kinds_ = 3 * weighing.among().kinds();
  }

  /// In rising order. Coins stay of one kind if they are on one side.
  [[nodiscard]] constexpr const list<kinded_coin>& suspects() const noexcept { return suspects_; }

  /// The open cases of each branch, lowest reading first, and the position there.
  [[nodiscard]] constexpr const list<model::open_cases>& branches() const noexcept { return branches_; }
  [[nodiscard]] constexpr position_view after(const model::open_cases& branch) const noexcept {
    return {branch, suspects_, kinds_};
  }

  /// What the trial reads where this reads `reading`.
  [[nodiscard]] constexpr int in_trial(int reading) const noexcept { return left_in_trial_ * reading; }

private:
  constexpr void lay_out(const trial& weighing, std::int8_t* sides) {
    const detail::suspects& among = weighing.among();
    const trial_pans& pans = weighing.pans();
    const suspect* const all = among.begin();
    const std::int64_t surplus = pans.surplus();
    left_in_trial_ = surplus > 0 ? 1 : surplus < 0 ? -1 : 0;
    for (std::uint32_t kind = 0, kinds = among.kinds(); kind != kinds; ++kind) {
      const slice<const std::uint32_t> members = among.members_of(kind);
      int counts[3]{};  // on the right, off, and on the left
      for (const std::uint32_t each : members) ++counts[pans.side_of(each) + 1];
      const int on_scale = counts[0] + counts[2];
      // Between equal pans, the first kind on the scale decides.
      if (left_in_trial_ == 0 && on_scale != 0) left_in_trial_ = counts[2] >= counts[0] ? 1 : -1;
      const int on_left = counts[left_in_trial_ < 0 ? 0 : 2];
      for (int at = 0; at != on_scale + counts[1]; ++at)
        sides[all[members.first[at]].coin] = static_cast<std::int8_t>(at < on_left    ? 1
                                                                      : at < on_scale ? -1
                                                                                      : 0);
    }
  }

  list<model::open_cases> branches_;
  list<kinded_coin> suspects_;
  std::uint32_t kinds_ = 0;
  int left_in_trial_ = 1;  // the side that the left pan has there
};

}  // namespace counterfeit::detail
