#pragma once

#include <vector>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// Refuses a puzzle that the scale cannot take.
void require_weighable(const question& posed);

/// The verified strategy for a puzzle, after the weighings of a log. Without one, it fails with the cause and
/// with the options that help.
[[nodiscard]] procedure solve_puzzle(const question& posed, const std::vector<listed_weighing>& log = {});

/// The same for its shortest fixed plan.
[[nodiscard]] procedure plan_puzzle(const question& posed);

}  // namespace counterfeit::generator
