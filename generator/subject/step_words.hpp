#pragma once

#include <string>

#include "subject/procedure.hpp"

// The words for the parts of a procedure, which all formats share.

namespace counterfeit::generator {

/// What is in the left or the only pan: "1-13", or "1 from bag 2, 2 from each of bags 3-5".
[[nodiscard]] std::string one_pan_words(const listed_weighing& pan, const coin_names& names,
                                        wording style = wording::plain);

/// "1, 2 vs 3, 4", or the one pan.
[[nodiscard]] std::string weighing_words(const procedure& subject, const listed_weighing& pans,
                                         wording style = wording::plain);

/// What the one pan holds in all: "13 coins; 3250 if all are genuine".
[[nodiscard]] std::string total_words(const question& posed, const listed_weighing& pan);

/// "1, 2 > 3, 4" or "1-13: 3238": a weighing of a log.
[[nodiscard]] std::string logged_words(const procedure& subject, const listed_weighing& made);

/// An outcome as people see it: "LRB", or what an exact display shows.
[[nodiscard]] std::string seen_words(const procedure& subject, const reading_list& seen);

/// The last of the readings that lead to a node: "if left", "if level" or "if right", "if 2", or "otherwise".
[[nodiscard]] std::string branch_words(const procedure& subject, const tree_node& node);

/// A sentence that says what those words mean.
[[nodiscard]] std::string branch_legend(const question& posed);

/// What stands at a node: its weighing, or its conclusion.
[[nodiscard]] std::string node_words(const procedure& subject, const tree_node& node,
                                     wording style = wording::plain);

}  // namespace counterfeit::generator
