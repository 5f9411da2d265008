#pragma once

#include <cstdint>

#include <counterfeit/core/verdict.hpp>
#include <counterfeit/digital/digital_outcome.hpp>
#include <counterfeit/digital/digital_pan.hpp>
#include <counterfeit/interface/plan_interface.hpp>
#include <counterfeit/model/bounds.hpp>
#include <counterfeit/model/display.hpp>
#include <counterfeit/problem/obstacle.hpp>

namespace counterfeit {

/// The plan for one fake on a digital scale: the paper's method, in base `bag_size + 1`.
///
/// A coin's column is its number, or its number less 1 where the column of zeros can serve. Each weighing
/// takes as many coins as one digit says, highest digit first. So the readings spell the fake's column, with
/// its sign.
class digital_plan {
public:
  constexpr digital_plan() = default;

  /// See `try_make_digital_plan`, which checks the problem.
  explicit constexpr digital_plan(const counterfeit::problem& asked) noexcept
      : asked_{asked.with_coins(asked.coins)}, first_column_{detail::reserves_zero_column(asked) ? 1U : 0U} {
    for (std::uint64_t rest = last_column(); rest != 0; rest /= base()) ++weighings_;
  }

  [[nodiscard]] constexpr const counterfeit::problem& problem() const noexcept { return asked_; }
  [[nodiscard]] constexpr coin_number coins() const noexcept { return asked_.coins; }
  [[nodiscard]] constexpr int weighings() const noexcept { return weighings_; }

  /// Weighings are indexed from 0.
  [[nodiscard]] constexpr digital_pan pan(int weighing) const {
    if (weighing < 0 || weighing >= weighings_)
      detail::fail("counterfeit: no such weighing; index them from 0 to weighings() - 1");
    std::uint64_t place = 1;
    for (int later = weighing + 1; later < weighings_; ++later) place *= base();
    return {coins(), first_column_, base(), place};
  }

  /// The verdict of the readings, or if the problem has an offset, of the displays.
  [[nodiscard]] constexpr verdict decode(const digital_outcome& seen) const {
    return verdict_of(readings_in(seen));
  }

  [[nodiscard]] constexpr digital_outcome readings_in(const digital_outcome& seen) const {
    if (seen.size() != weighings_) detail::fail(detail::wrong_length);
    if (!asked_.has_display()) return seen;
    digital_outcome readings;
    for (const std::int64_t shown : seen)
      readings.push_back(display{asked_, pan(readings.size()).size()}.reading_of(shown));
    return readings;
  }

  /// What some readings spell.
  struct syndrome {
    std::uint64_t column = 0;
    direction way = direction::either;  ///< until a reading is not 0
    bool is_possible = true;
  };

  /// Readings that stop short are taken to go on with zeros.
  [[nodiscard]] constexpr syndrome syndrome_of(const digital_outcome& readings) const noexcept {
    syndrome found{0, asked_.direction};
    for (int at = 0; at != weighings_; ++at) {
      const std::int64_t reading = at < readings.size() ? readings.begin()[at] : 0;
      const direction way = reading == 0 ? found.way : reading > 0 ? direction::heavy : direction::light;
      const std::uint64_t digit =
          reading < 0 ? 0 - static_cast<std::uint64_t>(reading) : static_cast<std::uint64_t>(reading);
      const bool is_past_last = digit > last_column() || found.column > (last_column() - digit) / base();
      if (digit >= base() || is_past_last || (found.way != direction::either && way != found.way))
        return {0, way, false};
      found = {found.column * base() + digit, way};
    }
    return found;
  }

  [[nodiscard]] constexpr verdict verdict_of(const syndrome& found) const noexcept {
    if (!found.is_possible) return verdict::impossible();
    if (found.column < first_column_) return asked_.exactly ? verdict::impossible() : verdict::genuine();
    return verdict::of({found.column - first_column_ + 1, found.way});
  }
  [[nodiscard]] constexpr verdict verdict_of(const digital_outcome& readings) const {
    if (readings.size() != weighings_) detail::fail(detail::wrong_length);
    return verdict_of(syndrome_of(readings));
  }

private:
  [[nodiscard]] constexpr std::uint64_t base() const noexcept { return std::uint64_t{asked_.bag_size} + 1; }
  [[nodiscard]] constexpr std::uint64_t last_column() const noexcept { return coins() - 1 + first_column_; }

  counterfeit::problem asked_{
      .coins = 1, .direction = direction::heavy, .exactly = true, .scale = scale_kind::digital};
  std::uint64_t first_column_ = 0;
  int weighings_ = 0;
};

/// What `try_make_digital_plan` gives: a plan if `obstacle` is `none`.
struct digital_attempt {
  counterfeit::obstacle obstacle = counterfeit::obstacle::none;
  digital_plan plan{};
};

/// The plan for one fake on a digital scale, or what stands in its way. Never throws for a bad problem.
[[nodiscard]] constexpr digital_attempt try_make_digital_plan(const problem& asked) {
  if (const obstacle found = out_of_range_in(asked); found != obstacle::none) return {found};
  if (!asked.has_one_pan()) return {obstacle::needs_digital_scale};
  if (asked.fakes != 1 || asked.errors() != 0) return {obstacle::digital_needs_search};
  if (asked.coins == 0 && asked.weighings == 0) return {obstacle::no_size};
  const digital_plan plan{
      asked.with_coins(asked.coins != 0 ? asked.coins : most_coins(asked.weighings, asked))};
  if (asked.weighings != 0 && plan.weighings() > asked.weighings) return {obstacle::too_many_coins};
  for (int weighing = 0; weighing != plan.weighings(); ++weighing) {
    if (plan.pan(weighing).size() > asked.most_on_pan()) return {obstacle::pans_need_search};
    if (!display::can_show(asked, plan.pan(weighing).size())) return {obstacle::display_too_large};
  }
  return {obstacle::none, plan};
}

/// The run-time twin of `plan_for` on a digital scale.
[[nodiscard]] constexpr digital_plan make_digital_plan(const problem& asked) {
  const digital_attempt tried = try_make_digital_plan(asked);
  detail::refuse(tried.obstacle);
  return tried.plan;
}

/// Does the weighings, and decodes. `scale(pan)` gets a `digital_pan`, and returns a whole number as `decode`
/// takes it.
template <class Scale>
[[nodiscard]] constexpr verdict run_on(const digital_plan& plan, Scale&& scale) {
  digital_outcome seen;
  while (seen.size() != plan.weighings())
    seen.push_back(detail::whole_number_of(scale(plan.pan(seen.size()))));
  return plan.decode(seen);
}

}  // namespace counterfeit
