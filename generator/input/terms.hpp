#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/terms.hpp>

// The one vocabulary of the readers for sides, tilts and directions. Letter case never matters.

namespace counterfeit::generator {

enum class term : std::uint8_t {
  none,
  left,
  right,
  level,
  down,  ///< of a pan
  up,
  heavy,  ///< of a pan or a coin
  light
};

[[nodiscard]] term term_of(std::string_view word);

/// The tilt that L, R or B stands for. The first two are sides as well.
[[nodiscard]] std::optional<tilt> tilt_of_letter(std::string_view letter);

/// The tilt that a sign between two pans stands for: '>' if the left one is heavier, '<' or '='.
[[nodiscard]] std::optional<tilt> tilt_of_sign(std::string_view sign);

/// Where a word or a letter in a cell puts its coin.
[[nodiscard]] std::optional<side> side_of_cell(std::string_view cell);

/// Whether a word is one that a verdict has, and a weighing does not.
[[nodiscard]] bool is_verdict_word(std::string_view word);

}  // namespace counterfeit::generator
