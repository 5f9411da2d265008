#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "subject/listing.hpp"

// Fixed plans for one pan. A coin's column has how many of it each weighing takes.

namespace counterfeit::generator {

using count_column = std::vector<std::uint32_t>;

/// The weighings of coins with these columns, less any that is empty.
[[nodiscard]] std::vector<listed_weighing> pans_of(const std::vector<count_column>& columns);

/// For one fake: the columns that put the fewest coins on the pan, spread evenly over the weighings. They
/// keep to the pan limit if any plan of so many weighings does.
[[nodiscard]] std::vector<count_column> lightest_columns(const problem& asked, int weighings);

/// For several fakes: columns with which no two cases have the same sums. It takes what it does off
/// `work_left`, of which a core does about 300 million a second, and gives up when that is spent.
[[nodiscard]] std::optional<std::vector<count_column>> distinct_sum_columns(const problem& asked,
                                                                            int weighings,
                                                                            std::uint64_t& work_left);

/// The same by taking the first column that fits for one coin after another, which is quick, and keeps the
/// counts low.
[[nodiscard]] std::optional<std::vector<count_column>> first_fitting_columns(const problem& asked,
                                                                             int weighings);

struct tried_columns {
  std::optional<std::vector<count_column>> found{};
  bool is_ruled_out = false;  ///< no columns give every case other sums
};

/// The same by trying all that there are, for as long as `budget` lasts.
[[nodiscard]] tried_columns try_every_column_set(const problem& asked, int weighings, std::uint64_t budget);

}  // namespace counterfeit::generator
