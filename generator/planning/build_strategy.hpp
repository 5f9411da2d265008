#pragma once

#include <optional>
#include <string>

#include <counterfeit/strategy/strategy.hpp>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// The verified strategy for a problem. Throws `dead_end` if it finds none.
[[nodiscard]] procedure build_strategy(const problem& asked);

/// The same for what is left of a question's cases after any log that is `known`. `weighings` in its problem
/// counts only the further ones.
[[nodiscard]] procedure finish_strategy(const question& posed, const case_list& cases, background known = {});

// As `method` describes them.
[[nodiscard]] bool surely_has_strategy(const problem& asked, std::uint64_t& work_left);
[[nodiscard]] std::optional<coin_number> strategy_capacity(const problem& asked);

/// "it can be finished in 2 more weighings, and no fewer". Empty if no way to finish was found quickly.
[[nodiscard]] std::string how_to_finish(const case_list& cases, const position& now);

}  // namespace counterfeit::generator
