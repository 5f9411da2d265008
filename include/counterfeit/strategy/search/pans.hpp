#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// The side of each suspect in a weighing that is being tried out: 1 for the left pan, -1 for the right, and
/// 0 for neither. The pans need not be equal, since genuine coins can fill up the smaller one.
class trial_pans {
public:
  /// Starts with this many suspects, all off the scale.
  constexpr void start(const problem& rules, std::size_t suspects) {
    const coin_number genuine = rules.coins - suspects + (rules.reference ? 1 : 0);
    const coin_number fullest = rules.uneven_pans ? rules.coins : (rules.coins + 1) / 2;
    fillers_ = static_cast<std::int64_t>(rules.uneven_pans ? rules.coins : genuine);
    is_limited_ = !rules.pan_holds(fullest);
    capacity_ = static_cast<std::int64_t>(is_limited_ ? rules.pan_limit : fullest);
    sides_.assign(suspects, 0);
    left_ = right_ = 0;
  }

  /// Returns how many sides to the left the suspect went: from -2 to 2.
  constexpr int put(std::size_t suspect, int side) noexcept {
    int& own = sides_[suspect];
    const int before = own;
    left_ += static_cast<int>(side > 0) - static_cast<int>(before > 0);
    right_ += static_cast<int>(side < 0) - static_cast<int>(before < 0);
    return (own = side) - before;
  }

  [[nodiscard]] constexpr int side_of(std::size_t suspect) const noexcept { return sides_[suspect]; }

  /// The suspects on the left, less those on the right.
  [[nodiscard]] constexpr std::int64_t surplus() const noexcept { return left_ - right_; }

  /// By how many coins the pans may differ: the genuine coins, or any number if the pans may be uneven.
  [[nodiscard]] constexpr std::int64_t fillers() const noexcept { return fillers_; }

  /// The most coins in one pan, and whether that is a pan limit and not just for want of coins.
  [[nodiscard]] constexpr std::int64_t capacity() const noexcept { return capacity_; }
  [[nodiscard]] constexpr bool is_limited() const noexcept { return is_limited_; }

  [[nodiscard]] constexpr bool is_past_limit() const noexcept {
    return is_limited_ && (left_ > capacity_ || right_ > capacity_);
  }

  /// How many coins would have to come off before the pans could be made equal and be held.
  [[nodiscard]] constexpr std::int64_t coins_too_many() const noexcept {
    const std::int64_t larger = left_ > right_ ? left_ : right_;
    const std::int64_t gap = 2 * larger - left_ - right_;
    return (gap > fillers_ ? gap - fillers_ : 0) + (larger > capacity_ ? larger - capacity_ : 0);
  }

private:
  list<int> sides_;
  std::int64_t left_ = 0;
  std::int64_t right_ = 0;
  std::int64_t fillers_ = 0;
  std::int64_t capacity_ = 0;
  bool is_limited_ = false;
};

}  // namespace counterfeit::detail
