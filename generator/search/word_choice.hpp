#pragma once

#include <cstdint>
#include <optional>

#include <counterfeit/plan/runtime_plan.hpp>

namespace counterfeit::generator {

/// The most coins for which words are chosen.
inline constexpr coin_number max_chosen_words = 100'000;

/// A verified plan for one fake in at most this many weighings, if about so much work finds one. Any words of
/// a code that is far enough apart tell the cases apart, so what is left is to choose those that make the
/// pans equal, and not too full.
[[nodiscard]] std::optional<runtime_plan> plan_from_words(const problem& asked, int weighings,
                                                          std::uint64_t work);

}  // namespace counterfeit::generator
