#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "system/sink.hpp"

namespace counterfeit::generator {

/// Where `guide` gets its answers from.
class answer_source {
public:
  answer_source() = default;
  answer_source(const answer_source&) = delete;
  answer_source& operator=(const answer_source&) = delete;
  virtual ~answer_source() = default;

  /// Asks a question, and returns the line that answers it: a reading, "undo" or "quit". Nothing if no more
  /// will come.
  [[nodiscard]] virtual std::optional<std::string> ask(std::string_view question) = 0;

  /// Refuses that line if the lines around it show that the scale had not settled.
  virtual void require_settled(std::string_view /*line*/) {}

  /// "the input ended".
  [[nodiscard]] virtual std::string end_words() const { return "the input ended"; }

  /// At the verdict, why the answers may not have been those of the weighings; empty if nothing suggests so.
  /// A fixed plan may have been cut short by so many weighings.
  [[nodiscard]] virtual std::string doubt(std::size_t /*spared*/) { return ""; }
};

/// A line of standard input for each weighing. If they are displays, a scale may be sending them.
[[nodiscard]] std::unique_ptr<answer_source> answers_from_input(sink& out, bool are_displays);

/// Displays from a device, and keys from standard input. Refuses a device that cannot be opened.
[[nodiscard]] std::unique_ptr<answer_source> answers_from_port(sink& out, const std::string& device);

}  // namespace counterfeit::generator
