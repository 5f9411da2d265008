#pragma once

#include "planning/checking.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// What `check` says: how a file was read, and what is wrong with it.
void write_report(sink& out, const listing& read, const checked_listing& checked);
void write_json_report(sink& out, const listing& read, const checked_listing& checked);

}  // namespace counterfeit::generator
