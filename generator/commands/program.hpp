#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "commands/command.hpp"

namespace counterfeit::generator {

/// What the program can say of itself. The first three are in the order of the words of --print.
enum class document : std::uint8_t { man_page, bash_completion, zsh_completion, help, version };

/// All that the command line knows of the program. The parser, the help, the man page and the completions
/// follow it, and have no option besides.
struct program {
  static constexpr std::string_view summary =
      "Finds counterfeit coins with a balance, by a fixed plan or by a strategy that adapts to the readings.";
  static constexpr std::string_view exit_statuses =
      "0 done; 1 the answer is no; 2 bad usage, unreadable input or a failed write.";

  std::vector<std::string> examples{"plan --coins 12",
                                    "decode --coins 12 RRR",
                                    "guide --coins 57 --fakes 2 --adaptive",
                                    "check my-plan.txt",
                                    "generate --weighings 4 -o coins39.hpp",
                                    "plan --help"};
  std::vector<option> options;  ///< those that go without a command
  std::vector<command> commands{plan_command(),    decode_command(), generate_command(), check_command(),
                                balance_command(), guide_command(),  capacity_command()};

  /// An option that asks for a document stores it in `wanted`, which must outlive the program.
  explicit program(std::optional<document>& wanted) {
    const auto asking_for = [&wanted](document which, std::string name, std::string help) {
      option made = plain_option(std::move(name), std::nullopt, std::move(help),
                                 [&wanted, which](const std::string& /*text*/) { wanted = which; });
      made.is_urgent = true;
      return made;
    };
    const option help = asking_for(document::help, "-h,--help", "Print this help message and exit");
    options = {help,
               asking_for(document::version, "--version", "Display program version information and exit"),
               word_option(
                   "--print", {"man", "bash", "zsh"},
                   [&wanted](std::size_t place) { wanted = wanted.value_or(static_cast<document>(place)); },
                   "Write the man page, or a shell's completions")};
    for (command& each : commands) each.options.insert(each.options.begin(), help);
  }
};

}  // namespace counterfeit::generator
