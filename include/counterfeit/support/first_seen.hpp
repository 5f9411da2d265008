#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// Numbers things from 0 in the order in which they are first seen. The caller keeps the things themselves.
class first_seen {
public:
  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }

  /// The number of the thing with this hash for which `is_same(number)` holds. A new one gets `size()`.
  constexpr std::size_t number_of(std::uint64_t hash, auto is_same) {
    if (2 * size_ >= mask_) grow();
    slot* const all = slots_.begin();
    auto at = static_cast<std::size_t>(hash & mask_);
    while (all[at].number != unused && !(all[at].hash == hash && is_same(all[at].number)))
      at = (at + 1) & mask_;
    if (all[at].number == unused) all[at] = {hash, size_++};
    return all[at].number;
  }

  /// The same where the hash is all that there is to compare.
  constexpr std::size_t number_of(std::uint64_t hash) {
    return number_of(hash, [](std::size_t) { return true; });
  }

  /// Forgets all, and makes room for this many things.
  constexpr void restart(std::size_t most) {
    for (mask_ = 1; mask_ <= 2 * most;) mask_ = 2 * mask_ + 1;
    slots_.assign(mask_ + 1, {0, unused});
    size_ = 0;
  }

private:
  struct slot {
    std::uint64_t hash;
    std::size_t number;
  };

  static constexpr std::size_t unused = ~std::size_t{0};
  static constexpr std::size_t least_room = 3;
  static constexpr bool none_is_same(std::size_t /*number*/) noexcept { return false; }

  constexpr void grow() {
    const list<slot> old = std::move(slots_);
    const std::size_t size = size_;
    restart(2 * size + least_room);
    for (const slot& each : old) {
      if (each.number == unused) continue;
      size_ = each.number;  // which the new slot takes
      number_of(each.hash, none_is_same);
    }
    size_ = size;
  }

  list<slot> slots_;
  // One less than the slots, a power of 2. It is kept, since asking them costs clang's steps.
  std::size_t mask_ = 0;
  std::size_t size_ = 0;
};

}  // namespace counterfeit::detail
