#pragma once

#include "subject/procedure.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// Whether a procedure is a formula for one fake on two pans, and has something to weigh.
[[nodiscard]] bool has_derivation(const procedure& subject);

/// How such a plan comes about, step by step as on a board. It is abridged for many coins.
void write_derivation(sink& out, const procedure& subject);

}  // namespace counterfeit::generator
