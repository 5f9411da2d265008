#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/matrix/matrix.hpp>

namespace counterfeit {
namespace detail {

/// For each row of a matrix, its 1s less its 2s: the coins on the left less those on the right. The rows are
/// known by their places in a `ternary`.
///
/// Each loop here has a single statement, since clang counts statements against its limit.
class row_sums {
public:
  explicit constexpr row_sums(int rows) noexcept : rows_{rows} {}

  template <std::size_t Rows, std::size_t Columns>
  explicit constexpr row_sums(const matrix<Rows, Columns>& digits) noexcept : rows_{digits.rows()} {
    for (const ternary column : digits.words) add(column);
  }

  [[nodiscard]] constexpr std::int64_t operator[](int place) const noexcept { return sums_[place]; }

  constexpr void add(ternary column, std::int64_t times = 1) noexcept {
    for (int place = 0; place != rows_; ++place)
      sums_[place] +=
          times * static_cast<std::int64_t>((column.ones >> place & 1U) - (column.twos >> place & 1U));
  }

  /// By how much the sum of the squares would fall if this column of the matrix were negated, divided by 4.
  [[nodiscard]] constexpr std::int64_t gain_of_negating(ternary column) const noexcept {
    std::int64_t gain = 0;
    for (int place = 0; place != rows_; ++place)
      gain += static_cast<std::int64_t>(column.ones >> place & 1U) * (sums_[place] - 1) -
              static_cast<std::int64_t>(column.twos >> place & 1U) * (sums_[place] + 1);
    return gain;
  }

  /// Whether no row is off by more than so many coins.
  [[nodiscard]] constexpr bool are_within(std::int64_t coins) const noexcept {
    int place = 0;
    while (place != rows_ && sums_[place] <= coins && sums_[place] >= -coins) ++place;
    return place == rows_;
  }

  /// The column that would even each row that is off by one coin.
  [[nodiscard]] constexpr ternary missing_column() const noexcept {
    ternary column;
    for (int place = 0; place != rows_; ++place)
      column = column + ternary::unit(place) * (sums_[place] == -1 ? 1 : sums_[place] == 1 ? 2 : 0);
    return column;
  }

private:
  int rows_;
  std::int64_t sums_[max_weighings]{};
};

}  // namespace detail

/// Whether each row has as many 1s as 2s, so that the pans are equal.
template <std::size_t Rows, std::size_t Columns>
[[nodiscard]] constexpr bool is_balanced(const matrix<Rows, Columns>& digits) noexcept {
  return detail::row_sums{digits}.are_within(0);
}

}  // namespace counterfeit
