#include "planning/plan_in_hand.hpp"

#include <algorithm>
#include <vector>

#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/too_few.hpp>

#include "planning/build.hpp"
#include "search/row_choice.hpp"

namespace counterfeit::generator {

plan_in_hand::plan_in_hand(const problem& asked) : asked_{asked}, at_least_{weighings_needed(asked)} {}

bool plan_in_hand::offer(std::optional<runtime_plan> plan) {
  if (!plan || plan->weighings() >= weighings()) return false;
  plan_ = plan->problem() == asked_ ? std::move(*plan) : runtime_plan{matrix_plan<>{asked_, *plan}};
  return true;
}

void plan_in_hand::try_every_row() {
  constexpr std::uint64_t work_of_a_try = 40'000'000;
  constexpr std::uint64_t work_of_a_proof = 3'000'000;
  if (asked_.coins > most_coins_in_rows || at_least_ > max_weighings) return;
  if (plan_attempt ready = try_stock_or_build(asked_); ready.obstacle == obstacle::none)
    offer(std::move(ready.plan));

  // A plan is a strategy too, so what rules those out holds here.
  const case_list cases = case_list::of(asked_);
  while (!is_proven_best() && is_proven_too_few(cases, position::at_start(cases), at_least_, work_of_a_proof))
    ++at_least_;
  while (!is_proven_best()) {
    chosen_rows found = choose_rows(asked_, weighings() - 1, work_of_a_try);
    if (found.is_ruled_out) at_least_ = weighings();
    if (!found.plan) return;
    offer(runtime_plan{std::move(*found.plan)});
  }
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
