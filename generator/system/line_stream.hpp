#pragma once

#include <chrono>
#include <cstddef>
#include <string>

#include "base/lines.hpp"
#include "system/platform.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// The lines of standard input or of a port as they arrive, in constant memory. `answers` is flushed before
/// each wait, so a person or a program gets an answer for each line, and a file still goes through in large
/// blocks.
class line_stream {
public:
  using clock = std::chrono::steady_clock;

  explicit line_stream(sink& answers, int file = platform::standard_input) : answers_{answers}, file_{file} {}

  /// False at the end of the input. The line is good until the next call.
  [[nodiscard]] bool next(text_line& line);

  /// Waits until `next` has no need to, and returns false if that is not so by the deadline.
  [[nodiscard]] bool is_ready_by(clock::time_point deadline);

  /// Where it is not ready, whether a part of the next line has come.
  [[nodiscard]] bool is_within_line() const { return first_ != end_; }

  /// Whether the input has ended. A line that `next` gave then had no end of its own.
  [[nodiscard]] bool has_ended() const { return ended_; }

  [[nodiscard]] int file() const { return file_; }

private:
  [[nodiscard]] std::string_view unread() const { return {buffer_.data() + first_, end_ - first_}; }

  /// The length of the next line, or `npos` while it has no end.
  [[nodiscard]] std::size_t length_of_line();

  /// Reads more, and says whether there was more.
  bool refill();

  sink& answers_;
  int file_;
  std::string buffer_ = std::string(std::size_t{1} << 16U, '\0');
  std::size_t first_ = 0;
  std::size_t end_ = 0;
  std::size_t number_ = 0;
  bool ended_ = false;
  bool ended_in_return_ = false;  // as the last line did
};

}  // namespace counterfeit::generator
