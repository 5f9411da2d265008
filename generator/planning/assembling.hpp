#pragma once

#include <counterfeit/strategy/decision_tree.hpp>

#include "subject/listing.hpp"
#include "subject/question.hpp"

// From what a file lists to a decision tree, whose worth is still unknown.

namespace counterfeit::generator {

/// The tree of a listing, whose weighings it takes. Refuses steps that do not hang together.
[[nodiscard]] decision_tree<> assembled(listing& read, const question& posed, const case_list& cases);

}  // namespace counterfeit::generator
