#pragma once

#include <array>
#include <cstddef>

#include <counterfeit/constant/constant_plan.hpp>
#include <counterfeit/plan/matrix_plan.hpp>

namespace counterfeit {

/// The two pans of a weighing, written out.
template <std::size_t Left, std::size_t Right>
struct weighing_of {
  std::array<coin_number, Left> left;
  std::array<coin_number, Right> right;
};

/// For `plan_from`: `versus({1, 2, 3}, {4, 5, reference_coin})`.
template <std::size_t Left, std::size_t Right>
[[nodiscard]] constexpr weighing_of<Left, Right> versus(const coin_number (&left)[Left],
                                                        const coin_number (&right)[Right]) {
  return {std::to_array(left), std::to_array(right)};
}

namespace detail {

/// The problem, with the highest coin listed as its size unless it has one.
[[nodiscard]] constexpr problem sized_by(const problem& asked, const auto&... weighings) {
  coin_number highest = 0;
  [[maybe_unused]] const auto note = [&](const auto& pan) {
    for (const coin_number coin : pan) highest = coin > highest ? coin : highest;
  };
  ((note(weighings.left), note(weighings.right)), ...);
  return asked.with_coins(asked.coins != 0 ? asked.coins : highest);
}

template <problem Problem, weighing_of... Weighings>
constexpr auto written_plan() {
  constexpr problem asked = sized_by(Problem, Weighings...);
  constexpr int count = sizeof...(Weighings);
  static_assert(count <= (Problem.weighings != 0 ? Problem.weighings : max_weighings),
                "counterfeit: the plan has more weighings than .weighings allows, or than 40; drop some");
  refuse<obstacle_in(Problem)>();

  matrix_plan<asked.coins> plan{asked, count};
  [[maybe_unused]] int index = 0;
  [[maybe_unused]] const auto fill = [&](const auto& weighing) {
    for (const coin_number coin : weighing.left) plan.place(index, side::left, coin);
    for (const coin_number coin : weighing.right) plan.place(index, side::right, coin);
    ++index;
  };
  (fill(Weighings), ...);
  return plan;
}

template <problem Problem, weighing_of... Weighings>
inline constexpr auto written_plan_value = written_plan<Problem, Weighings...>();

}  // namespace detail

/// A user's own plan, to `verify`, decode and tabulate like any other:
/// `plan_from<problem{}, versus({1}, {2}), versus({2}, {3})>`.
template <problem Problem, weighing_of... Weighings>
inline constexpr constant_plan<detail::written_plan_value<Problem, Weighings...>> plan_from{};

}  // namespace counterfeit
