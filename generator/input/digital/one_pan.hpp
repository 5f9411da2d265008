#pragma once

#include "input/dialect.hpp"

// How a weighing on one pan is spelled. With no "vs" to go by, any words could be taken for one, so this is
// strict:
//
//   line     = weighing { weighing } [ remark ]
//   weighing = [ label ] { "weigh" | "take" | ... } item { item }
//   item     = [ count [ "coins" ] ( "from" | "of" ) [ "each" [ "of" ] ] ] [ "bag" | "coin" | ... ] coins
//   coins    = coin [ "-" coin ] | letters in capitals and in order, as in ABD
//
// A count with "each" or "bags" holds up to the next count. After any other, each item needs its own.

namespace counterfeit::generator {

extern const pan_grammar one_pan;

[[nodiscard]] typed_line parse_pan_line(token_span line, line_place place);

/// Whether a word names what a number stands for: "coin", "bags", "stack".
[[nodiscard]] bool says_source(std::string_view word);

}  // namespace counterfeit::generator
