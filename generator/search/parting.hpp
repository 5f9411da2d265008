#pragma once

#include <optional>

#include <counterfeit/plan/matrix_plan.hpp>

namespace counterfeit::generator {

struct parting_plan {
  int weighings = 0;                    ///< 0 if it was given up as far too long
  std::optional<matrix_plan<>> plan{};  ///< verified; none if it is longer than a plan may be
};

/// The last resort for two pans that do not err, which cannot fail: it adds one weighing after another that
/// parts two cases which still look alike.
[[nodiscard]] parting_plan plan_by_parting(const problem& asked);

}  // namespace counterfeit::generator
