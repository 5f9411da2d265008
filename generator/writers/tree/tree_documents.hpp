#pragma once

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// The formats of `plan` for a strategy, besides JSON and the page.

namespace counterfeit::generator {

/// An indented tree with the verdicts at its ends, in a spelling that reads back.
void write_tree_text(sink& out, const procedure& subject);

/// The tree alone, down to this many weighings.
void write_tree(sink& out, const procedure& subject, int depth = max_strategy_weighings,
                wording manner = wording::quoted);

/// A row for each step and each end. Lists are in brackets, so that no spreadsheet takes them for dates.
void write_tree_csv(sink& out, const procedure& subject);

/// Nested lists.
void write_tree_markdown(sink& out, const procedure& subject);

/// A graph for Graphviz.
void write_tree_dot(sink& out, const procedure& subject);

/// A picture of the tree, growing from left to right.
void write_tree_svg(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
