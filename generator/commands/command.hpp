#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/failure.hpp"
#include "commands/option.hpp"

namespace counterfeit::generator {

/// All that the command line knows of a command. Its options store into settings of its own, which `run`
/// reads.
struct command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  ///< without the program's name
  std::vector<option> options;
  std::function<exit_status()> run;

  void add(option one) { options.push_back(std::move(one)); }
};

// Each is in the file of its name.
[[nodiscard]] command plan_command();
[[nodiscard]] command decode_command();
[[nodiscard]] command generate_command();
[[nodiscard]] command check_command();
[[nodiscard]] command balance_command();
[[nodiscard]] command guide_command();
[[nodiscard]] command capacity_command();

}  // namespace counterfeit::generator
