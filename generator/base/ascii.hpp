#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

// Letters, digits and blanks. Unlike <cctype>, these never depend on the locale.

namespace counterfeit::generator {

[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Whether it is a byte of a character beyond ASCII.
[[nodiscard]] constexpr bool is_foreign(char c) { return static_cast<unsigned char>(c) >= 0x80; }

[[nodiscard]] constexpr char lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

[[nodiscard]] inline std::string lowered(std::string_view text) {
  std::string result{text};
  for (char& letter : result) letter = lower(letter);
  return result;
}

/// The text without the blanks at either end.
[[nodiscard]] constexpr std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// The text from its first digit on; empty if it has none.
[[nodiscard]] constexpr std::string_view from_first_digit(std::string_view text) {
  return text.substr(std::min(text.find_first_of("0123456789"), text.size()));
}

/// The text without the digits at its end: "coin" for "coin12".
[[nodiscard]] constexpr std::string_view stem_of(std::string_view text) {
  return text.substr(0, text.find_last_not_of("0123456789") + 1);
}

/// Takes the digits off the start of a text, and returns them.
constexpr std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

using word_list = std::initializer_list<std::string_view>;

/// The letters that a text starts with.
[[nodiscard]] constexpr std::string_view first_letters(std::string_view text) {
  return text.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(text, is_letter) - text.begin()));
}

/// Takes one of these off the start of a text, if it is there.
constexpr bool take_one_of(std::string_view& text, word_list starts) {
  const auto* const found =
      std::ranges::find_if(starts, [&](std::string_view each) { return text.starts_with(each); });
  if (found != starts.end()) text.remove_prefix(found->size());
  return found != starts.end();
}

/// Whether `text`, in any letter case, is one of `words`. Those must be in lower case.
[[nodiscard]] inline bool is_one_of(std::string_view text, word_list words) {
  const auto same = [](char typed, char wanted) { return lower(typed) == wanted; };
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return std::equal(text.begin(), text.end(), word.begin(), word.end(), same);
  });
}

}  // namespace counterfeit::generator
