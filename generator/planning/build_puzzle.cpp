#include "planning/build_puzzle.hpp"

#include <algorithm>

#include <counterfeit/fixed/shortest_plan.hpp>
#include <counterfeit/puzzle/cases.hpp>
#include <counterfeit/puzzle/look_alikes.hpp>

#include "base/decimal.hpp"
#include "planning/borrowed_plan.hpp"
#include "planning/build_strategy.hpp"
#include "planning/causes.hpp"
#include "planning/checking_lists.hpp"
#include "subject/words.hpp"
#include "system/warning.hpp"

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

/// The reference coin and --weight both say what a 0 in the puzzle is, and --offset what a 1 is. Numbers that
/// look as if they were in another unit would give wrong answers in silence.
void warn_of_other_unit(const question& posed) {
  if (!posed.asked.reference && !posed.asked.has_display()) return;
  const std::int32_t lightest = posed.puzzle->lightest();
  const std::int32_t largest = posed.puzzle->largest_magnitude();
  const auto offset = static_cast<std::int64_t>(posed.asked.offset);
  if (lightest > 0 && posed.asked.reference)
    warn(
        "the reference coin weighs 0, as no coin of the puzzle does; write each weight less that of the "
        "reference");
  else if (lightest > 0 && posed.asked.weight != 0)
    warn(
        "--weight is that of a 0 in the puzzle, which has none; if its numbers are whole weights, leave "
        "--weight out, and give --offset 1");
  else if (offset > decimal_unit && largest * decimal_unit >= offset)
    warn(
        "the puzzle's numbers count offsets, so {0} stands for {0} times {1}; if it means just {0}, give "
        "--offset 1",
        largest, decimal_words(offset));
}

void require_real_weights(const question& posed) {
  const std::int32_t lightest = posed.puzzle->lightest();
  if (posed.asked.weight != 0 && lightest < 0 &&
      detail::magnitude_of(lightest) > posed.asked.weight / posed.asked.offset)
    fail_with(obstacle::fake_too_light, posed.asked);
}

void require_solvable(const question& posed, const case_list& cases, const model::open_cases& open) {
  require_real_weights(posed);
  if (const std::optional<case_pair> pair = look_alikes_in(cases, open))
    answer_no(
        "the puzzle has no solution, since no weighing can tell these two cases apart:\n  {}\n  {}{}\n"
        "If they need not be told apart, give them one answer.",
        posed.puzzle->case_words(pair->first), posed.puzzle->case_words(pair->second),
        remedies_for(posed, *pair));
}

void require_short(const detail::shortest_plan& found, const problem& asked) {
  if (found.obstacle == obstacle::none && found.weighings() <= weighings_allowed(asked)) return;
  if (asked.weighings != 0) fail_to_finish("plan", asked.weighings, found.at_least);
  give_up("a plan has a limit of {} weighings, and {}; without --best, a strategy may be shorter",
          max_weighings,
          found.obstacle == obstacle::none ? length_words(found.at_least, found.weighings())
                                           : "ours would take far more");
}

std::vector<listed_weighing> weighings_of(const detail::shortest_plan& found, const problem& asked) {
  require_short(found, asked);
  const decision_tree<> chain = detail::chain_of(found.rows, asked);
  std::vector<listed_weighing> pans;
  for (std::size_t step = 0; step != chain.steps(); ++step)
    pans.push_back(listed_weighing::of(chain.weighing(step)));
  return pans;
}

}  // namespace

void require_weighable(const question& posed) {
  if (const obstacle found = obstacle_in(posed.puzzle->puzzle(), posed.asked); found != obstacle::none)
    fail_with(found, posed.asked);
  require_displayable(posed);
  warn_of_other_unit(posed);
}

procedure solve_puzzle(const question& posed, const std::vector<listed_weighing>& log) {
  if (log.empty()) require_weighable(posed);  // as reading a log has done
  const case_list cases = posed.cases();
  require_solvable(posed, cases, position_after(cases, log).open);
  return finish_strategy(posed, cases, {.log = log});
}

procedure plan_puzzle(const question& posed) {
  require_weighable(posed);
  if (!detail::allows_a_plan(posed.asked))
    give_up("a fixed plan allows for wrong readings only on a balance; leave out --best to get a strategy");
  if (posed.asked.weighings > max_weighings) fail_with(obstacle::weighings_out_of_range, posed.asked);
  const case_list cases = posed.cases();
  require_solvable(posed, cases, model::all_open(cases));
  const detail::shortest_plan found{cases, detail::usual_plan_effort};
  if (found.obstacle == obstacle::no_room_on_pan) fail_for_room(posed.asked, detail::span_of(cases));
  const int shorter = std::min(found.obstacle == obstacle::none ? found.weighings() - 1 : max_weighings,
                               weighings_allowed(posed.asked));
  const auto borrowed = shorter < found.at_least ? std::nullopt : borrowed_plan(posed, shorter);
  procedure plan = verified_plan(posed, borrowed ? *borrowed : weighings_of(found, posed.asked));
  plan.note_bound(found.at_least);
  return plan;
}

}  // namespace counterfeit::generator
