#pragma once

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// The formats of `plan` besides text and JSON.

namespace counterfeit::generator {

/// A row for each coin and a column for each weighing, which no spreadsheet turns into dates or formulas.
void write_csv(sink& out, const procedure& subject);

/// The paper's form: a row of 0, 1 and 2 for each weighing, under the names of the coins.
void write_matrix(sink& out, const procedure& subject);

/// A table of the weighings of a matrix, and one of the outcomes.
void write_markdown(sink& out, const procedure& subject);

/// The second of those for any plan, unless it would be long.
void write_markdown_outcomes(sink& out, const procedure& subject);

/// A picture of each weighing, on any scale.
void write_svg(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
