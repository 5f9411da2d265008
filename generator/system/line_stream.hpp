#pragma once

#include <cstddef>
#include <string>

#include "base/lines.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

/// The lines of standard input as they arrive, in constant memory. `answers` is flushed before each wait, so
/// a person or a program gets an answer for each line, and a file still goes through in large blocks.
class line_stream {
public:
  explicit line_stream(sink& answers) : answers_{answers} {}

  /// False at the end of the input. The line is good until the next call.
  [[nodiscard]] bool next(text_line& line);

private:
  /// Reads more, and says whether there was more.
  bool refill();

  sink& answers_;
  std::string buffer_ = std::string(std::size_t{1} << 16U, '\0');
  std::size_t first_ = 0;
  std::size_t end_ = 0;
  std::size_t number_ = 0;
  bool ended_ = false;
  bool ended_in_return_ = false;  // as the last line did
};

}  // namespace counterfeit::generator
