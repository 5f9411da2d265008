#pragma once

#include "writers/header/common.hpp"
#include "writers/header/step_table.hpp"

namespace counterfeit::generator {

/// `set_pans` for a scale with one pan. The header refers to `table` until it is written.
void set_counted_pans(header_skeleton& header, const step_table& table, const question& posed);

}  // namespace counterfeit::generator
