#pragma once

#include <string>

#include "subject/procedure.hpp"

// The words for the parts of a procedure, which all formats share.

namespace counterfeit::generator {

/// "1, 2 vs 3, 4".
[[nodiscard]] std::string weighing_words(const listed_weighing& pans, const coin_names& names,
                                         wording style = wording::plain);

/// "1, 2 > 3, 4": a weighing of a log.
[[nodiscard]] std::string logged_words(const listed_weighing& made, const coin_names& names);

/// The last of the readings that lead to a node: "if left", "if level" or "if right", or "if 2".
[[nodiscard]] std::string branch_words(const procedure& subject, const tree_node& node);

/// A sentence that says what those words mean.
[[nodiscard]] std::string branch_legend(const problem& asked);

/// What stands at a node: its weighing, or its conclusion.
[[nodiscard]] std::string node_words(const procedure& subject, const tree_node& node,
                                     wording style = wording::plain);

}  // namespace counterfeit::generator
