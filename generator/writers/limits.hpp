#pragma once

#include <cstdint>

#include <counterfeit/model/bounds.hpp>

#include "base/failure.hpp"
#include "subject/question.hpp"

// What is too large for a picture or a page. The writers ask with the real sizes, and `plan` asks before any
// search with the least that they can be.

namespace counterfeit::generator {

inline void require_listable_outcomes(std::uint64_t outcomes) {
  constexpr std::uint64_t most = 60'000;
  if (outcomes > most)
    refuse("a page lists at most {} outcomes, and this plan has more; use --format text with 'decode'", most);
}

inline void require_page_steps(std::uint64_t steps) {
  constexpr std::uint64_t most = 3300;  // 8 weighings, each step with its picture
  if (steps > most)
    refuse("a page has at most {} steps, and this strategy has more; use 'guide', or --format text", most);
}

inline void require_drawable_steps(std::uint64_t steps) {
  constexpr std::uint64_t most = 1100;  // 7 weighings
  if (steps > most) refuse("a picture has at most {} steps; use --format text or dot", most);
}

/// No strategy for a problem has fewer steps, since each step adds at most one end less than it has branches.
[[nodiscard]] inline std::uint64_t fewest_steps(const question& posed) {
  const problem& asked = posed.asked;
  return posed.puzzle || asked.has_one_pan()
             ? 0
             : detail::answer_count(asked) / (2 * static_cast<std::uint64_t>(model::largest_reading(asked)));
}

}  // namespace counterfeit::generator
