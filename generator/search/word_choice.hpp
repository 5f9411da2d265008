#pragma once

#include <cstdint>
#include <optional>

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/problem/problem.hpp>

namespace counterfeit::generator {

/// The most coins for which words are chosen.
inline constexpr coin_number max_chosen_words = 100'000;

/// The rows of a plan for one fake in at most this many weighings, if about so much work finds one. Its
/// columns are words of a code whose distance allows for the wrong readings, so any choice of them tells the
/// cases apart. The search is for a choice that also makes the pans equal, and not too full.
[[nodiscard]] std::optional<detail::load_rows> rows_from_words(const problem& asked, int weighings,
                                                               std::uint64_t work);

}  // namespace counterfeit::generator
