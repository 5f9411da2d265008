#include "planning/solvability.hpp"

#include <counterfeit/puzzle/cases.hpp>

#include "base/failure.hpp"
#include "planning/no_solution.hpp"

namespace counterfeit::generator {
namespace {

struct better_scale {
  std::string_view options;
  void (*change)(problem&);
};

constexpr better_scale better_scales[] = {
    {"no --pan-limit", [](problem& rules) { rules.pan_limit = 0; }},
    {"--reference (one extra coin of weight 0)", [](problem& rules) { rules.reference = true; }},
    {"--uneven-pans (if the numbers are whole weights)", [](problem& rules) { rules.uneven_pans = true; }},
    {"--scale difference", [](problem& rules) { rules.scale = scale_kind::difference; }},
    {"--scale digital", [](problem& rules) { rules.scale = scale_kind::digital; }},
};

/// The options with which this pair of cases, and all others, can be told apart.
std::string remedies_for(const question& posed, case_pair pair) {
  std::string lines;
  for (const better_scale& each : better_scales) {
    question changed = posed;
    each.change(changed.asked);
    if (obstacle_in(posed.puzzle->puzzle(), changed.asked) != obstacle::none) continue;
    const case_list cases = changed.cases();
    if (can_tell_apart(cases, pair) && !look_alikes_in(cases, model::all_open(cases)))
      lines.append("\n  ").append(each.options);
  }
  return lines.empty() ? "" : "\nAny of these would tell all the cases apart:" + lines;
}

}  // namespace

void require_solution(const question& posed, const coin_names& names, const case_list& cases,
                      const model::open_cases& open) {
  const std::optional<no_solution> proof = no_solution::among(posed, names, cases, open);
  if (!proof) return;
  const std::optional<case_pair>& pair = proof->look_alikes();
  if (!posed.puzzle)
    answer_no("{}{}", proof->words(),
              pair ? "\nWith --reference, an extra genuine coin tells them apart." : "");
  answer_no("{}{}\nIf they need not be told apart, give them one answer.", proof->words(),
            pair ? remedies_for(posed, *pair) : "");
}

}  // namespace counterfeit::generator
