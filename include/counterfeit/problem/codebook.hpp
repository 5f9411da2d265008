#pragma once

#include <cstdint>

#include <counterfeit/core/verdict.hpp>
#include <counterfeit/problem/problem.hpp>

namespace counterfeit {

/// Numbers the verdicts of a problem, so that a table entry is one small integer.
///
/// 0 is impossible. Any other code, less 1, has a digit in base `radix()` for each fake, lowest coin first:
/// the coin if the direction is known, and otherwise 2 * coin - 1 for heavy and 2 * coin for light. So 1 is
/// all genuine, and a lone fake of either direction is 2 * coin, plus 1 if light.
class codebook {
public:
  static constexpr std::uint64_t impossible_code = 0;
  static constexpr std::uint64_t genuine_code = 1;

  explicit constexpr codebook(const problem& asked) noexcept
      : variants_{asked.knows_direction() ? 1U : 2U},
        radix_{variants_ * asked.coins + 1},
        fakes_{asked.fakes},
        direction_{asked.direction} {}

  [[nodiscard]] constexpr std::uint64_t radix() const noexcept { return radix_; }

  [[nodiscard]] constexpr std::uint64_t largest_code() const noexcept {
    std::uint64_t largest = 1;
    for (int digits = 0; digits < fakes_; ++digits) largest *= radix_;
    return largest;
  }

  /// The code with one more fake, on a higher coin. `variant` is 1 for light where the direction is open.
  [[nodiscard]] constexpr std::uint64_t extended(std::uint64_t code, coin_number coin,
                                                 int variant) const noexcept {
    return (code - 1) * radix_ + (coin - 1) * variants_ + static_cast<std::uint64_t>(variant) + 2;
  }

  /// A fake of unknown direction is numbered as heavy.
  [[nodiscard]] constexpr std::uint64_t code_of(const verdict& found) const noexcept {
    std::uint64_t code = found.is_impossible() ? impossible_code : genuine_code;
    for (const fake each : found)
      code = extended(code, each.coin, variants_ == 2 && each.direction == direction::light ? 1 : 0);
    return code;
  }

  [[nodiscard]] constexpr verdict verdict_of(std::uint64_t code) const {
    if (fakes_ == 1 || code == impossible_code) return lone(code);
    verdict found = verdict::genuine();
    for (std::uint64_t rest = code - 1; rest != 0; rest /= radix_) found = found + lone(rest % radix_ + 1);
    return found;
  }

private:
  [[nodiscard]] constexpr verdict lone(std::uint64_t code) const noexcept {
    const bool possible = code != impossible_code;
    if (variants_ == 1) return verdict::of({code - (possible ? 1 : 0), direction_}, possible);
    return verdict::of({code / 2, static_cast<direction>(code % 2)}, possible);
  }

  std::uint64_t variants_;
  std::uint64_t radix_;
  int fakes_;
  direction direction_;
};

}  // namespace counterfeit
