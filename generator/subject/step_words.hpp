#pragma once

#include <span>
#include <string>

#include "subject/gauge.hpp"
#include "subject/procedure.hpp"

// The words for the parts of a procedure, which all formats share.

namespace counterfeit::generator {

/// What the pans of a scale are called in files: "left" and "right", or "pan".
[[nodiscard]] std::span<const std::string_view> pan_keys(const problem& asked);

/// What is in the pan with such a place: "1-13", or "1 from bag 2, 2 from each of bags 3-5".
[[nodiscard]] std::string pan_words(const listed_weighing& weighing, std::size_t pan, const coin_names& names,
                                    wording style = wording::plain);

/// Calls `visit(first, last)` for each run of three numbers or more, or single coin, in a pan of a plan.
void each_item(const procedure& subject, int weighing, side where, auto&& visit) {
  subject.with_pan(weighing, where, [&](const auto& pan) { words::each_item(pan, subject.names(), visit); });
}

/// "1, 2 vs 3, 4", or the one pan.
[[nodiscard]] std::string weighing_words(const procedure& subject, const listed_weighing& pans,
                                         wording style = wording::plain);

/// As `gauge` has it.
[[nodiscard]] inline std::string total_words(const question& posed, const listed_weighing& weighing) {
  return gauge_of(posed.asked).total_words(posed, weighing);
}
[[nodiscard]] inline gauge_phrases phrases_for(const question& posed) {
  return gauge_of(posed.asked).phrases(posed);
}

/// The two together: "1-13 (13 coins; 3250 if genuine)".
[[nodiscard]] std::string step_words(const procedure& subject, const listed_weighing& weighing,
                                     wording style = wording::plain);

/// "1, 2 > 3, 4" or "1-13: 3238": a weighing of a log.
[[nodiscard]] std::string logged_words(const procedure& subject, const listed_weighing& made);

/// An outcome as people see it: "LRB", or what an exact display shows.
[[nodiscard]] std::string seen_words(const procedure& subject, const reading_list& seen);

/// The last of the readings that lead to a node: "if left", "if level" or "if right", "if 2", or "otherwise".
[[nodiscard]] std::string branch_words(const procedure& subject, const tree_node& node);

/// What stands at a node: its weighing, or its conclusion.
[[nodiscard]] std::string node_words(const procedure& subject, const tree_node& node,
                                     wording style = wording::plain);

}  // namespace counterfeit::generator
