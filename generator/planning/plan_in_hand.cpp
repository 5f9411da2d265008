#include "planning/plan_in_hand.hpp"

#include <algorithm>
#include <vector>

#include <counterfeit/fixed/shortest_plan.hpp>
#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/problem/easier.hpp>
#include <counterfeit/verify/verify.hpp>

#include "planning/build.hpp"
#include "planning/checking.hpp"
#include "search/plan_rows.hpp"
#include "search/records.hpp"
#include "search/word_choice.hpp"

namespace counterfeit::generator {

bool can_search(const problem& asked) {
  constexpr std::uint64_t most_cases = 1'000'000;
  if (asked.fakes > 1) return case_count(asked) <= most_cases;
  return asked.coins <= max_chosen_words && verification_work(asked, max_weighings) <= max_verification_work;
}

plan_in_hand::plan_in_hand(const problem& asked) : asked_{asked}, needed_{proven_length::of_plans(asked)} {}

bool plan_in_hand::offer(std::optional<runtime_plan> plan) {
  if (!plan || plan->weighings() >= weighings()) return false;
  plan_ = plan->problem() == asked_ ? std::move(*plan) : runtime_plan{matrix_plan<>{asked_, *plan}};
  return true;
}

void plan_in_hand::offer_rows(const detail::load_rows& rows) {
  if (std::ssize(rows) < weighings()) plan_ = *verified_plan({asked_}, weighings_of(rows)).matrix();
}

int plan_in_hand::longest_wanted(int enough) const { return enough != 0 ? enough : weighings() - 1; }

void plan_in_hand::search(detail::plan_effort effort, int enough) {
  constexpr coin_number most_coins_by_rows = 250;  // with one fake; past that, a choice of words does better
  const auto is_done = [&] {
    return is_proven_best() || (enough != 0 && (weighings() <= enough || needed_.rules_out(enough)));
  };
  if (asked_.fakes == 1 && !is_done())
    choose_words(std::max(effort.for_a_glance(), detail::glancing_plan_effort.work), enough);
  const bool is_last_resort =
      !plan_ && enough == 0 && asked_.errors() == 0;  // to tell how long a plan would be
  if (is_done() || (asked_.fakes == 1 && asked_.coins > most_coins_by_rows && !is_last_resort)) return;

  problem weighed = asked_;
  if (!asked_.reads_sums()) weighed.scale = scale_kind::balance;  // which reads the same
  const case_list cases = case_list::of(weighed);
  if (const detail::load_rows rows = record_plan(cases, longest_wanted(enough) + 1); rows.size() != 0)
    offer_rows(rows);
  if (asked_.fakes > 1) mend_larger_plan(cases, effort.for_a_start().work, enough);
  if (is_done()) return;
  // Without `enough` every length is of use, since a refusal tells that of a plan that is too long.
  detail::plan_hints hints{
      .at_least = needed_.weighings(), .enough = enough, .longest = enough != 0 ? enough : INT32_MAX};
  if (plan_) hints.start = rows_of(*plan_, asked_.coins);
  const detail::shortest_plan found{cases, effort, std::move(hints)};
  needed_ = needed_.with(found);
  if (found.obstacle != obstacle::none) return;
  if (found.weighings() > max_weighings) too_long_ = found.weighings();
  offer_rows(found.rows);
}

/// From the bound up, since a code that is too short is soon seen to be.
void plan_in_hand::choose_words(std::uint64_t work, int enough) {
  for (int tried = enough != 0 ? enough : needed_.weighings(); tried <= longest_wanted(enough); ++tried)
    if (const auto rows = rows_from_words(asked_, tried, work + 1000 * asked_.coins))
      return offer_rows(*rows);
}

/// The stored plans are better than a short search can find. One for a few more coins lacks only even pans.
void plan_in_hand::mend_larger_plan(const case_list& cases, std::uint64_t work, int enough) {
  constexpr coin_number most_dropped = 8;
  for (coin_number more = 1; more <= most_dropped; ++more) {
    const plan_attempt larger = try_stock_or_build(asked_.with_coins(asked_.coins + more));
    if (larger.obstacle != obstacle::none || larger.plan.weighings() > longest_wanted(enough)) continue;
    const detail::row_rules rules{cases};
    detail::load_rows rows = rows_of(larger.plan, asked_.coins);
    if (detail::annealer{rules}.mend(rows, work)) offer_rows(rows);
    return;
  }
}

bool plan_in_hand::may_lend(const problem& harder) const {
  return !is_proven_best() && obstacle_in(harder) == obstacle::none && is_solvable(harder) &&
         weighings_needed(harder) < weighings();
}

void plan_in_hand::borrow_ready() {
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
}

void plan_in_hand::borrow_searched(detail::plan_effort effort) {
  // A search for an easier problem may be less lucky only where the two are close.
  each_harder(asked_, [&](const problem& harder) {
    const bool is_close = harder.reference != asked_.reference || harder.exactly != asked_.exactly ||
                          (asked_.pan_limit != 0 && harder.pan_limit != asked_.pan_limit) ||
                          (asked_.fakes == 1 && harder.direction != asked_.direction);
    for (bool has_lent = is_close && can_search(harder); has_lent && may_lend(harder);) {
      plan_in_hand lender{harder};
      lender.search(effort, weighings() - 1);
      has_lent = offer(lender.plan_);
    }
  });
}

}  // namespace counterfeit::generator
