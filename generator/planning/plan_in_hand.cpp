#include "planning/plan_in_hand.hpp"

#include <algorithm>
#include <vector>

#include <counterfeit/fixed/parting.hpp>
#include <counterfeit/fixed/row_choice.hpp>
#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/problem/easier.hpp>

#include "planning/build.hpp"
#include "search/found_plan.hpp"

namespace counterfeit::generator {

plan_in_hand::plan_in_hand(const problem& asked) : asked_{asked}, needed_{proven_length::of_plans(asked)} {}

bool plan_in_hand::offer(std::optional<runtime_plan> plan) {
  if (!plan || plan->weighings() >= weighings()) return false;
  plan_ = plan->problem() == asked_ ? std::move(*plan) : runtime_plan{matrix_plan<>{asked_, *plan}};
  return true;
}

void plan_in_hand::try_every_row() {
  constexpr coin_number most_coins = 8;
  constexpr std::uint64_t most_cases = 1000;
  constexpr std::size_t most_rows = 640;
  constexpr std::uint64_t work_of_a_try = 40'000'000;
  constexpr std::uint64_t work_of_a_proof = 3'000'000;
  if (asked_.coins > most_coins || needed_.rules_out(max_weighings)) return;
  if (plan_attempt ready = try_stock_or_build(asked_); ready.obstacle == obstacle::none)
    offer(std::move(ready.plan));

  // A plan is a strategy too, so what rules those out holds here.
  const case_list cases = case_list::of(asked_);
  for (int tried = needed_.weighings(); !is_proven_best() && tried == needed_.weighings(); ++tried)
    needed_ = needed_.after_trying_strategies(cases, position::at_start(cases), tried, work_of_a_proof);
  if (is_proven_best() || cases.size() > most_cases) return;
  const detail::row_rules rules{cases};
  detail::row_choice choice{rules, most_rows};
  while (!is_proven_best()) {
    const detail::finding got = choice.run(weighings() - 1, work_of_a_try);
    needed_ = needed_.with(got, weighings() - 1);
    if (got != detail::finding::found) return;
    offer(runtime_plan{verified_rows(asked_, choice.rows())});
  }
}

int plan_in_hand::try_parting() {
  constexpr std::uint64_t cases_weighed = 200'000;
  const case_list cases = case_list::of(asked_);
  const detail::row_rules rules{cases};
  detail::load_rows rows;
  if (detail::parting_search{rules, cases_weighed}.run(rows) != obstacle::none) return 0;
  const auto found = static_cast<int>(rows.size());
  if (found <= max_weighings) offer(runtime_plan{verified_rows(asked_, rows)});
  return found;
}

bool plan_in_hand::may_lend(const problem& harder) const {
  return !is_proven_best() && obstacle_in(harder) == obstacle::none && is_solvable(harder) &&
         weighings_needed(harder) < weighings();
}

void plan_in_hand::borrow(const std::function<std::optional<runtime_plan>(const problem&)>& search) {
  constexpr std::size_t most_lenders = 64;
  std::vector<problem> lenders{asked_};
  for (std::size_t at = 0; at < lenders.size(); ++at)
    each_harder(problem{lenders[at]}, [&](const problem& harder) {
      if (lenders.size() == most_lenders || !may_lend(harder) || std::ranges::count(lenders, harder) != 0)
        return;
      lenders.push_back(harder);
      if (plan_attempt ready = try_stock_or_build(harder); ready.obstacle == obstacle::none)
        offer(std::move(ready.plan));
    });

  // A search for an easier problem may be less lucky only where the two are close.
  each_harder(asked_, [&](problem harder) {
    const bool is_close = harder.reference != asked_.reference || harder.exactly != asked_.exactly ||
                          (asked_.pan_limit != 0 && harder.pan_limit != asked_.pan_limit) ||
                          (asked_.fakes == 1 && harder.direction != asked_.direction);
    for (harder.weighings = weighings() - 1; is_close && may_lend(harder) && offer(search(harder));)
      harder.weighings = weighings() - 1;
  });
}

}  // namespace counterfeit::generator
