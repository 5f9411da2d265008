#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/strategy/run_pan.hpp>

// One weighing on any scale, as runs of coins.

namespace counterfeit::generator {

using listed_pan = std::vector<coin_run>;

/// On a digital scale, the one pan is `left`.
struct listed_weighing {
  listed_pan left{};
  listed_pan right{};
  std::optional<tilt> seen{};  ///< in a log of weighings already made
  std::size_t line = 0;        ///< 0 in JSON
  std::string after{};         ///< in a tree, the readings that lead to it: "LB", or on another scale "2,0"
  std::vector<std::uint32_t> counts{};  ///< on one pan, from each number of each run; empty if all are 1
  std::optional<std::int64_t> shown{};  ///< in a log of a digital scale, as a decimal

  [[nodiscard]] std::uint32_t count_in(std::size_t run) const { return counts.empty() ? 1 : counts[run]; }
};

[[nodiscard]] inline run_pan as_range(const listed_pan& pan) { return {pan.data(), pan.data() + pan.size()}; }

/// The runs of a plan's pan or a strategy's.
[[nodiscard]] listed_pan runs_of(const auto& pan) {
  listed_pan runs;
  pan.each_run([&](coin_number first, coin_number last) {
    runs.push_back({static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last)});
  });
  return runs;
}

/// Calls `visit(coin, load)` for each number on the scale. Its load is how many coins it has in the left pan,
/// or in the only one, and -1 in the right.
void each_load(const listed_weighing& weighing, auto visit) {
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    for (coin_number coin = weighing.left[run].first; coin <= weighing.left[run].last; ++coin)
      visit(coin, weighing.count_in(run));
  for (const coin_number coin : as_range(weighing.right)) visit(coin, -1);
}

/// The load of one coin; 0 if it is off the scale.
[[nodiscard]] std::int64_t load_of(const listed_weighing& weighing, coin_number coin);

/// How many coins are on the one pan.
[[nodiscard]] coin_number coins_on_pan(const listed_weighing& weighing);

/// Puts so many coins from each of some numbers on the one pan, as part of its last run if they follow that.
void add_to_pan(listed_weighing& weighing, coin_run numbers, std::uint32_t count);

/// The same weighing with the numbers of its one pan in rising order.
[[nodiscard]] listed_weighing with_pan_in_order(listed_weighing weighing);

/// The same coins in rising order, in as few runs as they make. A coin that is there twice stays so.
[[nodiscard]] listed_pan in_order(listed_pan pan);

[[nodiscard]] coin_number count_of(const listed_pan& pan);

/// Adds a coin to a pan, as part of its last run if it follows that.
void append(listed_pan& pan, std::uint32_t coin);

/// Whether both pans hold as many coins.
[[nodiscard]] bool is_even(const listed_weighing& weighing);

}  // namespace counterfeit::generator
