#pragma once

#include <vector>

#include "input/dialect.hpp"
#include "input/lists/line.hpp"
#include "subject/listing.hpp"

namespace counterfeit::generator {

/// Turns typed pans into numbered coins, and halves each weighing that is one list. The listing has an item
/// for each of `typed`, those set aside too.
///
/// This is where the whole file decides: whether numbers start at 0, whether "1-4" is a range or two coins,
/// and whether ABC is one coin or three.
[[nodiscard]] listing spell_out(std::vector<typed_weighing> typed, vocabulary coins, const dialect& file);

/// The same without the items that are set aside.
[[nodiscard]] listing spell_out_weighings(std::vector<typed_weighing> typed, vocabulary coins,
                                          const dialect& file);

}  // namespace counterfeit::generator
