#pragma once

#include <string_view>

#include "input/digital/pan_text.hpp"
#include "input/tree/answers.hpp"

// Text about a digital scale. It has readers of its own, so that those for two pans need no more guesswork.

namespace counterfeit::generator {

/// What the readers below share.
struct digital_reading {
  explicit digital_reading(const shared_puzzle& asked) : pans{asked}, answer_in{asked} {}

  pan_reader pans;
  answer_finder answer_in;
  listing read;

  /// Adds the end of a tree that a text states, and returns whether it states one.
  bool add_end(std::string_view text, const std::string& after, std::size_t line);

  /// What a display showed. Refuses any other text.
  [[nodiscard]] static std::int64_t shown_in(std::string_view text, std::size_t line);
};

/// Whether a text is CSV that we wrote for a digital scale, and so cannot be for two pans.
[[nodiscard]] bool is_own_digital_table(std::string_view text);

/// Reads a table with a count in each cell, or with a column headed "pan". Returns false if it has no such
/// header.
[[nodiscard]] bool read_digital_table(std::string_view text, digital_reading& into);

/// Reads a plan, a log or a tree: as such a table, or else as a pan on each line.
[[nodiscard]] listing read_digital_text(std::string_view text, const shared_puzzle& asked);

}  // namespace counterfeit::generator
