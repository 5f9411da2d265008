#pragma once

#include "writers/header/common.hpp"
#include "writers/header/step_table.hpp"

namespace counterfeit::generator {

/// Where the readings are many, a header has for each branch the band of whole numbers that lead into it.
/// This sets the slots for those, and returns the fingerprint with them. The header refers to `table` until
/// it is written.
[[nodiscard]] std::uint64_t set_bands(header_skeleton& header, const step_table& table,
                                      const procedure& subject, std::uint64_t fingerprint);

}  // namespace counterfeit::generator
