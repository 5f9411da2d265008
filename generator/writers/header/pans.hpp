#pragma once

#include <counterfeit/plan/runtime_plan.hpp>

#include "writers/header/header.hpp"
#include "writers/skeleton.hpp"

namespace counterfeit::generator {

/// Sets the slots for the pans of a plan, to which the header refers until it is written.
void set_pans(skeleton& header, const runtime_plan& plan, language target);

}  // namespace counterfeit::generator
