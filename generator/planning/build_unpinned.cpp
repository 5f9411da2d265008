#include "planning/build_unpinned.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include <counterfeit/problem/easier.hpp>

#include "planning/build.hpp"
#include "planning/causes.hpp"
#include "planning/plan_in_hand.hpp"

namespace counterfeit::generator {
namespace {

using found_plan = std::optional<runtime_plan>;

/// The plan for `asked.coins` in at most `asked.weighings`, with one try at that size.
found_plan plan_within(const problem& asked, detail::plan_effort effort) {
  if (!is_solvable(asked) || weighings_needed(asked) > asked.weighings) return std::nullopt;
  if (plan_attempt tried = try_stock_or_build(asked); tried.obstacle == obstacle::none)
    return std::move(tried.plan);
  if (!can_search(asked)) return std::nullopt;
  plan_in_hand held{asked.with_coins(asked.coins)};
  held.search(effort, asked.weighings);
  return held.weighings() <= asked.weighings ? held.plan() : std::nullopt;
}

/// The pinned plan that takes a search, if it has at most so many weighings and serves this problem, whose
/// pan limit may limit nothing.
found_plan pinned_rival(const problem& asked, int weighings) {
  problem unlimited = asked;
  unlimited.pan_limit = 0;
  if (asked.has_unequal_fakes() || !asked.pan_holds(detail::fullest_pan(asked)) ||
      !needs_pinned_search(unlimited) || (asked != unlimited && !surely_has_searched_plan(unlimited)))
    return std::nullopt;
  const std::optional<matrix_plan<>> pinned = searched_plan_within(unlimited, weighings);
  return pinned ? found_plan{matrix_plan<>{asked, *pinned}} : std::nullopt;
}

/// Searches on from a plan that is built or stored, if there is one.
void shorten(plan_in_hand& held, const problem& asked, bool wants_best) {
  const detail::plan_effort effort = detail::usual_plan_effort(asked);
  if (wants_best) held.borrow_ready();
  held.search(effort);
  if (!wants_best || held.is_proven_best()) return;
  held.borrow_searched({effort.most_rows, effort.for_a_glance()});
  // Up to this, the pinned search would be most of the wait. tests/lengths.txt has each count of coins and
  // fakes, with a length that is no more than the pinned one.
  constexpr coin_number few_coins = 12;
  if (asked.coins > few_coins && held.offer(pinned_rival(asked, held.weighings() - 1))) held.search(effort);
}

/// The plan for the most coins found within `asked.weighings`. Halving with short searches comes near, and
/// whole ones climb on in strides that shrink. A count may fail where the next ones do not, so it ends only
/// when three in a row have.
found_plan plan_for_weighings(problem asked, bool wants_best) {
  constexpr coin_number most_failures = 3;
  found_plan best;
  if (plan_attempt tried = try_stock_or_build(asked); tried.obstacle == obstacle::none)
    best = std::move(tried.plan);
  if (best && !wants_best) return best;
  const coin_number bound = proven_capacity(asked);
  const auto most = [&] { return best ? best->coins() : 0; };
  const auto serves = [&](coin_number coins, bool is_brief) {
    asked.coins = coins;
    const detail::plan_effort effort = detail::usual_plan_effort(asked);
    if (found_plan plan = plan_within(asked, is_brief ? effort.for_a_start() : effort))
      best = std::move(plan);
    return most() == coins;
  };
  for (coin_number coins = most() + 1; coins <= std::min(bound, detail::most_irregular_coins); ++coins)
    serves(coins, /*is_brief=*/true);
  for (coin_number too_many = bound + 1; most() + 1 < too_many;)
    if (const coin_number middle = most() + (too_many - most()) / 2; !serves(middle, /*is_brief=*/true))
      too_many = middle;
  std::set<coin_number> tried;
  const auto climbs_by = [&](coin_number stride) {
    const coin_number coins = most() + stride;
    return coins <= bound && tried.insert(coins).second && serves(coins, /*is_brief=*/false);
  };
  for (coin_number stride = most() / 24; stride > most_failures;)
    if (!climbs_by(stride)) stride /= 2;
  for (coin_number stride = most_failures; stride != 0;)
    stride = climbs_by(stride) ? most_failures : stride - 1;
  return best;
}

}  // namespace

procedure build_unpinned_plan(const request& wanted) {
  const problem& asked = wanted.asked;
  const bool wants_best = wanted.kind == answer_kind::best_plan;
  if (asked.coins == 0) {
    if (asked.fakes > 1) require_searchable_weighings(asked);
    found_plan plan = plan_for_weighings(asked, wants_best);
    if (!plan) fail_with(obstacle::too_few_weighings, asked);
    return procedure{std::move(*plan)};
  }
  if (!is_solvable(asked)) fail_with(obstacle::too_few_coins, asked);
  const problem sized = asked.with_coins(asked.coins);
  const int limit = asked.weighings == 0 ? max_weighings : asked.weighings;
  if (asked.weighings != 0 && limit < weighings_needed(asked)) fail_with(obstacle::too_many_coins, asked);

  plan_in_hand held{sized};
  plan_attempt ready = try_stock_or_build(sized);
  if (ready.obstacle == obstacle::too_few_coins || ready.obstacle == obstacle::too_many_cases)
    fail_with(ready.obstacle, sized);
  const bool is_ready = ready.obstacle == obstacle::none && held.offer(std::move(ready.plan));
  if (!held.needed().rules_out(limit) && !held.is_proven_best()) {
    if (!can_search(sized) && !is_ready)
      give_up("with these options, that is too many coins to search for a plan; split them into batches");
    if (can_search(sized) && (wants_best || !is_ready || !detail::has_room_in_any_pan(sized)))
      shorten(held, sized, wants_best);
  }
  // A shorter search may be luckier. Advice and `capacity` promise what theirs found, so those are run again.
  const auto lacks_plan = [&] { return held.weighings() > limit && !held.needed().rules_out(limit); };
  const detail::plan_effort usual = detail::usual_plan_effort(asked);
  problem limited = asked;
  limited.weighings = limit;
  if (lacks_plan()) held.offer(plan_within(limited, detail::glancing_plan_effort));
  for (const detail::plan_effort effort : {usual.for_a_start(), usual})
    if (lacks_plan() && asked.weighings != 0) held.offer(plan_within(limited, effort));
  // Whoever forgets an idle pan limit gets the pinned plan, so that is the one to give.
  if (found_plan pinned = wants_best ? std::nullopt : pinned_rival(sized, std::min(held.weighings(), limit)))
    return procedure{std::move(*pinned)};
  if (held.weighings() <= limit) return std::move(held).best();
  if (asked.weighings != 0) fail_for_weighings("plan", asked, held.needed());
  fail_for_plan_length(asked, held.shortest_found());
}

bool surely_has_unpinned_plan(const problem& asked, std::uint64_t& work_left) {
  constexpr std::uint64_t most_cases_at_a_glance = 5000;
  constexpr std::uint64_t work_of_a_glance = 2 * detail::glancing_plan_effort.work;
  if (asked.coins == 0 && asked.fakes > 1 && !has_searchable_weighings(asked)) return false;
  if (try_stock_or_build(asked).obstacle == obstacle::none) return true;
  if (asked.coins == 0 || !is_solvable(asked) || case_count(asked) > most_cases_at_a_glance ||
      work_left < work_of_a_glance)
    return false;
  problem limited = asked;
  limited.weighings = weighings_allowed(asked);
  if (weighings_needed(asked) > limited.weighings) return false;
  work_left -= work_of_a_glance;
  return plan_within(limited, detail::glancing_plan_effort).has_value();
}

}  // namespace counterfeit::generator
