#pragma once

#include <cstdint>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/choices.hpp>

// The count behind every bound, for weighings that each have so many `readings`.

namespace counterfeit::detail {

/// The outcomes that one answer needs, if it must survive so many wrong readings.
[[nodiscard]] constexpr std::uint64_t volume_of(int weighings, std::uint64_t readings,
                                                int corrections) noexcept {
  const auto wrong_ways = static_cast<int>(smaller(readings - 1, INT32_MAX));
  return choices{static_cast<std::uint64_t>(weighings), wrong_ways, 0, corrections}.count();
}

/// The fewest weighings whose outcomes have room for `volume_in(weighings)`. Each wrong reading that is only
/// detected takes one more. `max_strategy_weighings + 1` stands for anything larger.
[[nodiscard]] constexpr int weighings_with_room(const problem& asked, std::uint64_t readings,
                                                auto volume_in) {
  std::uint64_t room = 1;
  for (int weighings = 0, extra = asked.only_detected(); weighings + extra <= max_strategy_weighings;
       ++weighings) {
    if (volume_in(weighings) <= room) return weighings + extra;
    room = capped_product(room, readings);
  }
  return max_strategy_weighings + 1;
}

/// The same for so many answers, before any weighing.
[[nodiscard]] constexpr int weighings_to_outnumber(const problem& asked, std::uint64_t answers,
                                                   std::uint64_t readings) noexcept {
  if (answers <= 1) return 0;
  return weighings_with_room(asked, readings, [&](int weighings) {
    return capped_product(answers, volume_of(weighings, readings, asked.correct_errors));
  });
}

}  // namespace counterfeit::detail
