#include "commands/live/scale_lines.hpp"

#include <utility>

#include "base/ascii.hpp"
#include "base/display_text.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {

bool scale_lines::read_line() {
  text_line line;
  // A file may lack its last line end, but from a port that is a line that was cut off.
  has_ended_ = has_ended_ || !lines_.next(line) || (lines_.has_ended() && file() != platform::standard_input);
  if (has_ended_) return false;
  const std::optional<display_text> found = display_in_line(line.text);
  has_units_ = has_units_ || (found && !found->number.unit.empty());
  if (!std::exchange(skips_next_, false)) ahead_.emplace_back(line.text);
  return true;
}

bool scale_lines::read_line_by(clock::time_point deadline) {
  constexpr std::size_t most_ahead = 4000;
  return ahead_.size() < most_ahead && lines_.is_ready_by(deadline) && read_line();
}

std::optional<std::string> scale_lines::next() {
  while (ahead_.empty())
    if (!read_line()) return std::nullopt;
  std::string line = std::move(ahead_.front());
  ahead_.pop_front();
  return line;
}

bool scale_lines::is_ready() {
  while (ahead_.empty() && read_line_by(clock::now())) {
  }
  return !ahead_.empty() || has_ended_;
}

void scale_lines::discard() {
  constexpr std::chrono::seconds longest{1};  // for a device that sends faster than it can be read
  const clock::time_point start = clock::now();
  do ahead_.clear();
  while (read_line_by(start) && clock::now() < start + longest);
  ahead_.clear();
  skips_next_ = lines_.is_within_line();
}

const std::deque<std::string>& scale_lines::coming_within(clock::duration patience) {
  for (const clock::time_point deadline = clock::now() + patience; read_line_by(deadline);) {
  }
  return ahead_;
}

void scale_lines::require_unit(const display_text& found, std::string_view line) {
  constexpr std::chrono::seconds time_to_settle{2};
  if (found.is != display_text::state::settled || !found.number.unit.empty()) return;
  const clock::time_point deadline = clock::now() + time_to_settle;
  while (!has_units_ && !has_passed_blank_ && read_line_by(deadline)) {
  }
  if (has_units_)
    refuse("the scale had not settled at {}, which lacks the unit that its other lines have",
           cited(trimmed(line)));
  if (!std::exchange(has_passed_blank_, true) && line.ends_with("  "))
    warn("no line has had a unit; if this scale blanks it until it settles, wait for that yourself");
}

std::string scale_lines::doubt() const {
  return has_passed_blank_ && has_units_
             ? "a display had no unit, and a later one did, so the scale may not have settled; weigh again"
             : "";
}

}  // namespace counterfeit::generator
