#pragma once

#include "planning/checking.hpp"

namespace counterfeit::generator {

/// `check` for a plan with one pan. It is not made into a tree, whose steps would each repeat a long
/// pan.
[[nodiscard]] checked_listing check_digital_plan(listing& read, const question& posed);

}  // namespace counterfeit::generator
