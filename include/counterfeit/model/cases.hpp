#pragma once

#include <cstdint>

#include <counterfeit/core/verdict.hpp>
#include <counterfeit/model/amounts.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/choices.hpp>

// A case is one way that things may really be: these fakes, off in these directions. This folder, with the
// namespace `model`, says which cases a problem has and what the scale shows for each. Verification, look-up
// and every search take that from here.

namespace counterfeit {
namespace detail {

/// With one fake, whether the readings of 0 must be kept for "all genuine", or cannot serve a coin since they
/// would not tell its direction.
[[nodiscard]] constexpr bool reserves_zero_column(const problem& asked) noexcept {
  return !asked.exactly || !(asked.knows_direction() || asked.identify_only);
}

}  // namespace detail
namespace model {

/// The cases of a problem, as a choice of coins. A chosen coin has two variants, heavy and light, or just one
/// if the direction is known.
[[nodiscard]] constexpr detail::choices cases_of(const problem& asked) noexcept {
  return {asked.coins, asked.knows_direction() ? 1 : 2, asked.fewest_fakes(), asked.fakes};
}

/// Calls `visit(state)` for each case, fewest fakes first, until it returns false. Returns whether it never
/// did.
///
/// The caller chooses what a case is to it. Its state is `genuine` taken through `add(state, fake)` for each
/// fake, lowest coin first, so cases that begin alike share that work. With `verdict::genuine()` and
/// `state + verdict::of(fake)`, for example, each case arrives as its verdict.
template <class State, class Add, class Visit>
constexpr bool each_case(const problem& asked, const State& genuine, Add add, Visit visit) {
  const auto pick = [&](const State& so_far, std::uint64_t index, int variant) {
    return add(so_far,
               fake{index + 1, asked.knows_direction() ? asked.direction : static_cast<direction>(variant)});
  };
  return cases_of(asked).each(genuine, pick, visit);
}

}  // namespace model

/// How many cases the problem has, "all genuine" included; the largest `std::uint64_t` if there are more.
/// Unequal fakes make a case for each kind of amounts.
[[nodiscard]] constexpr std::uint64_t case_count(const problem& asked) noexcept {
  detail::choices cases = model::cases_of(asked);
  if (!asked.has_unequal_fakes()) return cases.count();
  std::uint64_t count = 0;
  for (int fakes = asked.fewest_fakes(); fakes <= asked.fakes; ++fakes) {
    cases.fewest = cases.most = fakes;
    count =
        detail::capped_sum(count, detail::capped_product(cases.count(), model::amounts_for{fakes}.size()));
  }
  return count;
}

}  // namespace counterfeit
