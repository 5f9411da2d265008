#pragma once

#include "subject/listing.hpp"

namespace counterfeit::generator {

/// The listing with the coins of a puzzle, if there is one: `given`, or else its own. A coin is found by its
/// name, or by its number if the puzzle has no number for a name. Refuses a coin that the puzzle lacks.
[[nodiscard]] listing for_puzzle(listing read, const shared_puzzle& given);

}  // namespace counterfeit::generator
