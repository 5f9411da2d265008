#pragma once

#include <span>

#include "input/attempt.hpp"
#include "input/dialect.hpp"
#include "input/lists/line.hpp"

namespace counterfeit::generator {

/// The tokens of a line, together with those of the lines that continue it.
struct token_line {
  std::size_t number;
  tokens all;
  std::size_t label = 0;  ///< how many of them it has in common with the other weighings

  [[nodiscard]] token_span after_label() const { return token_span{all}.subspan(label); }
};

/// Whether the coins are numbers or names, by a vote of the lines. They must have been tokenized for numbers.
[[nodiscard]] vocabulary vocabulary_of(std::span<const token_line> lines, const dialect& file);

}  // namespace counterfeit::generator
