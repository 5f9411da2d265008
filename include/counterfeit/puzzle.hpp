#pragma once

// Opt in to puzzles: a text says what may be true, and what is to be found out.

#include <counterfeit/support/begin_own_names.inc>

#include <counterfeit/adaptive.hpp>
#include <counterfeit/constant/plan_for_puzzle.hpp>

#include <counterfeit/support/end_own_names.inc>
