#pragma once

// Opt in to the paper's steps as values: build a matrix, balance it, and make it a plan.

#include <counterfeit/support/begin_own_names.inc>

#include <counterfeit/constant/constant_matrix.hpp>
#include <counterfeit/counterfeit.hpp>
#include <counterfeit/matrix/balance.hpp>

#include <counterfeit/support/end_own_names.inc>
