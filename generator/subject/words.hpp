#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/plan/runtime_plan.hpp>
#include <counterfeit/strategy/run_pan.hpp>
#include <counterfeit/words/phrases.hpp>

#include "subject/coin_names.hpp"

// The library's phrases as strings, and those that only the generator needs. None is escaped for any format.

namespace counterfeit::generator {

using words::counted;

/// "1.0.0".
[[nodiscard]] std::string version_words();

/// "12 coins, at most 1 fake, heavy or light".
[[nodiscard]] std::string problem_words(const problem& asked);

/// "; corrects 1 wrong reading": what a problem says of its scale.
[[nodiscard]] std::string scale_words(const problem& asked);

/// "LRB", or on a difference scale "2,0,-1".
[[nodiscard]] std::string outcome_words(const outcome& seen, scale_kind scale);

/// "coin 9 is heavy", and which readings were wrong.
[[nodiscard]] std::string verdict_words(const verdict& found, const coin_names& names);

/// "1 heavy and 3 light", or "all genuine".
[[nodiscard]] std::string case_words(const verdict& truth, const coin_names& names);

/// "5-8", or one coin's name.
[[nodiscard]] std::string item_words(const coin_names& names, coin_number first, coin_number last);

/// "2, 8, 10-12".
[[nodiscard]] std::string pan_words(run_pan pan, const coin_names& names);

/// The lowest `size` digits of a word, as "0 1 2".
[[nodiscard]] std::string digit_words(ternary word, int size, std::string_view gap = " ");

/// "columns 3, 4, 9-12", "column 3" or "no column", for coins that rise.
[[nodiscard]] std::string columns_words(const std::vector<coin_number>& coins, const coin_names& names);

/// The outcome that two cases share, or if they are only too near, that of the first, as `outcome_words`.
[[nodiscard]] std::string shared_outcome_words(const runtime_plan& plan, const fault& look_alike);

/// "weighing 2 uses coin 7 twice".
[[nodiscard]] std::string fault_words(const runtime_plan& plan, const coin_names& names, const fault& found);

}  // namespace counterfeit::generator
