#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/run_pan.hpp>
#include <counterfeit/support/stack.hpp>

namespace counterfeit {

/// A coin, and a number that it shares with coins that are known to be interchangeable with it.
struct kinded_coin {
  std::uint32_t coin;
  std::uint32_t kind;
};

/// How things stand after some weighings: which cases are open, and which coins are known to be of one kind.
struct position {
  model::open_cases open;
  detail::stack<kinded_coin> coins;  ///< in rising order; those that are no suspects may be left out
  std::uint32_t kinds = 1;           ///< every kind is below this

  /// Before any weighing.
  [[nodiscard]] static constexpr position at_start(const case_list& cases) {
    position start{model::all_open(cases),
                   {},
                   cases.is_of_problem() ? 1 : static_cast<std::uint32_t>(cases.problem().coins)};
    start.coins.resize(static_cast<std::size_t>(cases.problem().coins));
    for (std::uint32_t at = 0; at < start.coins.size(); ++at)
      start.coins[at] = {at + 1, cases.is_of_problem() ? 0 : at};
    return start;
  }

  /// After one more weighing, whose pans are ranges of coins that the cases have.
  [[nodiscard]] constexpr position after(const case_list& cases, const auto& left, const auto& right,
                                         int reading) const {
    detail::stack<std::int8_t> sides;
    sides.assign(static_cast<std::size_t>(cases.problem().coins) + 1, 0);
    for (const coin_number coin : left) sides[static_cast<std::size_t>(coin)] = 1;
    for (const coin_number coin : right) sides[static_cast<std::size_t>(coin)] = -1;

    const auto is_true_for = [&](std::size_t index) {
      return model::true_reading(cases, index, sides.begin()) == reading;
    };
    position next{model::open_after(open, is_true_for), coins, 0};

    detail::stack<std::uint32_t> renumbered;  // from 1, for each old kind on each side
    renumbered.assign(3 * std::size_t{kinds}, 0);
    for (kinded_coin& each : next.coins) {
      std::uint32_t& kind =
          renumbered[3 * std::size_t{each.kind} + static_cast<std::size_t>(sides[each.coin] + 1)];
      if (kind == 0) kind = ++next.kinds;
      each.kind = kind - 1;
    }
    return next;
  }
};

}  // namespace counterfeit
