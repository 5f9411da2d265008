// What a user's scale may return, and what it may not.

#include <algorithm>
#include <counterfeit/puzzle.hpp>
#include <counterfeit/two_fakes.hpp>  // which must come before any plan for two fakes in a joined unit
#include <cstddef>
#include <limits>
#include <utility>

#include "support/catch.hpp"

namespace readings_test {

using namespace counterfeit;

namespace {

enum class own_tilt : std::uint64_t {};

/// As a generated header has it.
enum class header_tilt : std::uint8_t { level, left, right };

/// A number with a unit, as a driver may give it.
struct measured {
  double value;
  constexpr operator double() const { return value; }  // NOLINT(google-explicit-constructor)
};

/// Left minus right, if coin 2 is light.
constexpr int difference_on(const auto& left, const auto& right) {
  return static_cast<int>(std::count(right.begin(), right.end(), 2U) -
                          std::count(left.begin(), left.end(), 2U));
}

template <class Number>
constexpr auto balance = [](const auto& left, const auto& right) {
  return static_cast<Number>((difference_on(left, right) + 3) % 3);
};

template <class Number>
constexpr auto difference_scale =
    [](const auto& left, const auto& right) { return static_cast<Number>(difference_on(left, right)); };

/// It gives `first` in the first weighing, and then what `scale` gives.
template <class Value>
auto starting_with(Value first, auto scale) {
  return [=, is_first = true](const auto& left, const auto& right) mutable {
    return std::exchange(is_first, false) ? first : static_cast<Value>(scale(left, right));
  };
}

void check_that_only_whole_numbers_count(const auto& steps, auto scale) {
  for (const double slip :
       {0.9, 2.3, -0.1, 1e30, 4'294'967'296.5, std::numeric_limits<double>::quiet_NaN()}) {
    CAPTURE(slip, steps.problem());
    CHECK(run_on(steps, starting_with(slip, scale)).is_impossible());
  }
  CHECK(run_on(steps, [](const auto& /*left*/, const auto& /*right*/) {
          return measured{0.9};
        }).is_impossible());
}

void check_a_balance(const auto& steps) {
  CHECK(run_on(steps, balance<tilt>) == light(2));
  CHECK(run_on(steps, balance<int>) == light(2));
  CHECK(run_on(steps, balance<std::byte>) == light(2));
  CHECK(run_on(steps, balance<own_tilt>) == light(2));
  CHECK(run_on(steps, balance<double>) == light(2));
  check_that_only_whole_numbers_count(steps, balance<int>);
  for (const std::int64_t slip :
       {std::int64_t{-1}, std::int64_t{3}, std::int64_t{256}, std::int64_t{1} << 32U}) {
    CHECK(run_on(steps, starting_with(slip, balance<int>)).is_impossible());
    CHECK(run_on(steps, starting_with(static_cast<own_tilt>(slip), balance<int>)).is_impossible());
  }
  CHECK(run_on(steps, starting_with(static_cast<tilt>(3), balance<int>)).is_impossible());
}

void check_a_difference_scale(const auto& steps) {
  CHECK(run_on(steps, difference_scale<int>) == light(2));
  CHECK(run_on(steps, difference_scale<std::uint64_t>) == light(2));
  CHECK(run_on(steps, difference_scale<double>) == light(2));
  CHECK(run_on(steps, balance<tilt>) == light(2));
  CHECK(run_on(steps, balance<header_tilt>) == light(2));
  check_that_only_whole_numbers_count(steps, difference_scale<int>);
}

}  // namespace

TEST_CASE("A balance returns a tilt or its number, and all else is impossible", "[readings]") {
  check_a_balance(plan<3>);
  check_a_balance(plan_for<problem{.coins = 4, .correct_errors = 1}>);
  for (coin_number coins = 3; coins <= 20; ++coins) {  // some of these are stored, and some built
    check_a_balance(make_plan({.coins = coins, .correct_errors = 1}));
    check_a_balance(make_plan({.coins = coins, .detect_errors = 1}));
  }
  check_a_balance(strategy_for<problem{.coins = 12}>);
  check_a_balance(make_strategy({.coins = 5, .correct_errors = 1}));
}

TEST_CASE("A difference scale returns a whole number, and all else is impossible", "[readings]") {
  constexpr problem asked{.coins = 11, .fakes = 2, .scale = scale_kind::difference};
  check_a_difference_scale(plan_for<asked>);
  check_a_difference_scale(make_strategy(asked));
  check_a_difference_scale(make_strategy({.coins = 4, .correct_errors = 1, .scale = scale_kind::difference}));
  CHECK(
      run_on(make_plan(asked), starting_with(std::int64_t{1} << 32U, difference_scale<int>)).is_impossible());
}

TEST_CASE("A fraction gives no answer to a puzzle or to cases of your own", "[readings]") {
  CHECK(run_on(strategy_for_puzzle<"{1 0}*2">, starting_with(0.9, balance<int>)).is_impossible());
  CHECK(run_on(plan_for_puzzle<"{1 0}*2">, starting_with(0.9, balance<int>)).is_impossible());
  const auto twelve = make_strategy({.coins = 12});
  CHECK(run_on(twelve.tree(), difference_scale<double>) == run_on(twelve.tree(), balance<header_tilt>));
  CHECK(!run_on(twelve.tree(), starting_with(0.9, difference_scale<int>)));
  CHECK(twelve.tree().after(twelve.tree().root().step(), 1.0).is_step());
  CHECK(twelve.tree().after(twelve.tree().root().step(), 0.9).to() == tree_link::kind::impossible);
}

TEST_CASE("An outcome does not round a reading, nor a table a syndrome", "[readings]") {
  const auto verdict_after = [](auto last) {
    outcome seen{0, 0};
    seen.push_back(last);
    return plan<3>.decode(seen);
  };
  CHECK(verdict_after(-1.0) == light(1));
  CHECK(verdict_after(0.9).is_impossible());
  CHECK(verdict_after(std::int64_t{1} << 32U).is_impossible());
  CHECK(make_strategy({.coins = 5, .correct_errors = 1}).decode(outcome{7}).is_impossible());
  CHECK(outcome::of_syndrome(2.0, 3) == outcome{0, 0, -1});
  CHECK_THROWS_WITH(outcome::of_syndrome(2.3, 3), says("whole number"));
  CHECK(table<plan<3>>.entry(2.0) == table<plan<3>>.entry(2));
  CHECK(table<plan<3>>.entry(2.3) == table<plan<3>>.entry(27));
  CHECK(verdict{}.is_impossible());
}

}  // namespace readings_test
