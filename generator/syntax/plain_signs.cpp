#include "syntax/plain_signs.hpp"

#include <algorithm>
#include <string_view>

#include "base/ascii.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {
namespace {

struct twin {
  std::string_view fancy;
  char plain;
};

constexpr twin twins[] = {{"\u2010", '-'}, {"\u2011", '-'}, {"\u2012", '-'}, {"\u2013", '-'}, {"\u2212", '-'},
                          {"\u00a0", ' '}, {"\u2009", ' '}, {"\u202f", ' '}, {"\u3000", ' '}, {"\u200b", ' '},
                          {"\ufeff", ' '}, {"\u3001", ','}, {"\u060c", ','}, {"\u3002", '.'}, {"\u3010", '['},
                          {"\u3011", ']'}, {"\u300c", '['}, {"\u300d", ']'}};

/// The twin of the character that `text` starts with; one with no text if it has none.
twin twin_at(std::string_view text) {
  for (const twin& each : twins)
    if (text.starts_with(each.fancy)) return each;
  const auto [point, length] = first_character(text);
  constexpr unsigned full_width_offset = U'\uff10' - '0';
  constexpr unsigned subscript_offset = U'\u2080' - '0';
  const bool full_width = point >= U'\uff01' && point <= U'\uff5e';
  const bool subscript = point >= U'\u2080' && point <= U'\u2089';
  const auto plain = static_cast<char>(point - (full_width ? full_width_offset : subscript_offset));
  return (full_width || subscript) && !is_letter(plain) && plain != '"' && plain != '#'
             ? twin{text.substr(0, length), plain}
             : twin{};
}

}  // namespace

std::string with_plain_signs(std::string text) {
  std::size_t kept = 0;
  bool in_quotes = false;
  for (std::size_t at = 0; at < text.size();) {
    in_quotes = text[at] != '\n' && in_quotes != (text[at] == '"');
    const twin found =
        in_quotes || !is_foreign(text[at]) ? twin{} : twin_at(std::string_view{text}.substr(at));
    text[kept++] = found.fancy.empty() ? text[at] : found.plain;
    at += std::max<std::size_t>(found.fancy.size(), 1);
  }
  text.resize(kept);
  return text;
}

}  // namespace counterfeit::generator
