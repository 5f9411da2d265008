#pragma once

#include <functional>
#include <string>

#include "subject/judge.hpp"

namespace counterfeit::generator {

/// For impossible displays: a line that names the one zero, the one gain or the factor of 1000 with which
/// some case would give them all. Empty if there is none, or the cases are too many to try. `weighing_at`
/// goes by `made()`.
[[nodiscard]] std::string slip_words(const question& posed, const judge& displays,
                                     const std::function<listed_weighing(std::size_t)>& weighing_at);

}  // namespace counterfeit::generator
