#pragma once

#include <cstdint>

#include <counterfeit/core/imbalance.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/model/amounts.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/choices.hpp>

// What the scale shows for one case, and what it may show instead when it errs.

namespace counterfeit::model {

/// A true reading is from minus this to plus this.
[[nodiscard]] constexpr int largest_reading(const problem& asked) noexcept {
  return asked.reads_sums() ? asked.fakes : 1;
}

/// The reading of one weighing in which the offsets add up to `sum`. A balance keeps only the sign.
[[nodiscard]] constexpr std::int64_t reading_for(std::int64_t sum, scale_kind scale) noexcept {
  return !shows_tilts(scale) ? sum : sum > 0 ? 1 : sum < 0 ? -1 : 0;
}

/// How a fake with this column pushes the scale: a heavy one lowers its pan, and a light one lifts it.
[[nodiscard]] constexpr ternary push_of(ternary column, direction way) noexcept {
  return way == direction::light ? -column : column;
}

/// What the problem's scale shows when the fakes' pushes add up to `sums`. A balance keeps only the signs.
[[nodiscard]] constexpr imbalance shown(const imbalance& sums, const problem& asked) noexcept {
  // With `shows_tilts`, each case would take more of a compiler's steps.
  return instruments[static_cast<std::size_t>(asked.scale)].gauge == gauge_kind::tilt
             ? imbalance::of(sums.signs())
             : sums;
}

/// The readings that a plan gives if `truth` is the case and the scale does not err, with all its fakes off
/// alike.
template <class Plan>
[[nodiscard]] constexpr imbalance readings_of(const Plan& plan, const verdict& truth) {
  imbalance sums;
  for (const auto [coin, way] : truth) sums = sums + push_of(plan.column(coin), way);
  return shown(sums, plan.problem());
}

/// Calls `visit(readings)` for each outcome that a verdict may give, of which only unequal fakes have
/// several, until it returns false. Returns whether it never did.
template <class Plan>
constexpr bool each_outcome_of(const Plan& plan, const verdict& truth, auto&& visit) {
  if (!plan.problem().has_unequal_fakes()) return visit(readings_of(plan, truth));
  pushes all;
  for (const auto [coin, way] : truth) all = all + push_of(plan.column(coin), way);
  return all.each_outcome([&](ternary tilts) { return visit(imbalance::of(tilts)); });
}

/// Whether the readings are one of those outcomes.
template <class Plan>
[[nodiscard]] constexpr bool can_give(const Plan& plan, const verdict& truth, const imbalance& readings) {
  return !each_outcome_of(plan, truth, [&](const imbalance& own) { return own != readings; });
}

/// Whether a reading cannot be true if the verdict is. `load_of(coin)` is as in `run_weighing`.
/// Where the verdict leaves the true reading open, no reading is called wrong.
[[nodiscard]] constexpr bool must_be_misread(const problem& asked, const verdict& truth, const auto& load_of,
                                             std::int64_t reading) {
  std::int64_t sum = 0;
  for (const auto [coin, way] : truth) {
    const std::int64_t pushed = load_of(coin);
    if (pushed != 0 && way == direction::either) return false;
    const std::int64_t push = way == direction::light ? -pushed : pushed;
    if (asked.unequal && push * sum < 0) return false;
    sum += push;
  }
  return reading != reading_for(sum, asked.scale);
}

/// The ways to get up to `errors` of `weighings` tilts wrong. Each wrong tilt is one of the two others.
[[nodiscard]] constexpr detail::choices misreadings(int weighings, int errors) noexcept {
  return {static_cast<std::uint64_t>(weighings), 2, 0, errors};
}

/// Calls `visit(word)` for `tilts` itself and then for each misreading of it, nearest first, until it returns
/// false. Returns whether it never did.
template <class Visit>
constexpr bool each_misreading(ternary tilts, int weighings, int errors, Visit visit) {
  const auto change = [](ternary misread, std::uint64_t place, int variant) {
    return misread + ternary::unit(static_cast<int>(place)) * (variant + 1);
  };
  return misreadings(weighings, errors).each(tilts, change, visit);
}

}  // namespace counterfeit::model
