#include "planning/impossible.hpp"

#include <fmt/format.h>

#include <counterfeit/fixed/rows.hpp>

#include "planning/methods.hpp"
#include "subject/step_words.hpp"

namespace counterfeit::generator {

std::string causes_of_impossible(const question& posed, bool has_fixed_plan) {
  const problem& asked = posed.asked;
  problem misread = asked;
  ++misread.correct_errors;
  const auto opening = [&](std::string_view also) {
    return fmt::format(
        "{}To allow for what may have happened, weigh again with:\n  --correct-errors {}{} (a wrong reading)",
        phrases_for(posed).slips, misread.correct_errors, also);
  };
  if (posed.puzzle)
    return opening(has_fixed_plan && !detail::allows_a_plan(misread) ? ", no --best" : "") +
           "\n  another line in the puzzle (a case that it lacks)";
  const auto unless_supported = [](const problem& wider) {
    return method_for({wider}).obstacle_to(wider) == obstacle::none ? "" : " --adaptive";
  };
  problem more_fakes = asked;
  ++more_fakes.fakes;
  std::string text = opening(unless_supported(misread));
  if (out_of_range_in(more_fakes) == obstacle::none)
    text += fmt::format("\n  --fakes {}{} (more fakes)", more_fakes.fakes, unless_supported(more_fakes));
  if (asked.exactly) text += "\n  no --exactly (fewer fakes)";
  if (asked.knows_direction()) text += "\n  --direction either (a fake that is off the other way)";
  if (asked.fakes > 1 && asked.fakes <= max_unequal_fakes && !asked.unequal && shows_tilts(asked.scale))
    text += "\n  --unequal (fakes that are off by different amounts)";
  if (asked.has_display())
    text += "\n  a larger --accuracy or --tolerance (a scale that errs more, or coins that vary more)";
  return text;
}

}  // namespace counterfeit::generator
