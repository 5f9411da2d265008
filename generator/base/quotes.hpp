#pragma once

#include <string>
#include <string_view>

// Quoting as in CSV, which typed plans use for names too.

namespace counterfeit::generator {

/// The text with `spell(letter)` in place of each of the `special` letters.
[[nodiscard]] std::string respelled(std::string_view text, std::string_view special, auto spell) {
  std::string safe;
  for (const char letter : text)
    if (special.find(letter) == std::string_view::npos)
      safe += letter;
    else
      safe += spell(letter);
  return safe;
}

/// The text with `escape` before each of them.
[[nodiscard]] inline std::string with_escapes(std::string_view text, std::string_view special,
                                              char escape = '\\') {
  return respelled(text, special, [escape](char letter) { return std::string{escape, letter}; });
}

/// The text between quotes, with each quote in it doubled.
[[nodiscard]] inline std::string in_quotes(std::string_view text) {
  return '"' + with_escapes(text, "\"", '"') + '"';
}

/// Where the quotation that `text` starts with is closed by the same mark; npos if it is not. A doubled '"'
/// stands for itself.
[[nodiscard]] inline std::size_t closing_quote(std::string_view text) {
  std::size_t end = text.find(text[0], 1);
  while (end != std::string_view::npos && text.substr(end).starts_with("\"\"")) end = text.find('"', end + 2);
  return end;
}

/// A text without Markdown's code marks and bold around it.
[[nodiscard]] inline std::string_view without_markup(std::string_view text) {
  for (const std::string_view mark : {"**", "__", "`", "**"})
    if (text.size() > 2 * mark.size() && text.starts_with(mark) &&
        text.find(mark, mark.size()) == text.size() - mark.size())
      text = text.substr(mark.size(), text.size() - 2 * mark.size());
  return text;
}

/// The text that stood between quotes, with each doubled quote made single.
[[nodiscard]] inline std::string unescaped(std::string_view quoted) {
  std::string text;
  for (std::size_t at = 0; at < quoted.size(); at += quoted.substr(at).starts_with("\"\"") ? 2U : 1U)
    text += quoted[at];
  return text;
}

}  // namespace counterfeit::generator
