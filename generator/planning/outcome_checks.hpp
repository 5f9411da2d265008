#pragma once

#include <string_view>

#include "planning/methods.hpp"

// What can be said of a typed outcome before its plan has been built.

namespace counterfeit::generator {

/// Refuses an outcome that no plan for the problem could take, before one is searched for.
void require_plausible(std::string_view text, const problem& asked);

/// Whether a request names a pinned plan that could have given this outcome, or "-" for any.
[[nodiscard]] bool could_give(const request& wanted, std::string_view text);

}  // namespace counterfeit::generator
