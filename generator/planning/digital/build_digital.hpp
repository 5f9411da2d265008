#pragma once

#include <optional>
#include <vector>

#include "subject/procedure.hpp"

// The methods for a digital scale, as `method` describes them. Each throws `dead_end` if it finds nothing.

namespace counterfeit::generator {

[[nodiscard]] obstacle obstacle_to_digital_plan(const problem& asked);
[[nodiscard]] procedure build_digital_plan(const problem& asked);
[[nodiscard]] bool surely_has_digital_plan(const problem& asked, std::uint64_t& work_left);
[[nodiscard]] std::optional<coin_number> digital_plan_capacity(const problem& asked);

/// After a log, `weighings` in the problem counts only the further ones.
[[nodiscard]] procedure build_digital_strategy(const question& posed,
                                               const std::vector<listed_weighing>& log = {},
                                               const std::optional<coin_names>& names = {});
[[nodiscard]] bool surely_has_digital_strategy(const problem& asked, std::uint64_t& work_left);
[[nodiscard]] std::optional<coin_number> digital_strategy_capacity(const problem& asked);

/// For several fakes: the shortest plan found with at most so many weighings.
[[nodiscard]] std::optional<std::vector<listed_weighing>> search_digital_plan(const problem& asked,
                                                                              int most_weighings);

/// The answer for the most coins that `solve(problem)` finds one for, within `asked.weighings`.
[[nodiscard]] procedure for_most_coins(const problem& asked, procedure (*solve)(const problem&));

}  // namespace counterfeit::generator
