#pragma once

#include <string>

#include <counterfeit/strategy/branch_fault.hpp>
#include <counterfeit/strategy/loaded_scale.hpp>
#include <counterfeit/verify/fault.hpp>

#include "subject/listed_weighing.hpp"
#include "subject/question.hpp"

// What may be wrong with one weighing of a plan, a tree or a log, and the words for any fault.

namespace counterfeit::generator {

/// Calls `report(branch_fault)` for each way in which a problem does not allow a weighing.
void each_fault_in(const listed_weighing& weighing, const problem& asked, const auto& report) {
  detail::loaded_scale{asked}.with(
      weighing.pans(), [](const std::int32_t* /*loads*/) {}, report);
}

/// The fault, if any, by which a display may be overloaded or uncertain for the cases that are open.
[[nodiscard]] branch_fault display_fault_in(const listed_weighing& weighing, const case_list& cases,
                                            const model::open_cases& open);

/// Whether a fault is in a weighing, and not in what follows from it.
[[nodiscard]] bool is_about_pans(const branch_fault& found);

/// Such a fault as the library has it for a plan. `weighing` counts from 0.
[[nodiscard]] fault as_fault_of_plan(const branch_fault& found, int weighing);

/// "after LB, 2 answers are left: ...", for any scale and any question. Given the number of a weighing, it
/// says "in weighing 2" instead.
[[nodiscard]] std::string fault_words(const branch_fault& found, const question& posed,
                                      const coin_names& names, std::size_t weighing = 0);

}  // namespace counterfeit::generator
