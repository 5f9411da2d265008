#pragma once

#include "recipes/recipe.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// Writes the best plans of the shelves for this many fakes, as the arrays that `detail::shelf` reads.
/// Verifies each first.
void write_stock_header(sink& out, const known_plans& known, int fakes);

}  // namespace counterfeit::generator
