#pragma once

#include <counterfeit/fixed/rows.hpp>

#include <vector>

#include "planning/checking.hpp"

// The plans that are no ternary matrix of a problem: those for one pan, and those for a puzzle.

namespace counterfeit::generator {

/// `check` for such a plan.
[[nodiscard]] checked_listing check_listed_plan(listing& read, const question& posed);

/// The plan that a search has made, once each case has been weighed by it.
[[nodiscard]] procedure verified_plan(const question& posed, std::vector<listed_weighing> pans);

}  // namespace counterfeit::generator
