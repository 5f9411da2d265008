#pragma once

#include <string>

#include <counterfeit/problem/problem.hpp>

namespace counterfeit::generator {

/// Refuses a problem that has too many fakes, or unequal ones on a scale that gives numbers, with the line of
/// a puzzle that asks the same.
[[noreturn]] void refuse_with_puzzle(const problem& asked);

}  // namespace counterfeit::generator
