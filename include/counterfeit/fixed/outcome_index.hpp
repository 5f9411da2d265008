#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// Finds the cases whose outcomes have a given key. Annealing does little else, and nearly always finds none,
/// so this is a hash table whose slots are small and mostly empty. The high bits of the keys must be well
/// spread.
class outcome_index {
public:
  /// For cases that are numbered below `cases`.
  explicit constexpr outcome_index(std::size_t cases) : entries_(cases + 1), heads_(slots_for(cases)) {}

  constexpr void insert(std::uint32_t place, std::uint64_t key, std::uint32_t answer) noexcept {
    std::uint32_t& head = heads_[key >> shift_];
    entries_[place + 1] = {key, answer, head};
    head = place + 1;
  }

  /// Returns how many others it had to pass, which are many if many cases have one outcome.
  constexpr std::uint64_t erase(std::uint32_t place) noexcept {
    std::uint64_t passed = 0;
    const entry& own = entries_[place + 1];
    std::uint32_t* link = &heads_[own.key >> shift_];
    for (; *link != place + 1; ++passed) link = &entries_[*link].next;
    *link = own.next;
    return passed;
  }

  /// Takes out the cases that are numbered below `cases`, which must be all that it has.
  constexpr void clear(std::size_t cases) noexcept {
    for (std::size_t at = 1; at <= cases; ++at) heads_[entries_[at].key >> shift_] = none;
  }

  /// Calls `visit(place)` for each case with this key and another answer.
  constexpr void each_rival(std::uint64_t key, std::uint32_t answer, auto visit) const {
    for (std::uint32_t at = heads_[key >> shift_]; at != none; at = entries_[at].next)
      if (entries_[at].key == key && entries_[at].answer != answer) visit(at - 1);
  }

  /// Whether some case has this key and this answer.
  [[nodiscard]] constexpr bool has(std::uint64_t key, std::uint32_t answer) const noexcept {
    std::uint32_t at = heads_[key >> shift_];
    while (at != none && (entries_[at].key != key || entries_[at].answer != answer)) at = entries_[at].next;
    return at != none;
  }

  [[nodiscard]] constexpr std::int64_t rivals(std::uint64_t key, std::uint32_t answer) const noexcept {
    std::int64_t count = 0;
    each_rival(key, answer, [&count](std::uint32_t /*place*/) { ++count; });
    return count;
  }

private:
  static constexpr std::uint32_t none = 0;  // so a link is one more than the number of its case

  struct entry {
    std::uint64_t key;
    std::uint32_t answer;
    std::uint32_t next;  ///< in its slot
  };

  /// Empty slots spare the processor wrong guesses, as long as they stay in its cache. Few cases, as a
  /// compiler has, are not worth the steps that it takes to clear those.
  [[nodiscard]] static constexpr std::size_t slots_for(std::size_t cases) noexcept {
    return std::bit_ceil((cases < 64 ? 2 : cases < 8000 ? 16 : 4) * (cases + 1));
  }

  list<entry> entries_;
  list<std::uint32_t> heads_;
  int shift_ = 64 - std::countr_zero(heads_.size());
};

}  // namespace counterfeit::detail
