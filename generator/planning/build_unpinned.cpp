#include "planning/build_unpinned.hpp"

#include <algorithm>
#include <optional>

#include <counterfeit/verify/verify.hpp>

#include "planning/build.hpp"
#include "planning/causes.hpp"
#include "planning/plan_in_hand.hpp"
#include "search/column_choice.hpp"
#include "search/mending.hpp"
#include "search/search.hpp"

namespace counterfeit::generator {
namespace {

using found_plan = std::optional<runtime_plan>;

found_plan as_found(std::optional<matrix_plan<>> plan) {
  return plan ? found_plan{std::move(*plan)} : std::nullopt;
}

/// The work for one try at several fakes: under a second for the usual effort, and three times that for the
/// best.
std::uint64_t budget_for(const problem& asked, effort wanted) {
  constexpr std::uint64_t usual = 20'000'000;
  constexpr std::uint64_t cases_in_cache = 100'000;
  const bool is_slow = case_count(asked) > cases_in_cache || (asked.unequal && asked.fakes > 2);
  return (wanted == effort::best     ? 3 * usual
          : wanted == effort::glance ? usual / 8
                                     : usual) /
         (is_slow ? 3 : 1);
}

bool can_search(const problem& asked) {
  if (asked.fakes > 1) return case_count(asked) <= max_searched_cases;
  return asked.coins <= max_chosen_columns &&
         verification_work(asked, max_weighings) <= max_verification_work;
}

/// The plan that the problem would have without the unpinned options, if it serves with them too.
found_plan pinned_plan(const problem& asked, effort wanted) {
  plan_attempt tried = try_stock_or_build(asked);
  if (tried.obstacle == obstacle::none) return std::move(tried.plan);
  const bool serves = !asked.has_unequal_fakes() && detail::has_room_in_any_pan(asked);
  if (tried.obstacle == obstacle::needs_search && serves && wanted == effort::best)
    return searched_plan(asked);
  if (tried.obstacle == obstacle::too_few_coins || tried.obstacle == obstacle::too_many_cases)
    fail_with(tried.obstacle, asked);
  return std::nullopt;
}

/// The pinned plan that takes a search, if the pan limit limits nothing. Whoever forgets that limit gets this
/// one.
found_plan plan_without_idle_limit(const problem& asked, effort wanted) {
  const coin_number fullest_pan = (asked.coins + (asked.reference ? 1 : 0)) / 2;
  if (wanted != effort::usual || asked.has_unequal_fakes() || !asked.pan_holds(fullest_pan))
    return std::nullopt;
  problem unlimited = asked;
  unlimited.pan_limit = 0;
  if (!needs_pinned_search(unlimited) || !surely_has_searched_plan(unlimited)) return std::nullopt;
  return runtime_plan{matrix_plan<>{asked, searched_plan(unlimited)}};
}

/// The first plan for one fake, from the bound up to `most` weighings.
found_plan shortest_for_one_fake(const problem& asked, int most) {
  for (int weighings = weighings_needed(asked); weighings <= most; ++weighings)
    if (auto plan = choose_columns(asked, weighings, effort::usual)) return as_found(std::move(plan));
  return std::nullopt;
}

/// A plan for several fakes in this many weighings. A stored plan for a few more coins is the best start, and
/// next best a longer plan for as many.
found_plan plan_for_several(const problem& asked, int weighings, const found_plan& longer, effort wanted) {
  constexpr coin_number most_dropped = 8;
  if (weighings > most_mended_weighings(asked) || weighings < weighings_needed(asked)) return std::nullopt;
  std::vector<ternary> start;
  if (longer) start = part_of(matrix_plan<>{asked, *longer}, asked.coins, weighings);
  for (coin_number more = 1; more <= most_dropped; ++more) {
    const plan_attempt larger = try_stock_or_build(asked.with_coins(asked.coins + more));
    if (larger.obstacle != obstacle::none || larger.plan.weighings() > weighings) continue;
    start = part_of(matrix_plan<>{larger.plan.problem(), larger.plan}, asked.coins, weighings);
    break;
  }
  return as_found(mended(asked, weighings, start, budget_for(asked, wanted)));
}

/// Takes one weighing after another off a plan, as long as it can be mended.
runtime_plan shortened(runtime_plan plan, effort wanted) {
  while (found_plan shorter = plan_for_several(
             plan.problem(), std::min(plan.weighings() - 1, most_mended_weighings(plan.problem())), plan,
             wanted))
    plan = std::move(*shorter);
  return plan;
}

found_plan shortest_for_several(const problem& asked, found_plan plan, effort wanted) {
  if (!plan) {
    // Far above the bound a plan comes at once, so the search comes down from there.
    const int most = most_mended_weighings(asked);
    plan = plan_for_several(asked, std::min(3 * weighings_needed(asked), most), plan, effort::usual);
    if (!plan) plan = plan_for_several(asked, most, plan, effort::best);
    if (!plan) return plan;
    plan = shortened(std::move(*plan), effort::usual);
  }
  return wanted == effort::best ? shortened(std::move(*plan), wanted) : plan;
}

/// The shortest plan found for `asked.coins`, however many weighings it takes.
found_plan plan_for_coins(const problem& asked, effort wanted) {
  found_plan plan = pinned_plan(asked, wanted);
  if (plan && (wanted == effort::usual || plan->weighings() == weighings_needed(asked) || !can_search(asked)))
    return plan;
  if (weighings_needed(asked) > max_weighings) return std::nullopt;
  if (!can_search(asked))
    give_up("with these options, that is too many coins to search for a plan; split them into batches");
  if (asked.fakes > 1) return shortest_for_several(asked, std::move(plan), wanted);
  found_plan shorter = shortest_for_one_fake(asked, plan ? plan->weighings() - 1 : max_weighings);
  return shorter ? shorter : plan;
}

/// The plan for `asked.coins` in at most `asked.weighings`, with one try at that size.
found_plan plan_within(const problem& asked, effort wanted) {
  if (!is_solvable(asked) || weighings_needed(asked) > asked.weighings) return std::nullopt;
  if (plan_attempt tried = try_stock_or_build(asked); tried.obstacle == obstacle::none)
    return std::move(tried.plan);
  if (!can_search(asked)) return std::nullopt;
  const problem sized = asked.with_coins(asked.coins);
  return asked.fakes > 1 ? plan_for_several(sized, asked.weighings, std::nullopt, wanted)
                         : as_found(choose_columns(sized, asked.weighings, wanted));
}

/// The plan for the most coins found within `asked.weighings`. Halving comes near, but a count may fail where
/// the next ones do not, so those get a try too.
found_plan plan_for_weighings(problem asked, effort wanted) {
  constexpr coin_number counts_past_a_failure = 3;
  found_plan best;
  if (plan_attempt tried = try_stock_or_build(asked); tried.obstacle == obstacle::none)
    best = std::move(tried.plan);
  if (best && wanted == effort::usual) return best;
  const coin_number bound = proven_capacity(asked);
  const auto most = [&] { return best ? best->coins() : 0; };
  const auto serves = [&](coin_number coins) {
    asked.coins = coins;
    found_plan plan = plan_within(asked, wanted);
    if (plan) best = std::move(plan);
    return most() == coins;
  };
  for (coin_number coins = most() + 1; coins <= std::min(bound, detail::most_irregular_coins); ++coins)
    serves(coins);
  for (coin_number too_many = bound + 1; most() + 1 < too_many;)
    if (const coin_number middle = most() + (too_many - most()) / 2; !serves(middle)) too_many = middle;
  for (coin_number coins = most() + 2; coins <= bound && coins <= most() + counts_past_a_failure; ++coins)
    serves(coins);
  return best;
}

}  // namespace

procedure build_unpinned_plan(const problem& asked, effort wanted) {
  if (asked.coins == 0) {
    if (asked.fakes > 1) require_searchable_weighings(asked);
    found_plan plan = plan_for_weighings(asked, wanted);
    if (!plan) fail_with(obstacle::too_few_weighings, asked);
    return procedure{std::move(*plan)};
  }
  if (!is_solvable(asked)) fail_with(obstacle::too_few_coins, asked);
  const problem sized = asked.with_coins(asked.coins);
  const int limit = asked.weighings == 0 ? max_weighings : asked.weighings;
  if (asked.weighings != 0 && limit < weighings_needed(asked)) fail_with(obstacle::too_many_coins, asked);

  plan_in_hand held{sized};
  if (wanted == effort::best || !detail::has_room_in_any_pan(sized)) held.try_every_row();
  if (held.needed().rules_out(limit) && asked.weighings != 0)
    fail_for_weighings("plan", asked, held.needed());
  if (!held.is_proven_best()) held.offer(plan_for_coins(sized, wanted));
  if (wanted == effort::best && can_search(sized))
    held.borrow([](const problem& harder) { return plan_within(harder, effort::usual); });
  for (const effort each : {effort::glance, wanted})
    if (asked.weighings != 0 && held.weighings() > limit) held.offer(plan_within(asked, each));
  if (found_plan pinned = plan_without_idle_limit(sized, wanted);
      pinned && pinned->weighings() <= std::min(held.weighings(), limit))
    return procedure{std::move(*pinned)};
  int last_resort = 0;
  if (held.weighings() > max_weighings && !held.needed().rules_out(limit) && asked.errors() == 0 &&
      can_search(sized))
    last_resort = held.try_parting();
  if (held.weighings() <= limit) return std::move(held).best();
  if (asked.weighings != 0) fail_for_weighings("plan", asked, held.needed());
  fail_for_plan_length(asked, last_resort);
}

bool surely_has_unpinned_plan(const problem& asked, std::uint64_t& work_left) {
  constexpr std::uint64_t work_of_a_glance = 14'000'000;
  constexpr std::uint64_t most_cases_at_a_glance = 5000;
  if (asked.coins == 0 && asked.fakes > 1 && asked.weighings > max_searched_capacity) return false;
  if (try_stock_or_build(asked).obstacle == obstacle::none) return true;
  if (asked.coins == 0 || !is_solvable(asked) || case_count(asked) > most_cases_at_a_glance ||
      work_left < work_of_a_glance)
    return false;
  problem limited = asked;
  if (asked.weighings == 0)
    limited.weighings =
        std::min(3 * weighings_needed(asked), asked.fakes > 1 ? most_mended_weighings(asked) : max_weighings);
  if (weighings_needed(asked) > limited.weighings) return false;
  work_left -= work_of_a_glance;
  return plan_within(limited, effort::glance).has_value();
}

}  // namespace counterfeit::generator
