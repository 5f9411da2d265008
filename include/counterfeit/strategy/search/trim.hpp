#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// Takes every coin off a weighing that it does not need, so that people have fewer to handle. No case
/// changes its reading.
class weighing_trimmer {
public:
  constexpr weighing_trimmer(trial& weighing, const case_list& cases, const model::open_cases& open)
      : weighing_{weighing}, cases_{cases}, open_{open} {}

  constexpr void run() {
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (std::size_t index = 0; index != among_.size(); ++index)
        if (pans_.side_of(index) != 0 && take_off(index)) has_changed = true;
    }
  }

private:
  static constexpr std::uint32_t no_coin = 0;

  /// Takes a suspect off, alone or with one from the other pan, if no case notices that.
  constexpr bool take_off(std::size_t index) {
    if (const model::open_case* const noticing = first_to_notice(index, no_coin))
      return take_off_with_fake_of(*noticing, index);
    const int side = pans_.side_of(index);
    weighing_.put(index, 0);
    if (pans_.coins_too_many() == 0) return true;
    weighing_.put(index, side);
    for (std::size_t other = 0; other != among_.size(); ++other)
      if (take_off_pair(index, other)) return true;
    return false;
  }

  /// Where a case notices the suspect, only another fake of that case can make up for it.
  constexpr bool take_off_with_fake_of(model::open_case noticing, std::size_t index) {
    const coin_offset* const fakes = cases_.fakes_of(noticing.index);
    for (std::size_t at = 0; at != width_ && fakes[at].offset != 0; ++at)
      if (const std::uint32_t coin = fakes[at].coin; coin != among_[index].coin &&
                                                     first_to_notice(index, coin) == nullptr &&
                                                     take_off_pair(index, index_of(coin)))
        return true;
    return false;
  }

  constexpr bool take_off_pair(std::size_t one, std::size_t other) {
    if (pans_.side_of(other) != -pans_.side_of(one) || first_to_notice(one, among_[other].coin) != nullptr ||
        first_to_notice(other, among_[one].coin) != nullptr)
      return false;
    weighing_.put(one, 0);
    weighing_.put(other, 0);
    return true;
  }

  /// The first open case of a suspect whose reading would change if it came off the scale, together with the
  /// coin `partner` from the other pan. Null if there is none.
  [[nodiscard]] constexpr const model::open_case* first_to_notice(std::size_t index,
                                                                  std::uint32_t partner) const {
    const int side = pans_.side_of(index);
    for (const auto [place, offset] : among_[index].appearances)
      if (branches_.would_read_otherwise(
              place, side * ((partner == no_coin ? 0 : offset_of(partner, place)) - offset)))
        return &open_[place];
    return nullptr;
  }

  [[nodiscard]] constexpr int offset_of(std::uint32_t coin, std::uint32_t place) const noexcept {
    const coin_offset* const fakes = cases_.fakes_of(open_[place].index);
    for (std::size_t at = 0; at != width_; ++at)
      if (fakes[at].coin == coin) return fakes[at].offset;
    return 0;
  }

  [[nodiscard]] constexpr std::size_t index_of(std::uint32_t coin) const {
    const auto is_below = [](const suspect& each, std::uint32_t wanted) { return each.coin < wanted; };
    return static_cast<std::size_t>(std::lower_bound(among_.begin(), among_.end(), coin, is_below) -
                                    among_.begin());
  }

  trial& weighing_;
  const case_list& cases_;
  const model::open_cases& open_;
  const suspects& among_ = weighing_.among();
  const trial_pans& pans_ = weighing_.pans();
  const trial_branches& branches_ = weighing_.branches();
  std::size_t width_ = cases_.width();
};

}  // namespace counterfeit::detail
