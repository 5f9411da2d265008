#pragma once

#include "planning/checking_trees.hpp"

namespace counterfeit::generator {

/// `check_tree` for a plan with one pan. It is not made into a tree, whose steps would each repeat a long
/// pan.
[[nodiscard]] checked_tree check_digital_plan(listing& read, const question& posed);

}  // namespace counterfeit::generator
