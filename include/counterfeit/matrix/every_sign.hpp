#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/code/linear_map.hpp>
#include <counterfeit/matrix/row_sums.hpp>

// The two proofs that a matrix has no balancing.

namespace counterfeit::detail {

/// Negating a column changes the sum of each row that it is in by 2, which mod 4 is the same either way. So
/// the rows whose sum is 2 mod 4 must add up, over GF(2), from the columns' supports. Odd rows are exempt,
/// since they may end at 1 or at -1.
[[nodiscard]] constexpr bool passes_parity_test(const matrix<>& digits) {
  const row_sums sums{digits};
  linear_map span{field::binary};
  ternary off_by_two;
  for (int place = 0; place != digits.rows(); ++place) {
    if (sums[place] % 2 != 0) span.define(ternary::unit(place), {});
    if (sums[place] % 4 != 0) off_by_two = off_by_two + ternary::unit(place);
  }
  for (coin_number number = 1; number <= digits.columns(); ++number)
    if (span.define({digits.column(number).support(), 0}, {}) && span(off_by_two).rest.is_zero()) return true;
  return span(off_by_two).rest.is_zero();
}

/// A depth-first search through all the signs of the columns. It turns back as soon as a row is further off
/// than its remaining columns can make up for. The first column keeps its sign, since negating all of them
/// only swaps the pans.
class every_sign {
public:
  std::uint64_t work = 0;  ///< about the steps that clang would count

  explicit constexpr every_sign(const matrix<>& start)
      : digits_{start}, signed_{start.rows()}, remaining_{start.rows()} {
    // The columns go by their first row, so that one row after another is complete.
    list<std::size_t> starting_at[max_weighings + 1];
    for (std::size_t at = 0; const ternary column : start.words) {
      starting_at[column.width()].push_back(++at);
      remaining_.add({column.support(), 0});
    }
    for (int width = start.rows(); width > 0; --width)
      for (const std::size_t number : starting_at[width]) order_.push_back({number, false});
  }

  [[nodiscard]] constexpr const matrix<>& digits() const noexcept { return digits_; }
  [[nodiscard]] constexpr bool is_exhausted() const noexcept { return is_exhausted_; }

  /// Gives one column a sign, and returns whether all have one then, and no row is off by more than a coin.
  constexpr bool step() {
    if (depth_ == order_.size() || !is_hopeful_) turn_back();
    if (is_exhausted_) return false;
    count(order_[depth_++], 1);
    is_hopeful_ = true;
    for (int place = 0; place != digits_.rows() && is_hopeful_; ++place)
      is_hopeful_ = magnitude_of(signed_[place]) <= magnitude_of(remaining_[place]) + 1;
    return is_hopeful_ && depth_ == order_.size();
  }

private:
  struct choice {
    std::size_t number;
    bool is_second;  ///< of the column's two signs
  };

  /// Takes back columns up to one that has a sign yet to try, and gives it that.
  constexpr void turn_back() {
    while (depth_ > 1) {
      choice& last = order_[--depth_];
      count(last, -1);
      digits_.negate(last.number);
      last.is_second = !last.is_second;
      if (last.is_second) return;
    }
    is_exhausted_ = true;
  }

  /// Moves a column from the remaining ones to the signed ones, or for -1 back.
  constexpr void count(const choice& made, int times) {
    const ternary column = digits_.column(made.number);
    signed_.add(column, times);
    remaining_.add({column.support(), 0}, -times);
    work += cost_of_a_column + cost_of_a_row * static_cast<std::uint64_t>(digits_.rows());
  }

  static constexpr std::uint64_t cost_of_a_column = 45;
  static constexpr std::uint64_t cost_of_a_row = 8;

  matrix<> digits_;
  list<choice> order_;
  std::size_t depth_ = 0;  // how many of those have a sign
  row_sums signed_;
  row_sums remaining_;  // with every digit taken as 1
  bool is_hopeful_ = true;
  bool is_exhausted_ = false;
};

}  // namespace counterfeit::detail
