#include "planning/planner.hpp"

#include "planning/advice.hpp"
#include "planning/build_puzzle.hpp"
#include "planning/build_strategy.hpp"
#include "planning/causes.hpp"
#include "system/search_clock.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

auto with_advice(const request& wanted, const usability& can_use, auto attempt) {
  const search_clock clock;
  try {
    return attempt();
  } catch (const dead_end& cause) {
    throw failure{cause.status(), cause.what() + (wanted.puzzle ? "" : advice_on(wanted, can_use))};
  }
}

void fail_if_ruled_out(const request& wanted) {
  if (wanted.asked.uneven_pans && !wanted.puzzle) fail_with(obstacle::uneven_pans_need_weights, wanted.asked);
  if (const obstacle found = method_for(wanted).obstacle_to(wanted.asked); found != obstacle::none)
    fail_with(found, wanted.asked);
}

}  // namespace

void require_supported(const request& wanted) {
  with_advice(wanted, {}, [&] { fail_if_ruled_out(wanted); });
}

procedure continue_from(const checked_log& log) {
  const search_clock clock;
  if (log.posed.puzzle) return solve_puzzle(log.posed, log.weighings);
  if (case_count(log.posed.asked) == 0) fail_with(obstacle::too_few_coins, log.posed.asked);
  if (judge{log.posed, log.weighings}.weight().doubt() != doubt::none)
    warn(
        "in doubt: the log has the fake further off than stated, as a wrong zero or count would; weigh a "
        "good coin to tell");
  return finish_strategy(log.posed, log.posed.cases(), {log.names, log.weighings});
}

procedure answer_to(const request& wanted, const usability& can_use) {
  if (has_no_size(wanted.asked)) fail_with(obstacle::no_size, wanted.asked);
  return with_advice(wanted, can_use, [&] {
    fail_if_ruled_out(wanted);
    if (const problem& asked = wanted.asked;
        !wanted.puzzle && !asked.knows_direction() && asked.weight != 0 && asked.offset > asked.weight)
      warn(
          "a light fake would weigh less than nothing; check --weight and --offset, or give --direction "
          "heavy");
    return method_for(wanted).solve(wanted);
  });
}

}  // namespace counterfeit::generator
