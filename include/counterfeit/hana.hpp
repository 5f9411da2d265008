#pragma once

// Opt in to all of Boost.Hana, with plans and tables as its containers, and constant verdicts as its keys.

#include <counterfeit/support/begin_own_names.inc>

#include <boost/hana.hpp>

#include <counterfeit/constant/hana_containers.hpp>
#include <counterfeit/constant/verdict_c.hpp>
#include <counterfeit/matrix.hpp>

#include <counterfeit/support/end_own_names.inc>
