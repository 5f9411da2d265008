#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include <counterfeit/support/first_seen.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// Rows of numbers or of letters, each kept once, and numbered in the order in which they came.
template <class T>
class row_set {
public:
  [[nodiscard]] constexpr std::size_t size() const noexcept { return ends_.size(); }

  [[nodiscard]] constexpr std::span<const T> operator[](std::size_t number) const noexcept {
    return {items_.begin() + (number == 0 ? 0 : ends_[number - 1]), items_.begin() + ends_[number]};
  }

  /// Adds a row unless it is there, and returns its number.
  constexpr std::size_t add(std::span<const T> row) {
    std::uint64_t hash = 0;
    for (const T item : row) hash = (hash + static_cast<std::uint64_t>(item) + 1) * 0x9e3779b97f4a7c15U;
    const std::size_t number = numbers_.number_of(scrambled(hash), [&](std::size_t other) {
      return std::equal(row.begin(), row.end(), (*this)[other].begin(), (*this)[other].end());
    });
    if (number != size()) return number;
    items_.resize(items_.size() + row.size());
    std::copy(row.begin(), row.end(), items_.end() - row.size());
    ends_.push_back(items_.size());
    return number;
  }

  /// The same, and returns whether it is new.
  constexpr bool add_if_new(std::span<const T> row) {
    const std::size_t before = size();
    return add(row) == before;
  }

private:
  list<T> items_;
  list<std::size_t> ends_;
  first_seen numbers_;
};

}  // namespace counterfeit::detail
