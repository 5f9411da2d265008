#pragma once

#include <cstdint>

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

}  // namespace counterfeit::detail
