#pragma once

#include <string>

#include "input/lists/cursor.hpp"
#include "input/lists/line.hpp"

// One weighing of a line: [ label ] [ lead ] pan [ split pan ]

namespace counterfeit::generator {

struct taken_weighing {
  typed_weighing typed;
  token_span label;              ///< and the lead: all that stands before the first coin
  std::string trouble{};         ///< why it cannot be read, if it cannot
  bool may_end_in_side = false;  ///< its second pan may be named after its coins, as in "1 2 left, 3 4 right"
};

/// Moves past the weighing that starts at the cursor, which is the first of its line if that is at 0.
[[nodiscard]] taken_weighing take_weighing(token_cursor& cursor, line_place place);

/// Whether two lists in brackets, with a split between them, start at the cursor.
[[nodiscard]] bool opens_two_lists(token_cursor cursor, vocabulary coins);

}  // namespace counterfeit::generator
