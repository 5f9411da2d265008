#pragma once

#include <optional>
#include <vector>

#include "search/digital/columns.hpp"

// Which search for the columns of several fakes tries for which length.

namespace counterfeit::generator {

struct shortest_columns {
  int weighings;
  std::vector<count_column> columns;  ///< none if that is more weighings than were allowed
  int at_least = 0;                   ///< no fewer give every case other sums
};

/// Starts from a plan that cannot fail, and takes one weighing after another off it.
[[nodiscard]] shortest_columns search_columns(const problem& asked, int most_weighings);

/// `first_fitting_columns`, in as few weighings as they take.
[[nodiscard]] std::optional<std::vector<count_column>> first_fitting_plan(const problem& asked,
                                                                          int most_weighings);

}  // namespace counterfeit::generator
