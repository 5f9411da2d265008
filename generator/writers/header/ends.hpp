#pragma once

#include <cstdint>

#include "writers/header/common.hpp"

// What stands in the table of a header, on any scale: verdicts, or a puzzle's answers.

namespace counterfeit::generator {

/// The number by which the table has a conclusion. It is 0 for impossible.
[[nodiscard]] std::uint64_t entry_of(const conclusion& found, const question& posed);

[[nodiscard]] std::uint64_t largest_entry(const question& posed);

/// Sets the banner, the question, the names, and how entries stand for conclusions. `fingerprint` must cover
/// the weighings. The header refers to `subject` until it is written.
void set_question(header_skeleton& header, const procedure& subject, std::uint64_t fingerprint);

/// Sets some cases of a puzzle, evenly spread, for the header to check itself by.
void set_samples(header_skeleton& header, const puzzle& asked, int weighings, std::uint64_t most_samples);

/// The tree as a comment, by the numbers that the header's functions give. Of a large one, only the top.
void write_tree_comment(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
