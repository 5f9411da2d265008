#include <counterfeit/fixed/shortest_plan.hpp>
#include <counterfeit/strategy/shortest_tree.hpp>

#include "planning/borrowed_plan.hpp"
#include "planning/build_strategy.hpp"
#include "planning/causes.hpp"
#include "planning/digital/build_digital.hpp"
#include "planning/solvability.hpp"

namespace counterfeit::generator {
namespace {

std::optional<decision_tree<>> chain_within(const question& posed, const case_list& cases, int most) {
  if (cases.is_of_problem()) {
    if (cases.problem().fakes == 1) return std::nullopt;
    const auto plan = search_digital_plan(cases.problem(), most).pans;
    return plan ? std::optional{as_chain(*plan)} : std::nullopt;
  }
  const detail::shortest_plan plan{cases, detail::usual_plan_effort(cases), {.longest = most}};
  const bool fits = plan.obstacle == obstacle::none && plan.weighings() <= most;
  if (const auto borrowed = borrowed_plan(posed, fits ? plan.weighings() - 1 : most))
    return as_chain(*borrowed);
  return fits ? std::optional{detail::chain_of(plan.rows, cases.problem())} : std::nullopt;
}

/// For several fakes or a puzzle, a fixed plan may be the shorter.
void borrow_plan(const question& posed, const case_list& cases, const position& now, tree_attempt& found) {
  const problem& asked = cases.problem();
  const int most =
      std::min(found.obstacle == obstacle::none ? found.weighings - 1 : strategy_weighings_allowed(asked),
               max_weighings);
  if (!asked.has_one_pan() || most < found.at_least || asked.errors() != 0) return;
  const std::optional<decision_tree<>> plan = chain_within(posed, cases, most);
  if (!plan) return;
  found.tree = detail::tree_copy{*plan, cases}.tree_for(now.open);
  found.weighings = found.tree.weighings();
  found.obstacle = obstacle::none;
  detail::conclude_or_fail(found.tree, cases, now.open, lone_search{});
}

/// The library does this only for cases of one's own, to keep the search for a problem within a
/// compiler's limit.
void judge_each_weighing(const case_list& cases, const position& now, tree_attempt& found) {
  const std::optional<problem> rules = with_few_pans(cases.problem());
  if (!cases.is_of_problem() || !rules) return;
  detail::try_to_better(found, strategy_weighings_allowed(cases.problem()), [&](int most) {
    lone_search helper;
    tree_attempt judged = detail::find_shortest(cases.under(*rules), now, most, helper);
    if (*rules != cases.problem()) judged.at_least = 0;  // it has not tried the larger counts
    if (judged.obstacle == obstacle::none) detail::conclude_or_fail(judged.tree, cases, now.open, helper);
    return judged;
  });
}

}  // namespace

procedure build_digital_strategy(const problem& asked) {
  if (asked.coins == 0 && !detail::group_splitter::serves(asked))
    return for_most_coins(asked, build_digital_strategy);
  if (asked.coins == 0)
    return build_digital_strategy(asked.with_coins(capacity_in_portions(asked, counting_capacity)));
  if (is_solvable(asked)) require_displayable({asked});
  if (asked.has_only_fakes()) {  // for which no obstacle tells whether the display will do
    const case_list cases = case_list::of(asked);
    require_solution({asked}, {}, cases, model::all_open(cases));
  }
  const obstacle found = obstacle_to_strategy(asked.with_coins(asked.coins));
  if (found == obstacle::past_max_weighings) fail_for_length(asked, proven_length::of_strategies(asked));
  if (found != obstacle::none) fail_with(found, asked);
  return finish_strategy({asked}, case_list::of(asked));
}

bool surely_has_digital_strategy(const problem& asked, std::uint64_t& work_left) {
  constexpr std::uint64_t work_per_outcome = 1000;
  const problem sized =
      asked.coins != 0 ? asked : asked.with_coins(capacity_in_portions(asked, counting_capacity));
  if (obstacle_to_strategy(sized) != obstacle::none || !detail::has_room(asked, asked.span())) return false;
  if (detail::group_splitter::serves(asked))
    return counting_bound(detail::portioning_for_groups(sized).counted) <= strategy_weighings_allowed(asked);
  const std::uint64_t outcomes = detail::ways_in(sized, counting_bound(sized));
  if (asked.coins == 0 || outcomes > work_left / work_per_outcome) return false;
  work_left -= outcomes * work_per_outcome;
  const case_list cases = case_list::of(detail::roomiest_portioning(asked, asked.span()).counted);
  const detail::search_result found =
      detail::ranked_search{cases, position::at_start(cases), detail::most_readings(cases)}.first_tree();
  return found.is == detail::finding::found && found.weighings <= strategy_weighings_allowed(asked);
}

std::optional<coin_number> digital_strategy_capacity(const problem& asked) {
  std::uint64_t no_search = 0;
  return surely_has_digital_strategy(asked, no_search)
             ? std::optional{capacity_in_portions(asked, counting_capacity)}
             : std::nullopt;
}

void shorten_digital_strategy(const question& posed, const case_list& cases, const position& now,
                              tree_attempt& found) {
  judge_each_weighing(cases, now, found);
  borrow_plan(posed, cases, now, found);
}

}  // namespace counterfeit::generator
