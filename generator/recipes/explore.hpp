#pragma once

#include <cstdint>
#include <functional>

#include "recipes/recipe.hpp"

namespace counterfeit::generator {

/// Gives each solvable count on a shelf a plan, then makes `attempts` tries at plans with fewer weighings.
/// Calls `found` after each success.
void explore(std::size_t shelf, std::uint64_t attempts, std::uint64_t seed, known_plans& known,
             const std::function<void(const recipe&)>& found);

}  // namespace counterfeit::generator
