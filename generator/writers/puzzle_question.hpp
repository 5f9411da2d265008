#pragma once

#include "subject/named_puzzle.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// Paragraphs of HTML that say what a puzzle asks, and what its coins may weigh.
void write_puzzle_question(sink& out, const named_puzzle& asked);

}  // namespace counterfeit::generator
