#pragma once

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/plan/runtime_plan.hpp>

// From the columns of a plan on two pans to the rows that the library's search takes.

namespace counterfeit::generator {

/// The rows that give coins 0 to `coins` the columns `column_of(coin)`. Row i has digit i of each.
[[nodiscard]] detail::load_rows rows_of(coin_number coins, int weighings, const auto& column_of) {
  detail::load_rows rows;
  rows.assign(static_cast<std::size_t>(weighings), detail::load_row(coins + 1));
  for (coin_number coin = reference_coin; coin <= coins; ++coin) {
    const ternary column = column_of(coin);
    for (int place = 0; detail::load_row & sides : rows) sides[coin] = detail::load_at(column, place++);
  }
  return rows;
}

/// The rows of a plan's first `coins` coins.
[[nodiscard]] inline detail::load_rows rows_of(const runtime_plan& plan, coin_number coins) {
  return rows_of(coins, plan.weighings(), [&](coin_number coin) { return plan.column(coin); });
}

}  // namespace counterfeit::generator
