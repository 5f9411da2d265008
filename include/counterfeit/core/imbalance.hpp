#pragma once

#include <cstdint>

#include <counterfeit/core/ternary.hpp>

namespace counterfeit {

/// Left minus right in every weighing at once, in units of a fake's offset: the sum of some columns over the
/// integers, where digit 2 stands for -1. Each sum is a two's complement number from -8 to 7, sliced by bit.
struct imbalance {
  std::uint64_t bit0 = 0;
  std::uint64_t bit1 = 0;
  std::uint64_t bit2 = 0;
  std::uint64_t negative = 0;

  static constexpr int largest = 7;

  [[nodiscard]] static constexpr imbalance of(ternary column) noexcept {
    return {column.ones | column.twos, column.twos, column.twos, column.twos};
  }

  /// Counts up where the column has a 1 and down where it has a 2.
  [[nodiscard]] constexpr imbalance operator+(ternary column) const noexcept {
    const std::uint64_t flip0 = column.ones | column.twos;
    const std::uint64_t flip1 = flip0 & (bit0 ^ column.twos);
    const std::uint64_t flip2 = flip1 & (bit1 ^ column.twos);
    return {bit0 ^ flip0, bit1 ^ flip1, bit2 ^ flip2, negative ^ (flip2 & (bit2 ^ column.twos))};
  }

  /// What a balance shows: the sign of each sum.
  [[nodiscard]] constexpr ternary signs() const noexcept {
    return {(bit0 | bit1 | bit2) & ~negative, negative};
  }

  /// What a linear code expects: each sum mod 3.
  [[nodiscard]] constexpr ternary residues() const noexcept {
    return ternary{bit0, 0} + ternary{0, bit1} + ternary{bit2, 0} + ternary{negative, 0};
  }

  [[nodiscard]] constexpr int at(int place) const noexcept {
    const auto plane = [place](std::uint64_t bits) { return static_cast<int>(bits >> place & 1U); };
    return plane(bit0) + 2 * plane(bit1) + 4 * plane(bit2) - 8 * plane(negative);
  }

  /// These sums moved up one place, with `sum` in place 0. A sum beyond 7 either way is kept as 7 or -7,
  /// which no case gives either.
  [[nodiscard]] constexpr imbalance followed_by(std::int64_t sum) const noexcept {
    const auto bits = static_cast<unsigned>(sum > largest ? largest : sum < -largest ? -largest : sum);
    return {bit0 << 1U | (bits & 1U), bit1 << 1U | (bits >> 1U & 1U), bit2 << 1U | (bits >> 2U & 1U),
            negative << 1U | (bits >> 3U & 1U)};
  }

  /// A bit for each place where the two differ.
  [[nodiscard]] constexpr std::uint64_t differences(const imbalance& other) const noexcept {
    return (bit0 ^ other.bit0) | (bit1 ^ other.bit1) | (bit2 ^ other.bit2) | (negative ^ other.negative);
  }

  [[nodiscard]] constexpr bool operator==(const imbalance&) const noexcept = default;
};

}  // namespace counterfeit
