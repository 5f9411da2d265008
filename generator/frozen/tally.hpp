#pragma once

#include <bit>
#include <cstdint>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/support/sum_counts.hpp>

namespace counterfeit::generator {

/// A slot of a tally stands for an outcome and all its images, and holds one whole share without a collision.
inline constexpr int whole_share = 2;
inline constexpr int half_share = 1;

/// Counts the claims on each outcome of up to 32 weighings, in memory that follows the number of claims.
class hashed_tally {
public:
  using slot = std::uint64_t;

  /// With `mirrored`, an outcome and its mirror image share a slot.
  hashed_tally(std::uint64_t claims, bool mirrored)
      : shares_{static_cast<std::size_t>(claims)},
        slot_bits_{std::countr_zero(shares_.room())},
        mirrored_{mirrored} {}

  /// Each step of the mixing can be undone, so no other outcome has the same slot.
  [[nodiscard]] slot slot_of(ternary word) const {
    if (mirrored_) word = word.quotient();
    const std::uint64_t digits = word.ones << 32U | word.twos;
    return std::rotl((digits ^ digits >> 29U) * 0x9e3779b97f4a7c15U, slot_bits_);
  }

  void reserve(ternary word) { shares_.add(slot_of(word), whole_share - shares_.at(slot_of(word))); }

  /// Returns the shares in the slot afterwards.
  int add(slot key, int share) { return static_cast<int>(shares_.add(key, share)) + share; }

  /// Returns the shares that were in the slot before.
  int remove(slot key, int share) { return static_cast<int>(shares_.add(key, -share)); }

private:
  detail::sum_counts shares_;
  int slot_bits_;  // so many of the top bits of a product, which are its best mixed, choose the place
  bool mirrored_;
};

}  // namespace counterfeit::generator
