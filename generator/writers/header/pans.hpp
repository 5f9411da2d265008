#pragma once

#include <functional>
#include <string>

#include "writers/header/header_skeleton.hpp"

namespace counterfeit::generator {

using run_visitor = std::function<void(coin_number first, coin_number last)>;

/// The weighings of a plan, or the steps of a strategy.
struct pan_source {
  std::size_t weighings;
  coin_number coins;
  bool has_even_pans;
  std::function<std::string(std::size_t)> label;  ///< of a weighing, for comments
  std::function<void(std::size_t, side, const run_visitor&)> each_run;
};

/// Sets the slots for the pans. The header refers to whatever `source` does, until it is written.
void set_pans(header_skeleton& header, const pan_source& source);

}  // namespace counterfeit::generator
