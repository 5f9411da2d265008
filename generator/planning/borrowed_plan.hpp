#pragma once

#include <optional>
#include <vector>

#include "subject/question.hpp"

namespace counterfeit::generator {

/// A puzzle in which one or two coins differ from the rest is nearly a problem, and those have the paper's
/// plans, codes, and stored plans. This is such a plan with at most so many weighings, if it solves the
/// puzzle.
[[nodiscard]] std::optional<std::vector<listed_weighing>> borrowed_plan(const question& posed,
                                                                        int most_weighings);

}  // namespace counterfeit::generator
