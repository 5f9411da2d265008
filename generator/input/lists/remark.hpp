#pragma once

#include <string>

#include "input/lists/line.hpp"

// What may be passed over beside a weighing, and what to say about anything else.

namespace counterfeit::generator {

/// Whether the tokens after a weighing are a remark. Words with no digit are one. Anything else is one only
/// after a mark, since it could be more coins.
[[nodiscard]] bool is_remark(token_span rest, const typed_weighing& before);

/// Why they cannot be read, if they are no remark.
[[nodiscard]] std::string complaint_about(token_span rest, const typed_weighing& before);

/// If what is passed over looks like a pan, and what is kept is lopsided or short, the line has been cut
/// wrongly. Says so, or returns nothing.
[[nodiscard]] std::string trouble_in_passing_over(token_span passed, const typed_weighing& kept,
                                                  vocabulary coins);

}  // namespace counterfeit::generator
