#pragma once

#include <vector>

#include <counterfeit/strategy/decision_tree.hpp>

#include "subject/listing.hpp"

// From what a file lists to a decision tree, whose worth is still unknown.

namespace counterfeit::generator {

/// Refuses a step of a tree, which has no line in JSON.
[[noreturn]] void refuse_at(std::size_t line, const std::string& message);

/// The end that a tree states. Refuses a verdict that the problem cannot have.
[[nodiscard]] tree_link link_for(const listed_verdict& end, const problem& asked);

/// The tree of a listing for two pans, whose weighings it takes. Refuses steps that do not hang together.
[[nodiscard]] decision_tree<> assembled(listing& read, const case_list& cases);

/// A plan as the tree that does the same weighing after every reading. The cases must have all its coins.
[[nodiscard]] decision_tree<> unfolded(const std::vector<listed_weighing>& plan, const case_list& cases);

}  // namespace counterfeit::generator
