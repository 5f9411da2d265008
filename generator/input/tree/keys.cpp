#include "input/tree/keys.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/display_text.hpp"
#include "input/reading_words.hpp"
#include "input/tokens.hpp"

namespace counterfeit::generator {
namespace {

std::string letter_for(tilt seen) { return seen == tilt::left ? "L" : seen == tilt::right ? "R" : "B"; }

bool are_integers(std::string_view text) {
  if (const std::size_t other = text.find("other"); other != std::string_view::npos)
    return are_integers(fmt::format("{}0{}", text.substr(0, other), text.substr(other + 5)));
  return !text.empty() && is_digit(text.back()) &&
         text.find_first_not_of("0123456789+-, ") == std::string_view::npos;
}

/// The rest of a text that starts with this word, and else all of it.
std::string_view without(std::string_view word, std::string_view text) {
  return text.size() > word.size() && is_one_of(text.substr(0, word.size()), {word}) &&
                 text[word.size()] == ' '
             ? trimmed(text.substr(word.size()))
             : text;
}

/// The one reading that a text says: "left", "if they balance", "if 2".
std::optional<std::string> reading_said(std::string_view text, key_words known) {
  const std::string_view said = without("if", text);
  if (known.has_decimals && is_one_of(text, {"otherwise", "else"})) return "other";
  if (const auto shown = parse_display(said);
      known.has_decimals && said != text && shown && shown->is == display_text::state::settled)
    return decimal_words(shown->number.value) + (shown->number.may_be_thousands ? "?" : "");
  if (said != text && are_integers(said) && said.find_first_of(", ") == std::string_view::npos)
    return std::string{said};
  const tokens words = tokenize(said, 0);
  const std::optional<said_reading> found = reading_at(words);
  return known.has_tilts && found && found->length == words.size() ? std::optional{letter_for(found->seen)}
                                                                   : std::nullopt;
}

}  // namespace

std::optional<std::string> readings_named(std::string_view text) {
  text = without("after", trimmed(text));
  if (is_one_of(text, {"start", "root", "()", "[]", "\"\""})) return "";
  if (text.size() > 2 && text.front() == '[' && text.back() == ']' &&
      are_integers(text.substr(1, text.size() - 2)))
    return std::string{text.substr(1, text.size() - 2)};
  std::string readings;
  for (const char letter : text) {
    if (const auto seen = tilt_of_sign({&letter, 1}))
      readings += letter_for(*seen);
    else if (const auto lettered = tilt_of_letter({&letter, 1}))
      readings += letter_for(*lettered);
    else if (letter != ',' && letter != ' ')
      return std::nullopt;
  }
  return readings.empty() ? std::nullopt : std::optional{readings};
}

std::optional<branch_key> key_at(std::string_view line, key_words words) {
  constexpr std::size_t longest = 200;
  const std::string_view start = line.substr(0, longest);
  const std::string_view unmarked = start.substr(std::min(start.size(), start.find_first_not_of("*`")));
  const bool is_conditional = without("if", unmarked) != unmarked;
  for (const std::string_view mark : {":", "->", "=>", "\u2192", "|", ","}) {
    const std::size_t end = start.find(mark);
    if (end == std::string_view::npos || (mark == "," && !is_conditional)) continue;
    std::string text{trimmed(start.substr(0, end))};
    std::erase_if(text, [](char c) { return c == '*' || c == '`'; });  // Markdown's marks
    if (const auto said = reading_said(text, words); said && (text.size() > 1 || !is_letter(text[0])))
      return branch_key{*said, false, end + mark.size()};
    if (const auto named = readings_named(text);
        named && (words.has_tilts || named->empty() || text[0] == '['))
      return branch_key{*named, named->size() != 1 || text[0] == '[', end + mark.size()};
  }
  const std::optional<tilt> sign = tilt_of_sign(start.substr(0, start.find(' ')));
  if (sign && words.has_tilts)
    return branch_key{letter_for(*sign), false, std::min(start.find(' '), start.size())};
  return std::nullopt;
}

std::size_t indentation_of(std::string_view line) {
  constexpr std::string_view margins[] = {" ",   "\t",  "- ",     "* ",     "+ ",     "|",      "`--",
                                          "+--", "-- ", "\u2022", "\u2502", "\u251c", "\u2514", "\u2500"};
  std::size_t length = 0;
  for (;;) {
    const auto* const found = std::ranges::find_if(
        margins, [&](std::string_view each) { return line.substr(length).starts_with(each); });
    if (found == std::end(margins)) return length;
    length += found->size();
  }
}

}  // namespace counterfeit::generator
