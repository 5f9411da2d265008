#pragma once

#include <cstddef>
#include <optional>

#include <counterfeit/core/outcome.hpp>

#include "input/tokens.hpp"

namespace counterfeit::generator {

struct said_reading {
  tilt seen;
  std::size_t length;  ///< in tokens
};

/// The reading that some tokens begin with: a sign, one of L, R and B, or words such as "balanced", "left is
/// heavier" and "the right pan goes up". A side with nothing said of it went down.
///
/// It ends at the first word that is no part of any reading. The caller must see that this is not one that
/// changes the sense, as "not" does.
[[nodiscard]] std::optional<said_reading> reading_at(token_span some);

/// `reading_at`, where nothing but a reading is expected, so that 0 is level too. Other numbers are not
/// taken, since people differ on which pan 1 stands for.
[[nodiscard]] std::optional<said_reading> result_at(token_span some);

/// Whether a word may be part of a reading, as "down" is.
[[nodiscard]] bool is_reading_word(const token& word);

}  // namespace counterfeit::generator
