#include "planning/digital/slips.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <counterfeit/strategy/loaded_scale.hpp>

#include "base/decimal.hpp"

namespace counterfeit::generator {
namespace {

/// The values that an error may have. They only choose words, so they need not be exact.
struct error_range {
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();

  void narrow_to(double from, double to) {
    least = std::max(least, from);
    most = std::min(most, to);
  }
  [[nodiscard]] bool contains(double value) const {
    const double rounding = std::abs(value) * 1e-12;
    return least <= value + rounding && value - rounding <= most;
  }
  [[nodiscard]] double middle() const { return (least + most) / 2; }
};

/// What the scale would have to add to each load, or to multiply it by, if one case is true.
struct errors_of_case {
  error_range zero;
  error_range gain;
};

std::vector<errors_of_case> errors_by_case(const case_list& cases, const judge& displays,
                                           const std::function<listed_weighing(std::size_t)>& weighing_at) {
  std::vector<errors_of_case> all(cases.size());
  detail::loaded_scale scale{cases.problem()};
  for (std::size_t at = 0; const shown_weighing& made : displays.made()) {
    const auto shown = static_cast<double>(made.shown.value);
    scale.with(weighing_at(at++).pans(), [&](const std::int32_t* loads) {
      for (std::size_t index = 0; index != cases.size(); ++index) {
        const display_band band = made.scale.stated_band_of(model::reading_of(cases, index, loads));
        const auto least = static_cast<double>(band.least);
        const auto most = static_cast<double>(band.most);
        all[index].zero.narrow_to(shown - most, shown - least);
        if (least > 0 || most < 0)
          all[index].gain.narrow_to(std::min(shown / most, shown / least),
                                    std::max(shown / most, shown / least));
        else if (!band.contains(made.shown.value))
          all[index].gain.narrow_to(1, 0);  // no gain makes something of nothing
      }
    });
  }
  return all;
}

/// By how much an error is from `none`, if that is at most `largest`: with no fake if that will do, and else
/// the least.
std::optional<double> likeliest(const case_list& cases, const std::vector<errors_of_case>& all,
                                error_range errors_of_case::*kind, double none, double largest) {
  std::optional<double> best;
  for (std::size_t index = 0; index != all.size(); ++index) {
    const error_range& own = all[index].*kind;
    const double off = own.middle() - none;
    if (!own.contains(own.middle()) || own.contains(none) || std::abs(off) > largest) continue;
    if (cases.fakes_of(index)->offset == 0) return off;
    if (!best || std::abs(off) < std::abs(*best)) best = off;
  }
  return best;
}

/// "21 low".
std::string low_or_high(double millionths, std::string_view unit) {
  return fmt::format("{}{} {}", rough_words(std::llround(std::abs(millionths))), unit,
                     millionths < 0 ? "low" : "high");
}

}  // namespace

std::string slip_words(const question& posed, const judge& displays,
                       const std::function<listed_weighing(std::size_t)>& weighing_at) {
  constexpr std::uint64_t most_cases = 1'000'000;
  constexpr double largest_gain_error = 0.2;
  constexpr double largest_zero_in_loads = 10;  // a tray may outweigh what is on it
  if (!posed.asked.has_display() || posed.case_count() > most_cases) return "";
  const case_list cases = posed.cases();
  const std::vector<errors_of_case> all = errors_by_case(cases, displays, weighing_at);
  for (const auto& [factor, size] : {std::pair{1000.0, "large"}, std::pair{0.001, "small"}})
    if (std::ranges::any_of(all, [by = factor](const errors_of_case& each) {
          return each.gain.contains(by) && !each.gain.contains(1);
        }))
      return fmt::format(
          "Displays that are 1000 times too {} would explain it: give --weight and --offset in the unit that "
          "the scale shows.\n",
          size);

  std::int64_t heaviest = 0;
  for (const shown_weighing& each : displays.made())
    heaviest = std::max(heaviest, each.scale.stated_band_of(1).most);
  const auto zero =
      likeliest(cases, all, &errors_of_case::zero, 0, largest_zero_in_loads * static_cast<double>(heaviest));
  const auto gain = likeliest(cases, all, &errors_of_case::gain, 1, largest_gain_error);
  const std::string gain_words =
      gain ? "gain that is about " + low_or_high(*gain * 100 * decimal_unit, "%") : "";
  if (!zero) return gain ? fmt::format("A {} would explain it: calibrate the scale.\n", gain_words) : "";
  return fmt::format("A zero that is about {} would explain it{}.\n", low_or_high(*zero, ""),
                     gain ? fmt::format(", and so would a {}: tare and calibrate the scale", gain_words)
                          : ": tare the scale");
}

}  // namespace counterfeit::generator
