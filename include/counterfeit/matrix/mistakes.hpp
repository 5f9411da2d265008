#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/support/error.hpp>

// What may be wrong with a matrix. While compiling, the error is a call to one of the functions in `misuse`,
// since a compiler prints the name and the template arguments of a function that stops it.

namespace counterfeit {
namespace misuse {

/// From 0, as `matrix::at` takes it.
template <int>
struct row_index;

template <class Row>
void this_row_has_another_length_than_the_first_so_give_each_row_one_digit_per_column() {}
template <class Row>
void this_row_has_a_bad_digit_so_write_only_0_1_or_2() {}
template <class Row>
void this_row_has_an_odd_number_of_coins_so_add_or_drop_a_column_or_use_a_reference_coin() {}
inline void balancing_this_matrix_is_impossible_so_choose_other_rows_or_columns() {}
inline void the_search_for_a_balancing_gave_up_so_raise_its_work_or_run_counterfeit_balance() {}

}  // namespace misuse

namespace detail {

enum class row_mistake : std::uint8_t { ragged, bad_digit, odd };

template <int Row>
constexpr void stop_if_at(int row, row_mistake mistake) {
  using named = misuse::row_index<Row>;
  if (row != Row) return;
  if (mistake == row_mistake::ragged)
    misuse::this_row_has_another_length_than_the_first_so_give_each_row_one_digit_per_column<named>();
  if (mistake == row_mistake::bad_digit) misuse::this_row_has_a_bad_digit_so_write_only_0_1_or_2<named>();
  misuse::this_row_has_an_odd_number_of_coins_so_add_or_drop_a_column_or_use_a_reference_coin<named>();
}

template <int... Rows>
constexpr void stop_at_row(int row, row_mistake mistake, std::integer_sequence<int, Rows...> /*all*/) {
  (stop_if_at<Rows>(row, mistake), ...);
}

/// Stops the compiler at a function of `misuse`, or at run time fails with `words`.
constexpr void fail_as(void (&named)(), const char* words) {
  if (std::is_constant_evaluated())
    named();
  else
    fail(words);
}

/// Stops the compiler with the row in its message, or at run time fails with `words`.
constexpr void fail_at_row(int row, row_mistake mistake, const char* words) {
  if (std::is_constant_evaluated())
    stop_at_row(row, mistake, std::make_integer_sequence<int, max_weighings>{});
  else
    fail(words);
}

}  // namespace detail
}  // namespace counterfeit
