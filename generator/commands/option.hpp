#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Options as plain descriptions. A command lists its own, and only command_line.cpp knows the parser.

namespace counterfeit::generator {

struct option {
  std::string name;  ///< "--format" or "-o,--output"; with no hyphen, a positional argument
  std::string help;
  std::optional<std::string> value;  ///< how the help shows its value, such as "N"; a flag has none
  std::function<void(const std::string&)> take;  ///< stores the value, or refuses it
  std::string group;                             ///< its heading in the help, unless that is "Options"
  bool is_required = false;
  bool is_urgent = false;  ///< it is taken as soon as it is met, whatever is wrong with the other arguments
  std::vector<std::string> needed;    ///< earlier options of the command that it cannot do without
  std::vector<std::string> excluded;  ///< earlier options that it cannot go with

  /// Each way to write it, such as "-o" and "--output"; none for a positional argument.
  [[nodiscard]] std::vector<std::string> spellings() const;

  [[nodiscard]] option under(std::string heading) &&;
  [[nodiscard]] option required() &&;
  [[nodiscard]] option needs(std::string other) &&;
  [[nodiscard]] option excludes(std::vector<std::string> others) &&;
};

[[nodiscard]] option plain_option(std::string name, std::optional<std::string> value, std::string help,
                                  std::function<void(const std::string&)> take);

// Each of these stores into `into`, which must outlive the option.

[[nodiscard]] option flag_option(std::string name, bool& into, std::string help);

[[nodiscard]] option text_option(std::string name, std::string value, std::optional<std::string>& into,
                                 std::string help);

/// Takes a whole number in decimal, from `least` to `most`.
[[nodiscard]] option number_option(const std::string& name, std::uint64_t least, std::uint64_t most,
                                   std::function<void(std::uint64_t)> store, std::string help);
[[nodiscard]] option number_option(const std::string& name, int least, int most, std::optional<int>& into,
                                   std::string help);

/// Takes one of `words` in any letter case, and stores its place among them.
[[nodiscard]] option word_option(const std::string& name, std::vector<std::string_view> words,
                                 std::function<void(std::size_t)> store, std::string help);

}  // namespace counterfeit::generator
