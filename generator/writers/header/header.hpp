#pragma once

#include <cstdint>
#include <string>

#include <counterfeit/code/linear_code.hpp>

#include "subject/procedure.hpp"
#include "system/sink.hpp"

// Self-contained headers with a static table: the writers behind `generate`.

namespace counterfeit::generator {

enum class language : std::uint8_t { cpp, c };

struct header_options {
  generator::language language = language::cpp;
  std::string name;     ///< the namespace, or in C the prefix
  std::string subject;  ///< the options that say what the header is for, for its banner
};

/// The most entries in a generated table: 15 weighings.
inline constexpr std::uint64_t max_table_entries = detail::power_of_3(15);

/// The most cases where the readings are many, and each step has a table of bands.
inline constexpr std::uint64_t max_banded_cases = 1'000'000;

/// The wrong readings are the bits of a signed number in its table.
inline constexpr int most_marked_in_header = 63;

/// Refuses what cannot be a namespace in any program, with the cause, and warns of what cannot be one in
/// many.
void check_namespace(const std::string& name, language target);

/// Refuses a table that is too large before it writes anything.
void write_plan_header(sink& out, const procedure& subject, const header_options& options);

/// The header that goes a step at a time, for all but a plan on two pans.
void write_strategy_header(sink& out, const procedure& subject, const header_options& options);

void write_code_header(sink& out, const linear_code<>& code, const header_options& options);

}  // namespace counterfeit::generator
