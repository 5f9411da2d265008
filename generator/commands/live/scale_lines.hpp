#pragma once

#include <deque>
#include <optional>
#include <string>

#include "base/display_text.hpp"
#include "system/line_stream.hpp"

namespace counterfeit::generator {

/// The lines that a scale sends. Some of what a line means shows only among the others, so it can read ahead.
class scale_lines {
public:
  using clock = line_stream::clock;

  scale_lines(sink& out, int file) : lines_{out, file} {}

  /// Waits for a line. Nothing at the end of the input.
  [[nodiscard]] std::optional<std::string> next();

  /// Whether `next` has no need to wait.
  [[nodiscard]] bool is_ready();

  /// Passes over all that has come, with the rest of a line that has begun.
  void discard();

  /// The lines that have not been taken, with those that come within this time, up to a few thousand.
  [[nodiscard]] const std::deque<std::string>& coming_within(clock::duration patience);

  [[nodiscard]] bool has_ended() const { return has_ended_; }
  [[nodiscard]] int file() const { return lines_.file(); }

  /// Refuses a number with no unit if other lines have one, which is how some scales say that they have not
  /// settled. The first time, it waits a moment to see.
  void require_unit(const display_text& found, std::string_view line);

  /// Says so if such a number was let through, and only a later line had a unit.
  [[nodiscard]] std::string doubt() const;

private:
  /// Adds a line to `ahead_` unless it is to be passed over. Returns false at the end of the input.
  bool read_line();
  bool read_line_by(clock::time_point deadline);

  line_stream lines_;
  std::deque<std::string> ahead_;
  bool has_ended_ = false;
  bool skips_next_ = false;
  bool has_units_ = false;
  bool has_passed_blank_ = false;
};

}  // namespace counterfeit::generator
