#pragma once

// Opt in to strategies: weighings of which each depends on the readings before it.

#include <counterfeit/support/begin_own_names.inc>

#include <counterfeit/constant/strategy_for.hpp>
#include <counterfeit/constant/strategy_from.hpp>
#include <counterfeit/counterfeit.hpp>
#include <counterfeit/strategy/make_strategy.hpp>

#include <counterfeit/support/end_own_names.inc>
