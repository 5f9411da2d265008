#pragma once

#include <cstdint>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// One weighing of a fixed plan: the load of each coin, the reference first.
using load_row = list<std::int32_t>;
using load_rows = list<load_row>;

/// How many coins each pan has. The only pan of a scale is the left one.
struct pan_sizes {
  std::int64_t left = 0;
  std::int64_t right = 0;

  [[nodiscard]] static constexpr pan_sizes of(const load_row& loads) noexcept {
    pan_sizes sizes;
    for (const std::int32_t load : loads) sizes = sizes.after(0, load);
    return sizes;
  }

  [[nodiscard]] constexpr std::int64_t coins() const noexcept { return left + right; }

  /// When one coin goes from one load to another.
  [[nodiscard]] constexpr pan_sizes after(std::int32_t from, std::int32_t to) const noexcept {
    return {left + (to > 0 ? to : 0) - (from > 0 ? from : 0),
            right - (to < 0 ? to : 0) + (from < 0 ? from : 0)};
  }
};

[[nodiscard]] constexpr load_rows without_empty(const load_rows& rows) {
  load_rows rest;
  for (const load_row& loads : rows)
    if (pan_sizes::of(loads).coins() != 0) rest.push_back(loads);
  return rest;
}

/// The load that a digit of a column stands for: 1 on the left, and -1 for a 2, on the right.
[[nodiscard]] constexpr std::int32_t load_at(ternary column, int place) noexcept {
  return (column.digit(place) + 1) % 3 - 1;
}

}  // namespace counterfeit::detail
