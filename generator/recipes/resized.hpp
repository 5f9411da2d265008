#pragma once

#include <cstdint>
#include <vector>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/problem/problem.hpp>

namespace counterfeit::generator {

/// A start for the annealer from a plan of another size. Coins are added off the scale. Dropping coins, and
/// where the direction is unknown negating some, makes no collision, so both are chosen to leave the pans
/// nearly equal.
[[nodiscard]] std::vector<ternary> resized(std::vector<ternary> columns, const problem& wanted, int weighings,
                                           std::uint64_t seed);

}  // namespace counterfeit::generator
