#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "failure.hpp"

// From a user's bytes to lines of UTF-8.

namespace counterfeit::generator {

inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20U;

/// The bytes of a file, or of standard input for "-".
[[nodiscard]] std::string read_bytes(const std::string& path);

/// Drops a byte-order mark, converts UTF-16, and ends every line with '\n'. Refuses binary data.
[[nodiscard]] std::string as_text(std::string bytes);

struct text_line {
  std::string_view text;
  std::size_t number = 0;  ///< from 1
};

/// Steps through the lines of a text.
class line_reader {
public:
  explicit line_reader(std::string_view text) : rest_{text} {}
  [[nodiscard]] bool next(text_line& line);

private:
  std::string_view rest_;
  std::size_t number_ = 0;
};

template <class... Values>
[[noreturn]] void refuse_line(std::size_t number, fmt::format_string<Values...> message, Values&&... values) {
  refuse("line {}: {}", number, fmt::format(message, std::forward<Values>(values)...));
}

/// Returns `read()`, and puts the file's name before the message of any failure.
template <class Read>
[[nodiscard]] auto in_file(const std::string& path, Read read) {
  try {
    return read();
  } catch (const failure& error) {
    throw failure{error.status(), fmt::format("{}: {}", path == "-" ? "standard input" : path, error.what())};
  }
}

[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
[[nodiscard]] constexpr char lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

[[nodiscard]] std::string lowered(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Whether `text` is one of `words`, which are in lower case and each followed by '|'.
[[nodiscard]] bool is_one_of(std::string_view text, std::string_view words);

/// Whether it is UTF-8 with no control character.
[[nodiscard]] bool is_printable(std::string_view text);

/// The number of characters in UTF-8 text.
[[nodiscard]] std::size_t width_of(std::string_view text);

/// A user's text made safe for a message: in quotes, cut short, with unprintable bytes escaped.
[[nodiscard]] std::string cited(std::string_view text);

}  // namespace counterfeit::generator
