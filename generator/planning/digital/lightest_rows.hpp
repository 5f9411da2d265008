#pragma once

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/problem/problem.hpp>

namespace counterfeit::generator {

/// The plan for one fake whose columns put the fewest coins on the pan, spread evenly over the weighings. It
/// keeps to the pan limit if any plan of so many weighings does. The columns fall, or if `is_rising`, rise.
[[nodiscard]] detail::load_rows lightest_rows(const problem& asked, int weighings, bool is_rising);

}  // namespace counterfeit::generator
