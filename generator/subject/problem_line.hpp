#pragma once

#include <optional>

#include <counterfeit/problem/problem.hpp>

#include "base/lines.hpp"
#include "subject/problem_options.hpp"

namespace counterfeit::generator {

/// The problem that a line names as `problem_words` does: "# 12 coins, exactly 2 fakes, heavy or light". Only
/// its words and numbers count, since a spreadsheet may have changed the rest. A line that goes on in other
/// words names none, and is refused if the part that is understood differs from what `options` would give.
/// The line of a puzzle gives only its scale, and is refused unless the puzzle is at hand.
[[nodiscard]] std::optional<problem> problem_named(const text_line& line, const problem_options& options,
                                                   bool has_puzzle);

}  // namespace counterfeit::generator
