#pragma once

#include <cstdint>
#include <optional>

#include <counterfeit/plan/matrix_plan.hpp>

// The pinned plans for several fakes on a balance, past the stored ones. People decode those from the options
// alone, years later, so no step or random draw in this folder may change. Better plans come from the
// library's fixed/ folder.

namespace counterfeit::generator {

/// The most cases for which a plan is searched.
inline constexpr std::uint64_t max_searched_cases = 1'000'000;

inline constexpr int max_searched_weighings = 32;

/// The most weighings for which the most coins are searched, since that takes a search for each count tried.
inline constexpr int max_searched_capacity = 14;

/// The first verified plan found, trying from the counting bound up to `most_weighings`.
[[nodiscard]] std::optional<matrix_plan<>> search_plan(const problem& asked, int most_weighings);

/// The most coins for which `search_plan` was seen to keep to `asked.weighings`; at least `known`.
[[nodiscard]] coin_number search_capacity(const problem& asked, coin_number known);

}  // namespace counterfeit::generator
