#pragma once

#include <counterfeit/plan/make_plan.hpp>

namespace counterfeit::generator {

/// The library's plan for a problem, with the stored plans at hand, and no search.
[[nodiscard]] plan_attempt try_stock_or_build(const problem& asked);

/// The plan for a problem: built, stored or searched. Fails with the cause, and what would help.
[[nodiscard]] runtime_plan build_plan(const problem& asked);

}  // namespace counterfeit::generator
