#pragma once

#include <cstdint>
#include <span>

#include "input/lists/lists.hpp"

namespace counterfeit::generator {

/// Whether a token is this number of a series: 2, "b", "II", "second" or "W2".
[[nodiscard]] bool counts_as(const token& each, std::uint64_t value);

/// Finds the opening that the weighings have in common, but for a number that counts up, and makes it their
/// label.
void mark_common_label(std::span<token_line> lines, vocabulary coins, const dialect& file);

}  // namespace counterfeit::generator
