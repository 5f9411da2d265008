#pragma once

#include <string>

#include "planning/methods.hpp"

namespace counterfeit::generator {

/// What to add to the cause of a refusal: the least changes that get an answer, each on a line of its
/// own. Those that keep the problem come first. It takes under a second.
[[nodiscard]] std::string advice_on(const request& refused, const usability& can_use);

/// "--adaptive might save up to 2 weighings"; empty if no other kind of answer can be shorter than this one.
[[nodiscard]] std::string savings_beside(const procedure& answer, answer_kind kind);

}  // namespace counterfeit::generator
