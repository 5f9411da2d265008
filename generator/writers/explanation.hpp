#pragma once

#include <string>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/verdict.hpp>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// The steps from an outcome to its verdict, a line each: the paper's for its plans, a look-up for
/// others, and for a strategy its weighings.
[[nodiscard]] std::vector<std::string> explain(const procedure& subject, const reading_list& seen,
                                               const conclusion& found);

}  // namespace counterfeit::generator
