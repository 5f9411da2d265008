#pragma once

#include <fmt/format.h>

#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace counterfeit::generator {

enum class style : std::uint8_t { faint, bold, left_pan, right_pan, good, bad };

/// Where a writer's text goes: to a file descriptor through a fixed buffer, or into a string.
class sink {
public:
  /// Collects the text for `collected`.
  sink() = default;

  /// `name` is for the message if a write fails. Colour is used on a terminal, unless NO_COLOR is set.
  sink(int descriptor, std::string name);

  sink& operator<<(std::string_view text) {
    used_ += text.copy(room_for(text.size()), text.size());
    return *this;
  }

  sink& operator<<(char letter) {
    *room_for(1) = letter;
    ++used_;
    return *this;
  }

  sink& operator<<(std::uint64_t number) {
    constexpr std::size_t most_digits = 20;
    char* const first = room_for(most_digits);
    used_ += static_cast<std::size_t>(std::to_chars(first, first + most_digits, number).ptr - first);
    return *this;
  }

  template <class... Values>
  void print(fmt::format_string<Values...> text, Values&&... values) {
    *this << fmt::format(text, std::forward<Values>(values)...);
  }

  /// Styles the text up to `plain`.
  void begin(style wanted);
  void plain();
  void styled(style wanted, std::string_view text);

  /// The bytes written so far.
  [[nodiscard]] std::uint64_t position() const { return flushed_ + used_; }

  /// Must be called at the end: a destructor could not report a failed write.
  void flush();

  [[nodiscard]] std::string collected() const { return buffer_.substr(0, used_); }

private:
  char* room_for(std::size_t bytes) {
    if (buffer_.size() - used_ < bytes) make_room(bytes);
    return buffer_.data() + used_;
  }
  void make_room(std::size_t bytes);

  std::string buffer_;
  std::size_t used_ = 0;
  std::uint64_t flushed_ = 0;
  int descriptor_ = -1;
  std::string name_;
  bool colour_ = false;
};

/// What `write(sink&)` writes.
template <class Write>
[[nodiscard]] std::string text_of(Write write) {
  sink text;
  write(text);
  return text.collected();
}

}  // namespace counterfeit::generator
