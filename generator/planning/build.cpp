#include "planning/build.hpp"

#include <counterfeit/two_fakes.hpp>

#include "base/failure.hpp"
#include "frozen/search.hpp"
#include "planning/causes.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

/// Says so before a search that is long. The times go by the number of cases, as in docs/performance.md.
void announce_search(const problem& asked) {
  struct estimate {
    int fakes;
    std::uint64_t past_cases;
    std::string_view time;
  };
  constexpr estimate longest_first[] = {{4, 180'000, "three minutes or far more, and may end with none"},
                                        {4, 30'000, "from seconds to three minutes"},
                                        {3, 300'000, "about a minute"},
                                        {2, 500'000, "about 10 seconds"}};
  for (const auto& [fakes, past_cases, time] : longest_first)
    if (asked.fakes == fakes && case_count(asked) > past_cases)
      return warn("searching for this plan takes {}; --adaptive is quicker, and needs fewer weighings",
                  std::string_view{time});
}

/// The coins that `asked.weighings` alone stands for, where only a search can tell.
coin_number searched_size(const problem& asked) {
  require_searchable_weighings(asked);
  // Besides the stock, the few coins that need no weighing or only a reference coin need no search.
  const coin_number known = detail::most_coins_up_to(
      asked.fakes == 2 ? plan_stock::largest : detail::most_irregular_coins, asked, two_fake_stock);
  const coin_number coins = search_capacity(asked, known);
  if (coins == 0) fail_with(obstacle::too_few_weighings, asked);
  return coins;
}

}  // namespace

bool has_searchable_weighings(const problem& asked) { return asked.weighings <= max_searched_capacity; }

void require_searchable_weighings(const problem& asked) {
  if (!has_searchable_weighings(asked))
    refuse("with --fakes {}, --weighings alone goes up to {}; give --coins instead", asked.fakes,
           max_searched_capacity);
}

plan_attempt try_stock_or_build(const problem& asked) { return try_make_plan(asked, two_fake_stock); }

bool needs_pinned_search(const problem& asked) {
  if (asked.fakes == 1 || asked.reads_sums()) return false;
  const obstacle found = try_stock_or_build(asked).obstacle;
  return found == obstacle::needs_search || found == obstacle::too_many_cases;
}

runtime_plan ready_plan(const problem& asked) {
  plan_attempt tried = try_stock_or_build(asked);
  if (tried.obstacle != obstacle::none) fail_with(tried.obstacle, asked);
  if (asked.fakes > 1 && !asked.reads_sums() && !verify(tried.plan))
    refuse("the stored plan is damaged; reinstall counterfeit");
  return std::move(tried.plan);
}

runtime_plan searched_plan(const problem& asked) {
  if (asked.coins == 0) {
    const problem sized = asked.with_coins(searched_size(asked));
    return needs_pinned_search(sized) ? searched_plan(sized) : ready_plan(sized);
  }
  if (case_count(asked) > max_searched_cases) {
    coin_number most = 1;
    while (case_count(asked.with_coins(most + 1)) <= max_searched_cases) ++most;
    give_up(
        "plans are searched for up to {} cases, which with these options is {} coins; split the coins into "
        "batches",
        max_searched_cases, most);
  }
  const int limit = asked.weighings == 0 ? max_searched_weighings : asked.weighings;
  if (limit < weighings_needed(asked)) fail_with(obstacle::too_many_coins, asked);
  std::optional<matrix_plan<>> found = searched_plan_within(asked, limit);
  if (!found && asked.weighings != 0) fail_with(obstacle::too_many_coins, asked);
  if (!found) give_up("the search found no plan within its limit of {} weighings", max_searched_weighings);
  return runtime_plan{std::move(*found)};
}

std::optional<matrix_plan<>> searched_plan_within(const problem& asked, int weighings) {
  announce_search(asked);
  return search_plan(asked.with_coins(asked.coins), weighings);
}

std::optional<coin_number> ready_capacity(const problem& asked) {
  const plan_attempt tried = try_stock_or_build(asked);
  return tried.obstacle == obstacle::none ? tried.plan.coins() : 0;
}

// With up to three fakes, it has always ended well within its limit.
bool surely_has_searched_plan(const problem& asked) {
  constexpr std::uint64_t most_cases_of_four_fakes = 30'000;
  return asked.coins != 0 && asked.weighings == 0 &&
         case_count(asked) <= (asked.fakes < 4 ? max_searched_cases : most_cases_of_four_fakes);
}

}  // namespace counterfeit::generator
