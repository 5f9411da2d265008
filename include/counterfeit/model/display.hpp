#pragma once

#include <cstdint>

#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/choices.hpp>

// From what a digital scale shows to a reading, and back.

namespace counterfeit {

/// A reading that no case gives. It stands for a display that is outside every band.
inline constexpr std::int64_t stray_reading = INT64_MAX;

/// No display is past this either way, so that two can be subtracted.
inline constexpr std::int64_t max_display = std::int64_t{1} << 61U;

/// What a display may show for one reading, both ends included.
struct display_band {
  std::int64_t least;
  std::int64_t ideal;
  std::int64_t most;

  [[nodiscard]] constexpr bool contains(std::int64_t shown) const noexcept {
    return least <= shown && shown <= most;
  }
};

/// The display of one weighing. The problem must have an offset, and the pan no more than `most_on_pan()`.
class display {
public:
  /// What an offset says of a fake.
  enum class offset_is : std::uint8_t { exact, least };

  /// One loose fake may be off by more than the offset, since no other reading lies beyond. Cases of one's
  /// own say just what their coins weigh.
  [[nodiscard]] static constexpr offset_is meaning_in(const problem& asked,
                                                      bool is_of_problem = true) noexcept {
    return is_of_problem && asked.fakes == 1 && asked.bag_size == 1 ? offset_is::least : offset_is::exact;
  }

  constexpr display(const problem& asked, coin_number coins_on_pan) noexcept
      : display{asked, coins_on_pan, meaning_in(asked)} {}

  constexpr display(const problem& asked, coin_number coins_on_pan, offset_is meaning) noexcept
      : genuine_{static_cast<std::int64_t>(coins_on_pan * asked.weight)},
        offset_{static_cast<std::int64_t>(asked.offset)},
        slack_{static_cast<std::int64_t>(coins_on_pan * asked.tolerance + asked.resolution / 2)},
        weight_{static_cast<std::int64_t>(asked.weight)},
        is_least_{meaning == offset_is::least} {}

  /// Whether the numbers of a weighing stay within `max_display`, if no coin is off by more offsets than
  /// this.
  [[nodiscard]] static constexpr bool can_show(const problem& asked, coin_number coins_on_pan,
                                               std::uint64_t offsets = 1) noexcept {
    const std::uint64_t each =
        detail::capped_sum(asked.weight, detail::capped_product(asked.offset, offsets + 4));
    return detail::capped_product(coins_on_pan, each) <= static_cast<std::uint64_t>(max_display);
  }

  /// The same for every weighing that a problem allows.
  [[nodiscard]] static constexpr bool can_show_any(const problem& asked, std::uint64_t offsets = 1) noexcept {
    return !asked.has_display() ||
           can_show(asked,
                    detail::smaller(detail::capped_product(asked.coins, asked.bag_size), asked.most_on_pan()),
                    offsets);
  }

  [[nodiscard]] constexpr display_band band_of(std::int64_t reading) const noexcept {
    const std::int64_t ideal = genuine_ + reading * offset_;
    return {is_least_ && reading < 0 ? lightest() : ideal - slack_, ideal,
            is_least_ && reading > 0 ? max_display : ideal + slack_};
  }

  /// The reading whose band has what is shown, or `stray_reading`.
  [[nodiscard]] constexpr std::int64_t reading_of(std::int64_t shown) const noexcept {
    if (shown > max_display || shown < -max_display) return stray_reading;
    const std::int64_t sign = shown < genuine_ ? -1 : 1;
    const std::int64_t offsets = (sign * (shown - genuine_) + offset_ / 2) / offset_;
    const std::int64_t nearest = sign * (is_least_ && offsets > 1 ? 1 : offsets);
    return band_of(nearest).contains(shown) ? nearest : stray_reading;
  }

private:
  /// A pan that lacks a whole coin has been miscounted, or the scale is dead. Where the offset is itself a
  /// large part of a coin, a fake still has room for four.
  [[nodiscard]] constexpr std::int64_t lightest() const noexcept {
    const std::int64_t above_miscount = genuine_ - weight_ + slack_ + 1;
    const std::int64_t four_offsets = genuine_ - 4 * offset_ - slack_;
    return above_miscount < four_offsets ? above_miscount : four_offsets;
  }

  std::int64_t genuine_;
  std::int64_t offset_;
  std::int64_t slack_;
  std::int64_t weight_;
  bool is_least_;
};

}  // namespace counterfeit
