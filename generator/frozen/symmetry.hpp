#pragma once

#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <vector>

#include <counterfeit/core/ternary.hpp>

namespace counterfeit::generator {

/// A permutation of the weighings that may also swap pans. It maps outcomes as it maps columns, so a plan
/// made of whole orbits needs only one case of each orbit checked, and leaves far less to search.
class symmetry {
public:
  /// From the lengths of its cycles; a negative length swaps the pans once on the way round.
  explicit symmetry(const std::vector<int>& cycles) {
    int place = 0;
    for (const int cycle : cycles) {
      const int length = std::abs(cycle);
      const std::uint64_t places = (detail::power_of_2(length) - 1) << place;
      cycles_.push_back({places, detail::power_of_2(place), length});
      if (cycle < 0) swapped_ |= detail::power_of_2(place);
      if (cycle > 0) to_balance_.push_back(places);
      order_ = std::lcm(order_, cycle < 0 ? 2 * length : length);
      place += length;
    }
  }

  [[nodiscard]] static symmetry none(int weighings) {
    return symmetry{std::vector<int>(static_cast<std::size_t>(weighings), 1)};
  }

  /// The number of columns in an orbit.
  [[nodiscard]] int order() const { return order_; }

  [[nodiscard]] ternary turn(ternary column) const {
    const ternary moved{rotate(column.ones), rotate(column.twos)};
    const std::uint64_t swap = moved.support() & swapped_;
    return {moved.ones ^ swap, moved.twos ^ swap};
  }

  /// The pans are equal when, for each of these sets of places, the orbits' first columns have as many 1s as
  /// 2s in it. A cycle that swaps pans balances itself.
  [[nodiscard]] const std::vector<std::uint64_t>& to_balance() const { return to_balance_; }

private:
  struct cycle_mask {
    std::uint64_t places;
    std::uint64_t lowest;
    int length;
  };

  [[nodiscard]] std::uint64_t rotate(std::uint64_t plane) const {
    std::uint64_t moved = 0;
    for (const auto& [places, lowest, length] : cycles_)
      moved |= ((plane & places) << 1U & places) | (plane >> (length - 1) & lowest);
    return moved;
  }

  std::vector<cycle_mask> cycles_;
  std::vector<std::uint64_t> to_balance_;
  std::uint64_t swapped_ = 0;
  int order_ = 1;
};

}  // namespace counterfeit::generator
