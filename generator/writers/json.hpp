#pragma once

#include <string>
#include <string_view>

#include <counterfeit/core/verdict.hpp>

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// JSON is streamed and not built as a document, since a plan can be far larger than memory.

namespace counterfeit::generator {

/// As a JSON string, quotes included.
[[nodiscard]] std::string json_string(std::string_view text);

/// The plan file format of docs/plan-files.md, with no newline at its end.
void write_json(sink& out, const procedure& subject);

/// The members "left" and "right", and "reference" if that is in a pan; or "pan", and "counts" unless all
/// are 1.
void write_json_pans(sink& out, const listed_weighing& weighing, const problem& asked);

/// The members of "problem", as an object.
[[nodiscard]] std::string json_problem(const question& posed);

/// `[{"coin": 9, "direction": "heavy"}]`.
void write_json_fakes(sink& out, const verdict& found, const coin_names& names);

/// The members of a conclusion, without braces, so that the caller can add others.
void write_json_verdict(sink& out, const conclusion& found, const question& posed, const coin_names& names);

/// The members that follow those of an impossible outcome. `otherwise` is the reason if the misfit has none.
void write_json_misfit(sink& out, const misfit& found, std::string_view otherwise);

/// The members for readings that lead to no conclusion yet.
void write_json_undecided(sink& out, const question& posed);

}  // namespace counterfeit::generator
