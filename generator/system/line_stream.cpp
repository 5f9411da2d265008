#include "system/line_stream.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "system/platform.hpp"

namespace counterfeit::generator {

bool line_stream::next(text_line& line) {
  const auto unread = [&] { return std::string_view{buffer_.data() + first_, end_ - first_}; };
  // A scale may end its lines with a carriage return alone, so a line feed after one is dropped only when it
  // has come.
  if (std::exchange(ended_in_return_, false) && (!unread().empty() || refill()) && unread().starts_with('\n'))
    ++first_;
  const auto line_end = [&] {
    const std::size_t feed = unread().find('\n');
    return std::min(feed, unread().substr(0, feed).find('\r'));
  };
  std::size_t length = line_end();
  while (length == std::string_view::npos && refill()) length = line_end();
  if (unread().empty()) return false;

  line = {unread().substr(0, length), ++number_};
  ended_in_return_ = length != std::string_view::npos && unread()[length] == '\r';
  first_ = length == std::string_view::npos ? end_ : first_ + length + 1;
  if (number_ == 1 && line.text.starts_with("\xef\xbb\xbf")) line.text.remove_prefix(3);
  if (number_ == 1 && line.text.find('\0', line.text.find_first_not_of('\0')) != std::string_view::npos)
    refuse_line(1, "this is UTF-16 or not text; a stream must be UTF-8");
  return true;
}

bool line_stream::refill() {
  if (ended_) return false;
  std::memmove(buffer_.data(), buffer_.data() + first_, end_ - first_);
  end_ -= std::exchange(first_, 0);
  if (end_ == buffer_.size()) refuse_line(number_ + 1, "it is longer than {} bytes", buffer_.size());
  answers_.flush();
  const std::ptrdiff_t got =
      platform::read_some(platform::standard_input, buffer_.data() + end_, buffer_.size() - end_);
  if (got < 0) refuse("cannot read standard input: {}", std::strerror(errno));
  end_ += static_cast<std::size_t>(got);
  ended_ = got == 0;
  return !ended_;
}

}  // namespace counterfeit::generator
