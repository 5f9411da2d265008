#pragma once

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// The formats in which a fixed plan for one pan is laid out otherwise than one for two.

namespace counterfeit::generator {

/// A line for each weighing, with what genuine coins would weigh as a remark.
void write_digital_text(sink& out, const procedure& subject);

/// A row for each coin and a column for each weighing, with a count in each cell.
void write_digital_csv(sink& out, const procedure& subject);

/// A table of the weighings, and for small plans a table of the outcomes.
void write_digital_markdown(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
