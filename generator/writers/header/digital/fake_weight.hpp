#pragma once

#include "writers/header/common.hpp"
#include "writers/header/step_table.hpp"

namespace counterfeit::generator {

/// Sets the figures of the library's `fake_weight`, as whole numbers that the header's own type can work
/// with. No band reaches past `widest` either way. The header refers to `table` until it is written.
void set_fake_weight(header_skeleton& header, const step_table& table, const question& posed,
                     std::int64_t widest);

}  // namespace counterfeit::generator
