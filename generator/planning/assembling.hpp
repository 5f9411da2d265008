#pragma once

#include <vector>

#include <counterfeit/strategy/decision_tree.hpp>

#include "subject/listing.hpp"

// From what a file lists to a decision tree for two pans, whose worth is still unknown.

namespace counterfeit::generator {

/// The tree of a listing, whose weighings it takes. Refuses steps that do not hang together.
[[nodiscard]] decision_tree<> assembled(listing& read, const case_list& cases);

/// A plan as the tree that does the same weighing after every reading. The cases must have all its coins.
[[nodiscard]] decision_tree<> unfolded(const std::vector<listed_weighing>& plan, const case_list& cases);

}  // namespace counterfeit::generator
