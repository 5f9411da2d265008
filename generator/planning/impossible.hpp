#pragma once

#include <string>

#include "subject/question.hpp"

namespace counterfeit::generator {

/// What may have happened if an outcome is impossible, each with the option that allows for it.
[[nodiscard]] std::string causes_of_impossible(const question& posed, bool has_fixed_plan);

}  // namespace counterfeit::generator
