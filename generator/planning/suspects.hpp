#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <counterfeit/decode/look_up.hpp>
#include <counterfeit/plan/matrix_plan.hpp>

namespace counterfeit::generator {

/// The cases that some weighings leave open.
struct suspects {
  std::vector<verdict> listed;  ///< the first few
  std::uint64_t count = 0;

  /// Whether one case is left, and it needs no more wrong readings than are corrected; or none is.
  [[nodiscard]] bool are_settled() const { return count <= 1; }
  [[nodiscard]] verdict settled() const { return count == 1 ? listed[0] : verdict::impossible(); }
};

/// Judges the first `seen.size()` weighings of a plan, which need not be valid. A case stays open while it
/// needs no more wrong readings than are allowed for, but some case must need no more than are corrected.
template <weighing_plan Plan>
[[nodiscard]] suspects suspects_after(const Plan& plan, const outcome& seen, std::size_t most_listed) {
  const problem& asked = plan.problem();
  matrix_plan<> done{asked, seen.size()};
  const int later = plan.weighings() - seen.size();
  for (coin_number coin = 0; coin <= asked.coins; ++coin) {
    const ternary column = plan.column(coin);
    done.set_column(coin, {column.ones >> later, column.twos >> later});
  }

  suspects open;
  bool any_correctable = false;
  each_fitting_case(done, seen, asked.errors(), [&](const verdict& fit) {
    any_correctable = any_correctable || std::popcount(fit.wrong_readings()) <= asked.correct_errors;
    if (open.count++ < most_listed) open.listed.push_back(fit);
    return true;
  });
  return any_correctable ? open : suspects{};
}

}  // namespace counterfeit::generator
