#pragma once

#include <string>

#include <counterfeit/code/linear_code.hpp>

namespace counterfeit::generator {

/// Reads a check matrix: a row a line, as digits with any spaces, commas or brackets; -1 stands for 2.
/// Whether the code corrects `errors` errors is left to the caller.
[[nodiscard]] linear_code<> parse_check_matrix(std::string bytes, field over, int errors);

}  // namespace counterfeit::generator
