#pragma once

#include "subject/question.hpp"

namespace counterfeit::generator {

/// Fails if it is proven that no weighings settle the open cases. For a puzzle it says what would.
void require_solution(const question& posed, const coin_names& names, const case_list& cases,
                      const model::open_cases& open);

}  // namespace counterfeit::generator
