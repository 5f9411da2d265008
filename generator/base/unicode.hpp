#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Inside the program all text is UTF-8. These functions get it there, and show it safely.

namespace counterfeit::generator {

/// A file's bytes as UTF-8: without a byte-order mark, converted if they are UTF-16, and with every line
/// ending in '\n'. Refuses binary data.
[[nodiscard]] std::string as_text(std::string bytes);

/// A text without the byte-order mark that it may start with.
[[nodiscard]] std::string_view without_mark(std::string_view text);

/// For a stream, which cannot be converted as a whole. A scale may send a NUL too, but not as every other
/// byte.
[[nodiscard]] bool starts_utf16(std::string_view line);

struct character {
  char32_t point;
  std::size_t length;  ///< in bytes
};

/// The character that a text starts with; the text must not be empty. A byte that starts no character counts
/// as a 0.
[[nodiscard]] character first_character(std::string_view text);

/// Whether the text is valid UTF-8 with no control character.
[[nodiscard]] bool is_printable(std::string_view text);

/// The number of characters in the text.
[[nodiscard]] std::size_t width_of(std::string_view text);

/// A user's text with unprintable bytes escaped, and cut short after about `longest` bytes.
[[nodiscard]] std::string made_printable(std::string_view text, std::size_t longest);

/// The start of the same in quotes, for a message.
[[nodiscard]] std::string cited(std::string_view text);

}  // namespace counterfeit::generator
