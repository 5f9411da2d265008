#pragma once

#include "planning/checking_trees.hpp"

namespace counterfeit::generator {

/// `check_tree` for a plan or a tree with one pan.
[[nodiscard]] checked_tree check_digital(listing& read, const question& posed);

/// Refuses a log whose weighings lack a reading, or whose pans the problem does not allow. It puts each pan
/// in order.
void require_digital_log(std::vector<listed_weighing>& log, const question& posed, const coin_names& names);

}  // namespace counterfeit::generator
