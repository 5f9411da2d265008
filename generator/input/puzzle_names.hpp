#pragma once

#include <string>

#include "subject/named_puzzle.hpp"

namespace counterfeit::generator {

/// A typed plan with each of a puzzle's names in quotes, so that "gold" is not taken for four letters, nor
/// "Coin 1" for a place. Names that are numbers, single letters or words of the grammar are left as they are.
[[nodiscard]] std::string with_names_quoted(std::string text, const shared_puzzle& asked);

}  // namespace counterfeit::generator
