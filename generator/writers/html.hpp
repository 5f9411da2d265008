#pragma once

#include "subject/procedure.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// One offline page: the pictures, a choice of tilt for each, what is known of each coin, and the table of
/// outcomes.
void write_html(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
