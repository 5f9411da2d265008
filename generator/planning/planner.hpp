#pragma once

#include "planning/logs.hpp"
#include "planning/methods.hpp"

namespace counterfeit::generator {

/// The verified answer to a request. Without one, it fails with the cause and with the remedies that work.
[[nodiscard]] procedure answer_to(const request& wanted, const usability& can_use = {});

/// The same for what is left to find out after a log.
[[nodiscard]] procedure continue_from(const checked_log& log);

/// Fails in the same way if the request is ruled out whatever its size.
void require_supported(const request& wanted);

}  // namespace counterfeit::generator
