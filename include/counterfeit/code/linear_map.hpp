#pragma once

#include <cstdint>

#include <counterfeit/core/ternary.hpp>

namespace counterfeit {

/// GF(2) or GF(3). A vector over GF(2) is a `ternary` with no digit 2.
enum class field : std::uint8_t { binary = 2, ternary = 3 };

namespace detail {

[[nodiscard]] constexpr ternary sum_in(field over, ternary a, ternary b) noexcept {
  return over == field::binary ? ternary{a.support() ^ b.support(), 0} : a + b;
}

/// A linear map, given by the images of up to 40 independent vectors. All Gaussian elimination happens here.
class linear_map {
public:
  struct result {
    ternary image;  ///< of the part of the vector that lies in the span
    ternary rest;   ///< the other part: zero exactly on the span, and linear, so it serves as a syndrome
  };

  constexpr linear_map() = default;
  explicit constexpr linear_map(field over) noexcept : field_{over} {}

  [[nodiscard]] constexpr int rank() const noexcept { return rank_; }

  [[nodiscard]] constexpr result operator()(ternary vector) const noexcept {
    result reduced{{}, vector};
    for (int index = 0; index < rank_; ++index) {
      const row& each = rows_[index];
      const int factor = reduced.rest.digit(each.pivot);
      reduced = {sum_in(field_, reduced.image, each.to * factor),
                 sum_in(field_, reduced.rest, -each.from * factor)};
    }
    return reduced;
  }

  /// Sends `from` to `to`, unless `from` depends on the vectors defined so far. Says whether it did.
  constexpr bool define(ternary from, ternary to) noexcept {
    const auto [image, rest] = (*this)(from);
    if (rest.is_zero() || rank_ == max_weighings) return false;
    const int pivot = rest.width() - 1;
    const int scale = rest.digit(pivot);  // its own inverse
    rows_[rank_++] = {rest * scale, sum_in(field_, to, -image) * scale, pivot};
    return true;
  }

private:
  struct row {
    ternary from;
    ternary to;
    int pivot = 0;
  };

  row rows_[max_weighings]{};
  int rank_ = 0;
  field field_ = field::ternary;
};

}  // namespace detail
}  // namespace counterfeit
