#pragma once

#include <utility>

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/plan/runtime_plan.hpp>
#include <counterfeit/verify/verify.hpp>

// Between a plan on two pans and the rows that the library's search takes.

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

/// The plan with the rows that a search ended in, once each case has been weighed by it.
[[nodiscard]] inline runtime_plan verified_rows(const problem& asked, const detail::load_rows& rows) {
  matrix_plan<> plan{asked, static_cast<int>(rows.size())};
  for (int weighing = 0; const detail::load_row& sides : rows) {
    for (coin_number coin = 0; coin <= asked.coins; ++coin)
      if (const std::int32_t where = sides[coin]; where != 0)
        plan.place(weighing, where > 0 ? side::left : side::right, coin);
    ++weighing;
  }
  if (!verify(plan))
    detail::fail("counterfeit: the search made a faulty plan, which is a bug; please report the problem");
  return runtime_plan{std::move(plan)};
}

}  // namespace counterfeit::generator
