#pragma once

#include <concepts>
#include <type_traits>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/error.hpp>

namespace counterfeit {

/// What can be followed at a scale, one weighing after another: a strategy, or a plan.
template <class Procedure>
concept weighing_procedure = requires(const Procedure& steps, const outcome& seen) {
  { steps.is_finished(seen) } -> std::same_as<bool>;
  steps.next_pan(seen, side::left);
  { steps.decode(seen).is_impossible() } -> std::same_as<bool>;
};

namespace detail {

/// Refuses a user's balance that returns a `Reading` of another type.
template <class Reading>
constexpr void require_tilt(const problem& asked) {
  if (!std::is_same_v<std::remove_cvref_t<Reading>, tilt> && shows_tilts(asked.scale))
    fail("counterfeit: a balance must return a tilt; return tilt::level, tilt::left or tilt::right");
}

}  // namespace detail

/// Does the weighings, and returns the verdict, or a puzzle's answer. `scale(left, right)` gets two ranges of
/// coin numbers, and returns a `tilt`, or left minus right as an `int` for a difference scale.
template <weighing_procedure Procedure, class Scale>
[[nodiscard]] constexpr auto run_on(const Procedure& steps, Scale&& scale) {
  outcome seen;
  while (!steps.is_finished(seen)) {
    const auto reading = scale(steps.next_pan(seen, side::left), steps.next_pan(seen, side::right));
    detail::require_tilt<decltype(reading)>(steps.problem());
    seen.push_back(reading);
  }
  return steps.decode(seen);
}

}  // namespace counterfeit
