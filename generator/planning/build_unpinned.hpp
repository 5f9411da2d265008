#pragma once

#include <cstdint>

#include "planning/methods.hpp"

// Plans on two pans that a later release may better: for unequal fakes, under a pan limit, and with --best.

namespace counterfeit::generator {

/// The verified plan for a problem. The best one is never longer than the pinned one. Throws `dead_end` if it
/// finds none.
[[nodiscard]] procedure build_unpinned_plan(const request& wanted);

/// As `method` describes it.
[[nodiscard]] bool surely_has_unpinned_plan(const problem& asked, std::uint64_t& work_left);

}  // namespace counterfeit::generator
