#pragma once

#include <optional>

#include <counterfeit/plan/make_plan.hpp>

namespace counterfeit::generator {

/// Whether the most coins are searched for in `asked.weighings`.
[[nodiscard]] bool has_searchable_weighings(const problem& asked);

/// Refuses more weighings than the most coins are searched for, with several fakes.
void require_searchable_weighings(const problem& asked);

/// The library's plan for a problem, with the stored plans at hand, and no search.
[[nodiscard]] plan_attempt try_stock_or_build(const problem& asked);

/// Whether the pinned plan for a problem is neither built nor stored.
[[nodiscard]] bool needs_pinned_search(const problem& asked);

/// The pinned plan, where it needs no search and where it does. Each throws `dead_end` if there is none.
[[nodiscard]] runtime_plan ready_plan(const problem& asked);
[[nodiscard]] runtime_plan searched_plan(const problem& asked);

/// The pinned plan that takes a search, if it has at most so many weighings. Few are quickly ruled out.
[[nodiscard]] std::optional<matrix_plan<>> searched_plan_within(const problem& asked, int weighings);

// As `method` describes them.
[[nodiscard]] std::optional<coin_number> ready_capacity(const problem& asked);
[[nodiscard]] bool surely_has_searched_plan(const problem& asked);

}  // namespace counterfeit::generator
