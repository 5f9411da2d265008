#pragma once

#include <functional>
#include <span>
#include <string>

#include <counterfeit/strategy/branch_fault.hpp>

#include "subject/digital/digital_tree.hpp"

// Verification for one pan, of what was built and of what a file lists alike.

namespace counterfeit::generator {

/// Gets a fault and the readings that lead to it, and returns whether to go on.
using fault_report = std::function<bool(const branch_fault&, const reading_list&)>;

/// The first thing that is wrong with what is on a pan, whose numbers are in order. A `coin` with
/// `overfull_pans` gives more than its bag has.
[[nodiscard]] branch_fault fault_in_pan(const listed_weighing& pan, const problem& asked);

/// ", the weighing uses coin 7 twice".
[[nodiscard]] std::string pan_fault_words(const branch_fault& found, const problem& asked,
                                          const coin_names& names);

/// The fault of open cases that have several answers.
[[nodiscard]] branch_fault undecided_among(const case_list& cases, std::span<const model::open_case> open);

/// Weighs the open cases down a tree. Returns the part that they reach, with the true conclusion at each end.
///
/// A wrong reading can be any number. Unless a step has a branch for `stray_reading`, its highest branch that
/// no case gives becomes that.
[[nodiscard]] digital_tree weighed_down(const digital_tree& tree, const question& posed,
                                        const case_list& cases, const model::open_cases& open,
                                        const fault_report& report);

/// The cases that are open after a log.
[[nodiscard]] model::open_cases open_after(const question& posed, const case_list& cases,
                                           const std::vector<listed_weighing>& log);

/// Refuses a question whose displays would be too large to work with, or that has an offset and no weight.
void require_displayable(const question& posed);

}  // namespace counterfeit::generator
