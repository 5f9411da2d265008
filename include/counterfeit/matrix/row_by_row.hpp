#pragma once

#include <counterfeit/matrix/row_sums.hpp>

namespace counterfeit::detail {

/// The paper's balancing, of its sections 6 and 10. Where a row has too many 1s, negate the columns furthest
/// to the right that have a 1 in it and 0s in the rows above, which leaves those rows as they are. Likewise
/// for too many 2s. A row that runs out of such columns stays uneven.
[[nodiscard]] constexpr matrix<> row_by_row(matrix<> digits) {
  row_sums excess{digits};
  for (int place = digits.rows() - 1; place >= 0; --place) {
    for (coin_number number = digits.columns(); number >= 1 && magnitude_of(excess[place]) > 1; --number) {
      const ternary column = digits.column(number);
      if (column.width() != place + 1 || column.leads_with_two() != (excess[place] < 0)) continue;
      digits.negate(number);
      excess.add(column, -2);
    }
  }
  return digits;
}

}  // namespace counterfeit::detail
