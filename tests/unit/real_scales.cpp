// Unequal fakes, pan limits, and the bounds for fixed plans, in the library.

#include <counterfeit/adaptive.hpp>
#include <counterfeit/two_fakes.hpp>
#include <set>
#include <vector>

#include "support/catch.hpp"

namespace real_scales_test {

using namespace counterfeit;

namespace {

// Each coin against the reference tells all, whatever the amounts.
constexpr problem two_of_three{.coins = 3, .fakes = 2, .reference = true, .unequal = true};
constexpr auto one_by_one = plan_from<two_of_three, versus({1}, {0}), versus({2}, {0}), versus({3}, {0})>;
static_assert(verify(one_by_one) &&
              table<one_by_one>[outcome{tilt::left, tilt::level, tilt::right}] == heavy(1) + light(3));

// If coins 1 and 2 are both heavy, the scale stays level only while they are alike.
constexpr problem heavy_pair{.coins = 3, .direction = direction::heavy, .fakes = 2, .exactly = true};
constexpr problem unequal_pair{
    .coins = 3, .direction = direction::heavy, .fakes = 2, .exactly = true, .unequal = true};
static_assert(verify(plan_from<heavy_pair, versus({1}, {2})>) &&
              !verify(plan_from<unequal_pair, versus({1}, {2})>));
constexpr auto chain = plan_from<unequal_pair, versus({1}, {2}), versus({2}, {3}), versus({3}, {1})>;
static_assert(verify(chain) && chain.decode("LLR") == heavy(1) + heavy(2) &&
              chain.decode("RLR") == heavy(1) + heavy(2));
static_assert(verify(strategy_for<unequal_pair>) && strategy_for<unequal_pair>.weighings() == 2);

static_assert(verify(plan_for<problem{.coins = 12, .pan_limit = 4}>));
static_assert(strategy_for<problem{.coins = 12, .pan_limit = 2}>.weighings() == 4);
static_assert(verify(plan_from<problem{.pan_limit = 1}, versus({1, 2}, {3, 4})>).first_fault.kind ==
              fault_kind::overfull_pans);
static_assert(counting_capacity({.weighings = 7, .pan_limit = 10}) == 93);
static_assert(proven_capacity({.weighings = 6, .correct_errors = 1}) == 18);

/// The sign of each way to put three fakes on the scale.
std::vector<int> tilts_of(int first, int second, int third) {
  std::vector<int> tilts;
  for (int sides = 0; sides < 27; ++sides) {
    const int sum = (sides % 3 - 1) * first + (sides / 3 % 3 - 1) * second + (sides / 9 - 1) * third;
    tilts.push_back(sum > 0 ? 1 : sum < 0 ? -1 : 0);
  }
  return tilts;
}

}  // namespace

TEST_CASE("The listed amounts show all that larger ones do", "[real_scales]") {
  std::set<std::vector<int>> listed;
  for (const model::amounts& each : model::amounts_for{3})
    listed.insert(tilts_of(each.of[0], each.of[1], each.of[2]));
  std::set<std::vector<int>> any;
  for (int all = 0; all < 12 * 12 * 12; ++all)
    any.insert(tilts_of(1 + all % 12, 1 + all / 12 % 12, 1 + all / 144));
  CHECK(listed == any);
}

TEST_CASE("The library leaves searching for plans to the generator", "[real_scales]") {
  CHECK(try_make_plan({.coins = 12, .pan_limit = 3}).obstacle == obstacle::pans_need_search);
  CHECK(try_make_plan({.coins = 12, .fakes = 2, .unequal = true}, two_fake_stock).obstacle ==
        obstacle::needs_search);
}

TEST_CASE("No plan is shorter than its proven bound", "[real_scales]") {
  for (coin_number coins = 3; coins <= 100; ++coins)
    for (int kind = 0; kind < 24; ++kind) {
      const problem asked{.coins = coins,
                          .direction = kind % 2 == 0 ? direction::either : direction::heavy,
                          .fakes = kind < 4 ? 2 : 1,
                          .exactly = kind / 2 % 2 == 1,
                          .detect_errors = kind / 4};
      const plan_attempt tried = try_make_plan(asked, two_fake_stock);
      if (tried.obstacle == obstacle::none) CHECK(tried.plan.weighings() >= weighings_needed(asked));
    }
}

}  // namespace real_scales_test
