#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// A count for each key, of which nearly all are 0. The searches for plans do little else than add and
/// remove, and for that it is several times as quick as `std::unordered_map`. The low bits of the keys must
/// be well spread.
class sum_counts {
public:
  /// For up to so many keys at a time.
  explicit constexpr sum_counts(std::size_t keys) : slots_(std::bit_ceil(3 * keys + 16)) {}

  [[nodiscard]] constexpr std::size_t room() const { return slots_.size(); }

  [[nodiscard]] constexpr std::int64_t at(std::uint64_t key) const {
    // The first slot is nearly always free or the right one, and one test for both is easy to predict.
    const slot& first = slots_[key & mask_];
    const bool is_other = static_cast<int>(first.count != 0) + static_cast<int>(first.key != key) == 2;
    return is_other ? slots_[place_of(key)].count : first.count;
  }

  /// Returns the count before. No count may go below 0.
  constexpr std::int64_t add(std::uint64_t key, std::int64_t more) {
    const std::size_t place = place_of(key);
    slot& own = slots_[place];
    const std::int64_t before = own.count;
    own.key = key;
    if ((own.count += more) == 0 && more < 0) close_gap(place);
    return before;
  }

private:
  /// It is free if its count is 0.
  struct slot {
    std::uint64_t key = 0;
    std::int64_t count = 0;
  };

  [[nodiscard]] constexpr std::size_t place_of(std::uint64_t key) const {
    auto place = static_cast<std::size_t>(key & mask_);
    while (slots_[place].count != 0 && slots_[place].key != key) place = (place + 1) & mask_;
    return place;
  }

  /// Moves later slots back, so that no probe stops short at the emptied one.
  constexpr void close_gap(std::size_t gap) {
    for (std::size_t at = (gap + 1) & mask_; slots_[at].count != 0; at = (at + 1) & mask_) {
      if (((at - slots_[at].key) & mask_) < ((at - gap) & mask_)) continue;
      slots_[gap] = slots_[at];
      slots_[gap = at].count = 0;
    }
  }

  list<slot> slots_;
  // Narrower than a key, so that the optimizer knows that storing one does not change it.
  std::uint32_t mask_ = static_cast<std::uint32_t>(slots_.size() - 1);
};

}  // namespace counterfeit::detail
