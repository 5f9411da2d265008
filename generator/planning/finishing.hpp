#pragma once

#include <vector>

#include "planning/checking.hpp"

namespace counterfeit::generator {

/// Adds to the first faults of a tree that are unfinished branches how many more weighings each needs.
void tell_how_to_finish(std::vector<listed_fault>& faults, const decision_tree<>& tree,
                        const case_list& cases, const position& start);

}  // namespace counterfeit::generator
