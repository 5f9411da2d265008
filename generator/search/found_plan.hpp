#pragma once

#include <optional>
#include <vector>

#include <counterfeit/fixed/rows.hpp>
#include <counterfeit/plan/matrix_plan.hpp>
#include <counterfeit/verify/verify.hpp>

namespace counterfeit::generator {

/// The plan with the columns that a search ended in, if it passes verification.
[[nodiscard]] inline std::optional<matrix_plan<>> verified_plan(const problem& asked, int weighings,
                                                                const std::vector<ternary>& columns,
                                                                ternary reference) {
  matrix_plan<> plan{asked, weighings};
  plan.set_column(reference_coin, reference);
  coin_number coin = 0;
  for (const ternary column : columns) plan.set_column(++coin, column);
  return verify(plan) ? std::optional{plan} : std::nullopt;
}

/// The same for rows, which must pass.
[[nodiscard]] inline matrix_plan<> verified_rows(const problem& asked, const detail::load_rows& rows) {
  matrix_plan<> plan{asked, static_cast<int>(rows.size())};
  for (int weighing = 0; const detail::load_row& sides : rows) {
    for (coin_number coin = 0; coin <= asked.coins; ++coin)
      if (const std::int32_t where = sides[coin]; where != 0)
        plan.place(weighing, where > 0 ? side::left : side::right, coin);
    ++weighing;
  }
  if (!verify(plan))
    detail::fail("counterfeit: the search made a faulty plan, which is a bug; please report the problem");
  return plan;
}

}  // namespace counterfeit::generator
