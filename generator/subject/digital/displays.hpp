#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "subject/digital/digital_procedure.hpp"

// What people type for a digital scale, and what is said about it. Numbers that were shown are decimals.

namespace counterfeit::generator {

/// Refuses a number that cannot be a reading, where the problem has no display.
void require_reading(std::int64_t shown, const problem& asked);

/// The numbers of an outcome: "3250,2988.5". With semicolons or spaces between them, a comma is a decimal
/// one. Refuses any other text.
[[nodiscard]] std::vector<std::int64_t> parse_displays(std::string_view text, const problem& asked);

/// "3250,2988.5".
[[nodiscard]] std::string displays_words(const std::vector<std::int64_t>& shown);

/// What an exact scale shows for some readings.
[[nodiscard]] std::string ideal_words(const digital_procedure& steps, const reading_list& seen);

/// What one weighing showed, with so many coins on the pan.
struct shown_weighing {
  std::size_t number;  ///< from 1
  coin_number coins;
  std::int64_t shown;
};

/// "Weighing 2 showed 3244, and the nearest that would fit is 3238, ...", if it fits none of the `possible`
/// readings; else empty.
[[nodiscard]] std::string misfit_words(const question& posed, const shown_weighing& made,
                                       const reading_list& possible);

/// A warning if a display was read as one loose fake, though it is off by about a whole coin or more; else
/// empty.
[[nodiscard]] std::string doubt_words(const question& posed, const shown_weighing& made);

}  // namespace counterfeit::generator
