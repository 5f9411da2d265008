#pragma once

#include <string>
#include <vector>

#include "output/sink.hpp"
#include "planning/checking.hpp"

// What `check` says.

namespace counterfeit::generator {

/// A sentence for each listed fault, in the user's own coin names.
[[nodiscard]] std::vector<std::string> fault_lines(const checked_plan& checked);

void write_report(sink& out, const listing& read, const checked_plan& checked);
void write_json_report(sink& out, const listing& read, const checked_plan& checked);

}  // namespace counterfeit::generator
