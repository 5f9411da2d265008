#pragma once

// Opt in to the stored plans for two fakes on a balance, up to 100 coins.

#include <counterfeit/support/begin_own_names.inc>

#include <counterfeit/counterfeit.hpp>
#include <counterfeit/plan/stock/two_fakes_data.hpp>

namespace counterfeit {

/// For `make_plan`. `plan_for` finds it by itself.
inline constexpr plan_stock two_fake_stock{
    detail::shelf{detail::stocked::either}, detail::shelf{detail::stocked::either_exactly},
    detail::shelf{detail::stocked::heavy}, detail::shelf{detail::stocked::heavy_exactly}};

template <>
inline constexpr plan_stock detail::stock_for<2> = two_fake_stock;

}  // namespace counterfeit

#include <counterfeit/support/end_own_names.inc>
