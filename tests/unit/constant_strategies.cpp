#include "support/adaptive_scale.hpp"
#include "support/catch.hpp"

namespace constant_strategies_test {

using namespace counterfeit;

namespace {

constexpr auto twelve = strategy_for<problem{.coins = 12}>;
static_assert(twelve.weighings() == 3 && verify(twelve) && twelve.decode("BBB").is_genuine());
constexpr auto seven =
    strategy_for<problem{.coins = 7, .direction = direction::light, .fakes = 2, .exactly = true}>;
static_assert(seven.weighings() == 3 && verify(seven));
static_assert(run_on(twelve, [](run_pan left, run_pan right) {
                return left.contains(7) ? tilt::left : right.contains(7) ? tilt::right : tilt::level;
              }) == heavy(7));

constexpr problem nine{.coins = 9, .direction = direction::light, .exactly = true};
constexpr auto first = versus({1, 2, 3}, {4, 5, 6});
constexpr auto sound =
    weigh(first, if_left(weigh(versus({4}, {5}), if_left(light(5)), if_level(heavy_or_light(6)))),
          if_right(versus({1}, {2})), if_level(versus({7}, {8})));
constexpr auto mine = strategy_from<nine, sound>;
static_assert(verify(mine) && mine.decode("LB") == light(6) && mine.decode("BR") == light(7));

constexpr auto unfinished = weigh(first, if_left(versus({4}, {5})), if_right(versus({1}, {2})));
static_assert(!verify(strategy_from<nine, unfinished>));
static_assert(verify(strategy_from<nine, unfinished>).first_fault.after == outcome{tilt::level});
constexpr auto hasty = weigh(first, if_left(weigh(versus({4}, {5}), if_left(light(4)))));
static_assert(verify(strategy_from<nine, hasty>).first_fault.kind == branch_fault_kind::wrong_verdict);
constexpr auto lopsided = weigh(first, if_left(versus({4, 6}, {5})));
static_assert(verify(strategy_from<nine, lopsided>).first_fault.kind == branch_fault_kind::unequal_pans);
constexpr auto borrowing = weigh(versus({1}, {reference_coin}));
static_assert(verify(strategy_from<nine, borrowing>).first_fault.kind == branch_fault_kind::unknown_coin);

}  // namespace

TEST_CASE("Strategies made while compiling hold on a real scale", "[constant_strategies]") {
  CHECK(simulated::mistake_of_strategy(twelve).empty());
  CHECK(simulated::mistake_of_strategy(seven).empty());
  CHECK(simulated::mistake_of_strategy(mine).empty());
}

TEST_CASE("The search gives the same tree while compiling as at run time", "[constant_strategies]") {
  const strategy<> twin = make_strategy(seven.problem());
  REQUIRE(twin.tree().steps() == seven.tree().steps());
  for (std::size_t step = 0; step < twin.tree().steps(); ++step)
    CHECK(to_string(twin.tree().pan(step, side::right)) == to_string(seven.tree().pan(step, side::right)));
}

TEST_CASE("A fault prints with its branch", "[constant_strategies]") {
  CHECK(to_string(verify(strategy_from<nine, hasty>).first_fault) ==
        "after LL, the verdict is 4 light, but 5 light gives these readings");
  CHECK(to_string(verify(strategy_from<nine, unfinished>).first_fault) ==
        "after B, 3 cases are left, among them 7 light, or else 8 light");
}

}  // namespace constant_strategies_test
