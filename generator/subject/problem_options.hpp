#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

#include <counterfeit/problem/problem.hpp>

namespace counterfeit::generator {

/// One member of `problem`, as the command line and plan files know it. Its value travels as a number: a
/// count as itself, a flag as 0 or 1, a word as its place in `words`, and a decimal in millionths.
struct problem_field {
  std::string_view option;  ///< such as "--correct-errors"
  std::string_view key;     ///< under "problem" in JSON; empty for the sizes, which are not stored there
  std::string_view help;
  std::uint64_t least = 0;
  std::uint64_t most = 0;  ///< 0 unless it is a count
  std::span<const std::string_view> words;
  std::uint64_t (*get)(const problem&) = nullptr;
  void (*set)(problem&, std::uint64_t) = nullptr;

  /// Whether what it gives may change in a later release.
  bool is_unpinned = false;

  /// The oldest JSON format that has it. Past format 1, its key is written only if it is set.
  int format = 1;

  /// Whether it is among what a puzzle says itself.
  bool is_about_cases = false;

  bool is_decimal = false;

  [[nodiscard]] bool is_flag() const { return most == 0 && words.empty(); }

  /// A value as it is typed. A flag has none.
  [[nodiscard]] std::string text_of(std::uint64_t value) const;
};

/// This option sets two fields. The second is known by a name that nobody types.
inline constexpr std::string_view accuracy_option = "--accuracy";
inline constexpr std::string_view accuracy_percent = "--accuracy %";

/// All of them. The options of every command, and the reading and writing of JSON, follow this list.
[[nodiscard]] std::span<const problem_field> problem_fields();

/// The problem with the defaults for all that a puzzle says itself, the number of coins too.
[[nodiscard]] problem without_cases(problem asked);

/// The unpinned options that a problem sets, as they are typed.
[[nodiscard]] std::string unpinned_flags(const problem& asked);

/// The oldest JSON format that can state a problem.
[[nodiscard]] int format_for(const problem& asked);

/// The PROBLEM options that were given. They are laid over the defaults, or over what a plan file states.
class problem_options {
public:
  /// The options that turn `base` into `wanted`. No option can take a flag away.
  [[nodiscard]] static problem_options between(const problem& base, const problem& wanted);

  void give(const problem_field& field, std::uint64_t value) { given_[field.option] = value; }
  /// For what another option implies.
  void give_unless_given(std::string_view option, std::uint64_t value) { given_.emplace(option, value); }
  [[nodiscard]] bool has(std::string_view option) const { return given_.contains(option); }
  [[nodiscard]] problem_options without(std::string_view option) const;

  /// The problem `base`, with these options in place of its own.
  [[nodiscard]] problem over(problem base = {}) const;

  /// The options as they are typed, such as "--coins 9 --exactly".
  [[nodiscard]] std::string flags() const;

private:
  std::map<std::string_view, std::uint64_t> given_;
};

}  // namespace counterfeit::generator
