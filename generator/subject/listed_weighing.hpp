#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/strategy/decision_tree.hpp>

#include "base/shown_number.hpp"

// One weighing on any scale, as runs of coins.

namespace counterfeit::generator {

using listed_pan = std::vector<coin_run>;

[[nodiscard]] inline run_pan as_range(const listed_pan& pan) { return {pan.data(), pan.data() + pan.size()}; }

[[nodiscard]] inline coin_run run_of(coin_number coin) {
  return {static_cast<std::uint32_t>(coin), static_cast<std::uint32_t>(coin)};
}

/// The only pan of a scale is `left`.
struct listed_weighing {
  listed_pan left{};
  listed_pan right{};
  std::optional<tilt> seen{};  ///< in a log of weighings already made
  std::size_t line = 0;        ///< 0 in JSON
  std::string after{};         ///< in a tree, the readings that lead to it: "LB", or on another scale "2,0"
  std::vector<std::uint32_t> counts{};  ///< on one pan, from each number of each run; empty if all are 1
  std::optional<shown_number> shown{};  ///< in a log of a scale that gives numbers
  std::int64_t reading = 0;  ///< in a log, once `require_proper_log` has judged what was seen or shown

  [[nodiscard]] std::uint32_t count_in(std::size_t run) const { return counts.empty() ? 1 : counts[run]; }

  [[nodiscard]] static listed_weighing of(const run_weighing& pans);

  /// As the library has it.
  [[nodiscard]] run_weighing pans() const {
    return {{left.data(), left.data() + left.size(), counts.empty() ? nullptr : counts.data()},
            as_range(right)};
  }

  /// Puts so many coins from each of some numbers in the left pan, or for a load of -1 in the right one.
  void add(coin_run numbers, std::int64_t load);
};

/// Calls `visit(coin, load)` for each number on the scale.
void each_load(const listed_weighing& weighing, auto visit) {
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    for (coin_number coin = weighing.left[run].first; coin <= weighing.left[run].last; ++coin)
      visit(coin, weighing.count_in(run));
  for (const coin_number coin : as_range(weighing.right)) visit(coin, -1);
}

/// The same weighing with each pan in rising order, in as few runs as it makes. A coin that is there twice
/// stays so.
[[nodiscard]] listed_weighing in_order(listed_weighing weighing);

/// The weighings of the rows that a search of the library has found.
[[nodiscard]] std::vector<listed_weighing> weighings_of(const detail::load_rows& rows);

/// A plan as a tree in which every reading leads to the next weighing.
[[nodiscard]] decision_tree<> as_chain(const std::vector<listed_weighing>& plan);

[[nodiscard]] inline coin_number count_of(const listed_pan& pan) { return as_range(pan).size(); }

/// Adds coins to a pan, as part of its last run if they follow that.
void append(listed_pan& pan, coin_run coins);

/// Whether both pans hold as many coins.
[[nodiscard]] inline bool is_even(const listed_weighing& weighing) {
  return count_of(weighing.left) == count_of(weighing.right);
}

}  // namespace counterfeit::generator
