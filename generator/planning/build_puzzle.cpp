#include "planning/build_puzzle.hpp"

#include <algorithm>

#include <counterfeit/fixed/shortest_plan.hpp>
#include <counterfeit/puzzle/cases.hpp>

#include "base/decimal.hpp"
#include "planning/borrowed_plan.hpp"
#include "planning/build_strategy.hpp"
#include "planning/causes.hpp"
#include "planning/checking.hpp"
#include "planning/solvability.hpp"
#include "subject/words.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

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

void require_short(const detail::shortest_plan& found, const problem& asked, const proven_length& needed) {
  if (found.obstacle == obstacle::none && found.weighings() <= weighings_allowed(asked)) return;
  if (asked.weighings != 0) fail_to_finish("plan", asked.weighings, needed);
  give_up("a plan has a limit of {} weighings, and {}; without --best, a strategy may be shorter",
          max_weighings,
          found.obstacle == obstacle::none ? needed.length_words(found.weighings())
                                           : "the search found none within it");
}

/// The weighings of the shortest plan found, and what is proven of it.
std::pair<std::vector<listed_weighing>, proven_length> shortest_for(const question& posed) {
  const case_list cases = posed.cases();
  const model::open_cases all = model::all_open(cases);
  require_solution(posed, {}, cases, all);
  const detail::shortest_plan found{cases, detail::usual_plan_effort(cases)};
  if (found.obstacle == obstacle::no_room_on_pan) fail_for_room("plan");
  const proven_length needed = proven_length::of(cases, all).with(found);
  const int shorter = std::min(found.obstacle == obstacle::none ? found.weighings() - 1 : max_weighings,
                               weighings_allowed(posed.asked));
  if (auto borrowed = needed.rules_out(shorter) ? std::nullopt : borrowed_plan(posed, shorter))
    return {std::move(*borrowed), needed};
  require_short(found, posed.asked, needed);
  return {weighings_of(found.rows), needed};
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
  require_real_weights(posed);
  return finish_strategy(posed, posed.cases(), {.log = log});
}

procedure plan_puzzle(const question& posed) {
  require_weighable(posed);
  if (!detail::allows_a_plan(posed.asked))
    give_up("a fixed plan allows for wrong readings only on a balance; leave out --best to get a strategy");
  if (posed.asked.weighings > max_weighings) fail_with(obstacle::weighings_out_of_range, posed.asked);
  require_real_weights(posed);
  const auto [pans, needed] = shortest_for(posed);
  procedure plan = verified_plan(posed, pans);
  plan.note_proof(needed);
  return plan;
}

}  // namespace counterfeit::generator
