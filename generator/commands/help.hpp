#pragma once

#include "commands/program.hpp"
#include "system/sink.hpp"

// The text of --help. It is not left to the parser, whose layout changes from one of its releases to the
// next.

namespace counterfeit::generator {

void write_help(sink& out, const program& known);
void write_help(sink& out, const command& chosen);

}  // namespace counterfeit::generator
