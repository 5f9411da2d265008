#include "subject/digital/displays.hpp"

#include <algorithm>
#include <utility>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {

void require_reading(std::int64_t shown, const problem& asked) {
  if (!asked.has_display() && shown % decimal_unit != 0)
    refuse(
        "a reading is a whole number, and {} is not; to give what the display shows, add --weight and "
        "--offset",
        decimal_words(shown));
}

std::vector<std::int64_t> parse_displays(std::string_view text, const problem& asked) {
  text = trimmed(text);
  // In "1, 2,3" the comma before the space parts the numbers, so all of them do.
  const bool has_decimal_commas =
      text.find(';') != std::string_view::npos ||
      (text.find_first_of(" \t") != std::string_view::npos && text.find(", ") == std::string_view::npos);
  std::vector<std::int64_t> shown;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view number = rest.substr(0, rest.find_first_of(has_decimal_commas ? "; \t" : ", \t"));
    const std::optional<std::int64_t> value = parse_lone_decimal(number);
    if (!value)
      refuse("the outcome {} has {} for reading {}; write {}", cited(text), cited(number), shown.size() + 1,
             decimal_form);
    require_reading(shown.emplace_back(*value), asked);
    rest = trimmed(rest.substr(number.size()));
    if (rest.starts_with(';') || rest.starts_with(',')) rest = trimmed(rest.substr(1));
  }
  return shown;
}

std::string displays_words(const std::vector<std::int64_t>& shown) {
  std::string text;
  for (const std::int64_t each : shown) text.append(text.empty() ? "" : ",").append(decimal_words(each));
  return text;
}

std::string ideal_words(const digital_procedure& steps, const reading_list& seen) {
  std::string text;
  for (reading_list so_far; so_far.size() != seen.size(); so_far.push_back(seen[so_far.size()])) {
    const std::int64_t reading = seen[so_far.size()];
    text.append(text.empty() ? "" : ",")
        .append(reading == stray_reading
                    ? "other"
                    : decimal_words(
                          steps.question.display_with(steps.coins_after(so_far)).band_of(reading).ideal));
  }
  return text;
}

std::string misfit_words(const question& posed, const shown_weighing& made, const reading_list& possible) {
  const display scale = posed.display_with(made.coins);
  const auto fits = [&](std::int64_t reading) {
    return reading == stray_reading || scale.band_of(reading).contains(made.shown);
  };
  if (possible.empty() || std::ranges::any_of(possible, fits)) return "";
  const auto distance = [&](std::int64_t reading) {
    return std::abs(scale.band_of(reading).ideal - made.shown);
  };
  const display_band nearest = scale.band_of(*std::ranges::min_element(possible, {}, distance));
  const std::int64_t slack = std::min(nearest.most - nearest.ideal, nearest.ideal - nearest.least);
  return fmt::format("Weighing {} showed {}, and the nearest that would fit is {}{}.\n", made.number,
                     decimal_words(made.shown), decimal_words(nearest.ideal),
                     slack == 0 ? "" : ", give or take " + decimal_words(slack));
}

std::string doubt_words(const question& posed, const shown_weighing& made) {
  const display scale = posed.display_with(made.coins);
  const std::int64_t reading = scale.reading_of(made.shown);
  if (reading == stray_reading || reading == 0) return "";
  const std::int64_t past = std::abs(made.shown - scale.band_of(reading).ideal);
  const std::int64_t off = std::abs(made.shown - scale.band_of(0).ideal);
  if (std::cmp_less_equal(past, posed.asked.offset) || std::cmp_less(off, posed.asked.weight / 2)) return "";
  return fmt::format(
      "weighing {} is off by {}, which is much for one fake; check the count, the tare and --weight",
      made.number, decimal_words(off));
}

}  // namespace counterfeit::generator
