#include "system/line_stream.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "base/unicode.hpp"

namespace counterfeit::generator {

std::size_t line_stream::length_of_line() {
  // A scale may end its lines with a carriage return alone, so a line feed after one is dropped only when it
  // has come.
  if (!unread().empty() && std::exchange(ended_in_return_, false) && unread().starts_with('\n')) ++first_;
  if (file_ != platform::standard_input) return unread().find_first_of("\n\r\x03");  // ETX ends a frame
  const std::size_t feed = unread().find('\n');
  return std::min(feed, unread().substr(0, feed).find('\r'));
}

bool line_stream::is_ready_by(clock::time_point deadline) {
  while (!ended_ && length_of_line() == std::string_view::npos) {
    answers_.flush();
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - clock::now());
    if (!platform::wait_to_read({file_}, std::max(left, {}))) return false;
    refill();
  }
  return true;
}

bool line_stream::next(text_line& line) {
  std::size_t length = length_of_line();
  while (length == std::string_view::npos && refill()) length = length_of_line();
  if (unread().empty()) return false;

  line = {unread().substr(0, length), ++number_};
  ended_in_return_ = length != std::string_view::npos && unread()[length] == '\r';
  first_ = length == std::string_view::npos ? end_ : first_ + length + 1;
  if (number_ == 1) line.text = without_mark(line.text);
  if (number_ == 1 && file_ == platform::standard_input && starts_utf16(line.text))
    refuse_line(1, "this is UTF-16 or not text; a stream must be UTF-8");
  return true;
}

bool line_stream::refill() {
  if (ended_) return false;
  std::memmove(buffer_.data(), buffer_.data() + first_, end_ - first_);
  end_ -= std::exchange(first_, 0);
  if (end_ == buffer_.size()) refuse_line(number_ + 1, "it is longer than {} bytes", buffer_.size());
  answers_.flush();
  const std::ptrdiff_t got = platform::read_some(file_, buffer_.data() + end_, buffer_.size() - end_);
  if (got < 0)
    refuse("cannot read {}: {}", file_ == platform::standard_input ? "standard input" : "it",
           std::strerror(errno));
  end_ += static_cast<std::size_t>(got);
  ended_ = got == 0;
  return !ended_;
}

}  // namespace counterfeit::generator
