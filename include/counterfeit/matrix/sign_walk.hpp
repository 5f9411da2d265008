#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/matrix/row_sums.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// A tabu search for a balancing, on the sum of the squared row sums. It negates a column that lowers that
/// sum, or else the one that raises it least, and then lets the column rest for a few steps. It finds a
/// balancing quickly where there are many, and proves nothing.
class sign_walk {
public:
  std::uint64_t work = 0;  ///< about the steps that clang would count

  explicit constexpr sign_walk(const matrix<>& start)
      : digits_{start}, sums_{start}, rests_until_(start.columns()) {}

  [[nodiscard]] constexpr const matrix<>& digits() const noexcept { return digits_; }

  /// Negates one column, and returns whether no row is then off by more than a coin.
  constexpr bool step() {
    const ternary* const columns = digits_.words.begin();
    std::uint64_t* const rests_until = rests_until_.begin();
    const std::size_t count = rests_until_.size();
    ++steps_;

    std::size_t best = count;
    std::int64_t best_gain = INT64_MIN;
    std::size_t seen = 0;
    for (std::size_t at = random_.below(count); seen != count && best_gain <= 0;
         ++seen, at = (at + 1) % count) {
      if (rests_until[at] >= steps_ || columns[at].is_zero()) continue;
      if (const std::int64_t gain = sums_.gain_of_negating(columns[at]); gain > best_gain) {
        best = at;
        best_gain = gain;
      }
    }
    work += (seen + cost_of_a_step) * (static_cast<std::uint64_t>(digits_.rows()) + cost_of_a_column);
    if (best == count) return false;

    sums_.add(columns[best], -2);
    digits_.negate(best + 1);
    rests_until[best] = steps_ + shortest_rest + random_.below(spread_of_rests);
    return sums_.are_within(1);
  }

private:
  static constexpr std::uint64_t shortest_rest = 2;
  static constexpr std::uint64_t spread_of_rests = 8;
  static constexpr std::uint64_t cost_of_a_column = 12;  // besides one for each row
  static constexpr std::uint64_t cost_of_a_step = 5;     // in columns

  matrix<> digits_;
  row_sums sums_;
  list<std::uint64_t> rests_until_;
  std::uint64_t steps_ = 0;
  random_numbers random_{0};
};

}  // namespace counterfeit::detail
