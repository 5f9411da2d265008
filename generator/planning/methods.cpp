#include "planning/methods.hpp"

#include <algorithm>

#include <counterfeit/strategy/tree_bounds.hpp>

#include "planning/build.hpp"
#include "planning/build_puzzle.hpp"
#include "planning/build_strategy.hpp"
#include "planning/build_unpinned.hpp"
#include "planning/digital/build_digital.hpp"
#include "planning/method_words.hpp"
#include "subject/problem_options.hpp"

namespace counterfeit::generator {
namespace {

std::optional<coin_number> no_quick_capacity(const problem& /*asked*/) { return std::nullopt; }

constexpr method methods[] = {
    // Puzzles, of which only a search can tell anything.
    {.serves = [](const request& wanted) { return wanted.puzzle != nullptr; },
     .obstacle_to = detail::misuse_in,
     .bound = [](const problem& /*asked*/) { return 0; },
     .solve =
         [](const request& wanted) {
           const question posed{wanted.asked, wanted.puzzle};
           return wanted.kind == answer_kind::strategy ? solve_puzzle(posed) : plan_puzzle(posed);
         },
     .surely_solves = [](const problem& /*asked*/, std::uint64_t& /*work_left*/) { return false; },
     .quick_capacity = no_quick_capacity,
     .words = puzzle_method_words,
     .shorten = shorten_digital_strategy},

    // For one pan: a formula for one fake, and else a search.
    digital_strategies,
    digital_plans,

    // Pinned plans that are built by a formula or stored.
    {.serves = [](const request& wanted) { return is_pinned(wanted) && !needs_pinned_search(wanted.asked); },
     .obstacle_to = obstacle_in,
     .bound = weighings_needed,
     .solve = [](const request& wanted) { return procedure{ready_plan(wanted.asked)}; },
     .surely_solves =
         [](const problem& asked, std::uint64_t& /*work_left*/) {
           return try_stock_or_build(asked).obstacle == obstacle::none;
         },
     .quick_capacity = ready_capacity,
     .words = ready_plan_words},

    // Pinned plans for several fakes, which are annealed in a way that never changes.
    {.serves = is_pinned,
     .obstacle_to = obstacle_in,
     .bound = weighings_needed,
     .solve = [](const request& wanted) { return procedure{searched_plan(wanted.asked)}; },
     .surely_solves = [](const problem& asked,
                         std::uint64_t& /*work_left*/) { return surely_has_searched_plan(asked); },
     .quick_capacity = no_quick_capacity,
     .words = annealed_plan_words},

    // Plans for unequal fakes or small pans, and the best plans.
    {.serves = [](const request& wanted) { return wanted.kind != answer_kind::strategy; },
     .obstacle_to = obstacle_in,
     .bound = weighings_needed,
     .solve = build_unpinned_plan,
     .surely_solves = surely_has_unpinned_plan,
     .quick_capacity = no_quick_capacity,
     .words = unpinned_plan_words},

    // The library's search for trees.
    {.serves = [](const request& wanted) { return wanted.kind == answer_kind::strategy; },
     .obstacle_to = out_of_range_in,
     .bound = detail::strategy_bound,
     .solve = [](const request& wanted) { return build_strategy(wanted.asked); },
     .surely_solves = surely_has_strategy,
     .quick_capacity = strategy_capacity,
     .words = strategy_words},
};

}  // namespace

bool is_pinned(const request& wanted) {
  return wanted.kind == answer_kind::plan && unpinned_flags(wanted.asked).empty();
}

const method& method_for(const request& wanted) {
  return *std::ranges::find_if(methods, [&](const method& each) { return each.serves(wanted); });
}

}  // namespace counterfeit::generator
