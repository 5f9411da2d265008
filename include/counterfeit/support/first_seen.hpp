#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/support/stack.hpp>

namespace counterfeit::detail {

/// Numbers things from 0 in the order in which they are first seen. The caller keeps the things themselves.
class first_seen {
public:
  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }

  /// The number of the thing with this hash for which `is_same(number)` holds. A new one gets `size()`.
  constexpr std::size_t number_of(std::uint64_t hash, auto is_same) {
    if (2 * size_ >= slots_.size()) grow();
    slot& found = slot_for(hash, is_same);
    if (found.number == unused) found = {hash, size_++};
    return found.number;
  }

private:
  struct slot {
    std::uint64_t hash;
    std::size_t number;
  };

  static constexpr std::size_t unused = ~std::size_t{0};
  static constexpr std::size_t least_slots = 8;

  constexpr slot& slot_for(std::uint64_t hash, auto is_same) {
    const std::size_t mask = slots_.size() - 1;
    auto at = static_cast<std::size_t>(hash & mask);
    while (slots_[at].number != unused && !(slots_[at].hash == hash && is_same(slots_[at].number)))
      at = (at + 1) & mask;
    return slots_[at];
  }

  constexpr void grow() {
    const stack<slot> old = std::move(slots_);
    slots_.assign(old.size() == 0 ? least_slots : 4 * old.size(), {0, unused});
    for (const slot& each : old)
      if (each.number != unused) slot_for(each.hash, [](std::size_t) { return false; }) = each;
  }

  stack<slot> slots_;
  std::size_t size_ = 0;
};

}  // namespace counterfeit::detail
