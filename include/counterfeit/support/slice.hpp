#pragma once

#include <cstddef>

namespace counterfeit::detail {

/// A part of an array. It stands in for `std::span`, whose iterators are classes: in a constant evaluation,
/// each use of one is a call. In the search for strategies, that would take half as many steps again.
template <class T>
struct slice {
  T* first;
  T* past_last;

  [[nodiscard]] constexpr T* begin() const noexcept { return first; }
  [[nodiscard]] constexpr T* end() const noexcept { return past_last; }
  [[nodiscard]] constexpr std::size_t size() const noexcept {
    return static_cast<std::size_t>(past_last - first);
  }
};

}  // namespace counterfeit::detail
