#pragma once

// Opt in to puzzles: a text says what may be true, and what is to be found out.

#include <counterfeit/support/own_names.hpp>

COUNTERFEIT_BEGIN_OWN_NAMES

#include <counterfeit/adaptive.hpp>
#include <counterfeit/constant/plan_for_puzzle.hpp>

COUNTERFEIT_END_OWN_NAMES
