// Each part of the library, for builds with no exceptions, another standard library, or hostile macros.

#include <counterfeit/codes.hpp>
#include <counterfeit/two_fakes.hpp>

using namespace counterfeit;

static_assert(table<plan<4>>[27] == heavy(14) && plan<3>.decode("BBR") == light(1));
static_assert(verify(plan_for<problem{.coins = 8, .fakes = 2}>) &&
              verify(plan_for<problem{.coins = 10, .correct_errors = 2}>));
static_assert(verify(plan_from<problem{}, versus({1}, {2}), versus({2}, {3})>));
static_assert(run_on(plan<3>, [](const auto& /*left*/, const auto& /*right*/) { return tilt::right; }) ==
              heavy(9));
static_assert(ternary_golay.correct({0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2}).error == heavy(2) + light(11));

int main(int count, char** arguments) {
  const bool twin_verifies =
      verify(make_plan({.coins = 26, .fakes = count, .scale = scale_kind::difference}));
  return twin_verifies && plan<3>.decode(arguments[1]) == heavy(9) ? 0 : 1;
}
