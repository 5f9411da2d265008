#pragma once

#include <string_view>

#include "subject/procedure.hpp"

// How each method came by an answer, for the table in methods.cpp.

namespace counterfeit::generator {

[[nodiscard]] std::string_view ready_plan_words(const procedure& found);
[[nodiscard]] std::string_view annealed_plan_words(const procedure& found);
[[nodiscard]] std::string_view unpinned_plan_words(const procedure& found);
[[nodiscard]] std::string_view strategy_words(const procedure& found);
[[nodiscard]] std::string_view puzzle_method_words(const procedure& found);
[[nodiscard]] std::string_view digital_plan_words(const procedure& found);
[[nodiscard]] std::string_view digital_strategy_words(const procedure& found);

}  // namespace counterfeit::generator
