#include "writers/escapes.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/ascii.hpp"
#include "base/quotes.hpp"

namespace counterfeit::generator {

std::string xml_escaped(std::string_view text) {
  return respelled(text, "<>&\"'",
                   [](char letter) { return fmt::format("&#{};", static_cast<int>(letter)); });
}

std::string name_cell(const std::string& name) {
  const bool harmless = is_letter(name[0]) && !is_one_of(name, {"ref", "reference", "true", "false"}) &&
                        name.find_first_of("0123456789") == std::string::npos;
  return in_quotes(harmless ? name : '\'' + name);
}

std::string dot_label(std::string_view text) {
  constexpr std::size_t least_width = 100;
  constexpr std::size_t most_width = 2000;
  constexpr std::size_t lines_wanted = 200;  // a box may be only so high, and only so wide
  const std::size_t width = std::clamp(text.size() / lines_wanted, least_width, most_width);
  std::string safe;
  std::size_t line_start = 0;
  for (const char letter : text) {
    if (letter == ' ' && safe.size() - line_start >= width) {
      safe += "\\n\" +\n    \"";
      line_start = safe.size();
      continue;
    }
    if (letter == '"' || letter == '\\') safe += '\\';
    safe += letter == '&' ? "&amp;" : std::string{letter};
  }
  return safe;
}

std::string markdown_escaped(std::string_view text) {
  return respelled(with_escapes(text, "\\`*_[]()|~$!#@:."), "<>&", [](char letter) {
    return letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : "&amp;";
  });
}

}  // namespace counterfeit::generator
