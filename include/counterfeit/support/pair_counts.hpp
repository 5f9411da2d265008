#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/support/random.hpp>
#include <counterfeit/support/sum_counts.hpp>

namespace counterfeit::detail {

/// Things that each have a key, an answer and a size, and how many pairs of them have one key but different
/// answers. A pair counts as the product of its sizes. The low bits of the keys must be well spread.
class pair_counts {
public:
  /// For so many things, with up to so many keys at a time. It is quicker if no two things share an answer.
  constexpr pair_counts(std::size_t keys, std::size_t things, bool shares_answers)
      : shares_answers_{shares_answers}, by_key_{keys}, by_answer_{shares_answers ? things : 0} {}

  [[nodiscard]] constexpr std::int64_t pairs() const noexcept { return pairs_; }

  /// Counts a thing in, or for minus its size, out.
  constexpr void add(std::uint64_t key, std::uint32_t answer, std::int64_t size) {
    const std::int64_t beside = by_key_.add(key, size);
    const std::int64_t alike = shares_answers_ ? by_answer_.add(scrambled(key + answer), size)
                               : size < 0      ? -size
                                               : 0;
    pairs_ += size * (beside - alike);
  }

  /// Whether a thing that is counted in, with size 1, is in some pair.
  [[nodiscard]] constexpr bool is_paired(std::uint64_t key, std::uint32_t answer) const {
    return by_key_.at(key) != (shares_answers_ ? by_answer_.at(scrambled(key + answer)) : 1);
  }

private:
  bool shares_answers_;
  sum_counts by_key_;
  sum_counts by_answer_;  // and by key
  std::int64_t pairs_ = 0;
};

}  // namespace counterfeit::detail
