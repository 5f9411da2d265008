#pragma once

#include <cstdint>
#include <vector>

#include "frozen/symmetry.hpp"
#include "frozen/tally.hpp"

namespace counterfeit::generator {

/// A tally like `hashed_tally` for few weighings, with one slot for each orbit of outcomes.
class orbit_tally {
public:
  using slot = std::uint32_t;

  orbit_tally(int weighings, const symmetry& group, bool mirrored)
      : values_(detail::power_of_2(weighings)), slots_(detail::power_of_3(weighings), unassigned) {
    for (std::uint64_t plane = 0; plane < values_.size(); ++plane)
      values_[plane] = static_cast<std::uint32_t>(ternary{plane, 0}.value(weighings));

    const int full = group.order() * (mirrored ? 2 : 1);
    for (std::uint64_t syndrome = 0; syndrome < slots_.size(); ++syndrome) {
      if (slots_[syndrome] != unassigned) continue;
      const int size = assign_orbit(ternary::of(syndrome, weighings), group, mirrored);
      // A short orbit of outcomes has room only for a short orbit of cases.
      shares_.push_back(static_cast<std::int16_t>(size == full       ? 0
                                                  : 2 * size == full ? half_share
                                                                     : whole_share));
    }
  }

  [[nodiscard]] slot slot_of(ternary word) const { return slots_[syndrome_of(word)]; }
  void reserve(ternary word) { shares_[slot_of(word)] = whole_share; }
  int add(slot at, int share) { return shares_[at] = static_cast<std::int16_t>(shares_[at] + share); }
  int remove(slot at, int share) { return add(at, -share) + share; }

private:
  static constexpr slot unassigned = ~slot{0};

  [[nodiscard]] std::size_t syndrome_of(ternary word) const {
    return values_[word.ones] + 2 * values_[word.twos];
  }

  /// Gives the next slot to the orbit of `word`, and returns the orbit's size.
  int assign_orbit(ternary word, const symmetry& group, bool mirrored) {
    int size = 0;
    for (int turns = 0; turns < group.order(); ++turns, word = group.turn(word))
      for (const ternary image : {word, mirrored ? -word : word}) {
        slot& assigned = slots_[syndrome_of(image)];
        size += assigned == unassigned ? 1 : 0;
        assigned = static_cast<slot>(shares_.size());
      }
    return size;
  }

  std::vector<std::uint32_t> values_;  // a bit plane read as a base-3 number
  std::vector<slot> slots_;
  std::vector<std::int16_t> shares_;
};

}  // namespace counterfeit::generator
