#pragma once

#include <string>
#include <vector>

#include "planning/checking.hpp"
#include "subject/listing.hpp"

namespace counterfeit::generator {

/// `check` for a tree. A plan for a puzzle is the tree that heeds no reading.
[[nodiscard]] checked_listing check_tree(listing& read, const question& posed, finishing advice);

/// The ways in which a problem does not allow a weighing; the first few, if they are many.
[[nodiscard]] std::vector<branch_fault> faults_in(const listed_weighing& weighing, const problem& asked);

/// The fault, if any, by which a display may be overloaded or uncertain for the cases that are open.
[[nodiscard]] branch_fault display_fault_in(const listed_weighing& weighing, const case_list& cases,
                                            const model::open_cases& open);

/// "after LB, 2 answers are left: ...", for any scale and any question. Given the number of a weighing, it
/// says "in weighing 2" instead.
[[nodiscard]] std::string fault_words(const branch_fault& found, const question& posed,
                                      const coin_names& names, std::size_t weighing = 0);

}  // namespace counterfeit::generator
