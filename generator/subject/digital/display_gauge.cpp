#include "subject/digital/display_gauge.hpp"

#include <algorithm>
#include <utility>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {

void require_reading(std::int64_t shown, const problem& asked) {
  if (!asked.has_display() && shown % decimal_unit != 0)
    refuse("a reading is a whole number, and {} is not; {}", decimal_words(shown),
           asked.has_one_pan() ? "to give what the display shows, add --weight and --offset"
                               : "count it in what one fake is off by");
}

gauge_phrases display_gauge::phrases(const question& posed) const {
  const problem& asked = posed.asked;
  constexpr std::string_view in_log = "what the display showed, as in '1-13: 3238'";
  if (asked.has_display()) {
    const std::string legend = fmt::format(
        "each number is what the display shows{}",
        (asked.tolerance | asked.resolution) == 0 ? "" : ", give or take the tolerances and the rounding");
    return {.legend = legend,
            .outcome_legend = "Here " + legend + '.',
            .prompt = "What does the display show?",
            .parting = "; put commas between the numbers, and a point before decimals",
            .slips =
                "Check that the scale was tared, that the coins on the pan were counted rightly, and that "
                "--weight and --offset are right.\n",
            .in_log = in_log};
  }
  const std::string legend =
      posed.puzzle
          ? "a reading is the sum of the weights on the pan"
          : "a reading is the weight on the pan less that of genuine coins, in units of a fake's offset";
  return {
      .legend = legend,
      .outcome_legend = "Here " + legend + '.',
      .prompt = "What is the reading?",
      .parting = gauge::phrases(posed).parting,
      .slips = posed.puzzle
                   ? ""
                   : "If that is what the display showed, and not a reading, give --weight and --offset.\n",
      .needs_legend = true,
      .in_log = in_log};
}

std::vector<std::int64_t> display_gauge::outcome_in(std::string_view text, const problem& asked) const {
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

std::int64_t display_gauge::shown_in(std::string_view text, const problem& asked) const {
  const std::optional<std::int64_t> shown = parse_lone_decimal(text);
  if (!shown || !is_plainly_decimal(text) || (!asked.has_display() && *shown % decimal_unit != 0))
    refuse("{} is not {}", cited(text), asked.has_display() ? decimal_form : "a whole number");
  return *shown;
}

std::string display_gauge::total_words(const question& posed, const listed_weighing& weighing) const {
  const coin_number coins = weighing.pans().left.size();
  if (posed.asked.weight == 0) return words::counted(coins, "coin");
  return fmt::format("{}; {} if genuine", words::counted(coins, "coin"),
                     decimal_words(posed.display_with(coins).band_of(0).ideal));
}

std::string display_gauge::explained(std::string_view pans, const question& posed,
                                     const made_weighing& made) const {
  if (made.reading == stray_reading) return fmt::format("of {}: a display that fits no reading", pans);
  if (!posed.asked.has_display()) return fmt::format("of {}: {}", pans, made.reading);
  return fmt::format("of {}: {}, so the reading is {}, in units of the offset", pans,
                     total_words(posed, made.weighing), made.reading);
}

judgement display_gauge::judge(const question& posed, const shown_weighing& made,
                               const reading_list& possible) const {
  judgement found{made.scale.reading_of(made.shown)};
  const auto distance = [&](std::int64_t reading) {
    return std::abs(made.scale.band_of(reading).ideal - made.shown);
  };
  if (found.reading != stray_reading && found.reading != 0 &&
      std::cmp_greater(distance(found.reading), posed.asked.offset) &&
      std::cmp_greater_equal(distance(0), posed.asked.weight / 2))
    found.doubt = fmt::format(
        "weighing {} is off by {}, which is much for one fake; check the count, the tare and --weight",
        made.number, decimal_words(distance(0)));

  if (possible.empty() ||
      std::ranges::count(possible, stray_reading) + std::ranges::count(possible, found.reading) != 0)
    return found;
  const display_band nearest = made.scale.band_of(*std::ranges::min_element(possible, {}, distance));
  const std::int64_t slack = std::min(nearest.most - nearest.ideal, nearest.ideal - nearest.least);
  found.misfit = fmt::format("Weighing {} showed {}, and the nearest that would fit is {}{}.\n", made.number,
                             decimal_words(made.shown), decimal_words(nearest.ideal),
                             slack == 0 ? "" : ", give or take " + decimal_words(slack));
  return found;
}

}  // namespace counterfeit::generator
