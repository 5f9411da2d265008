#include <algorithm>
#include <optional>

#include "base/lines.hpp"
#include "input/attempt.hpp"
#include "input/table/forms.hpp"
#include "input/tokens.hpp"

namespace counterfeit::generator {
namespace {

/// A typed weighing may have coins called "left" or "coin", which must not be taken for headings.
bool types_quoted_names(const text_line& line) {
  constexpr std::size_t enough = 300;
  const tokens start = tokenize(line.text.substr(0, enough), line.number);
  return has(start, token_kind::quoted) && (has(start, token_kind::colon) || has(start, token_kind::split));
}

/// The table whose header is the first line of `text`, if that is one.
std::optional<table_body> table_at(std::string_view text, const text_line& line) {
  if (std::ranges::count(line.text, '"') % 2 != 0 && std::ranges::count(text, '"') % 2 != 0)
    return std::nullopt;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    record_reader rows{text, line.number, delimiter};
    record header;
    if (rows.next(header) && (heads_pan_table(header) || heads_cell_table(header)))
      return table_body{header, rows};
  }
  return std::nullopt;
}

}  // namespace

void read_table(std::string_view text, attempt& into) {
  constexpr std::size_t most_title_lines = 20;
  constexpr std::size_t start_of_line = 64;  // a header has a letter by then
  std::vector<passed_text> titles;
  line_reader lines{text};
  for (text_line line; lines.next(line) && line.number <= most_title_lines && !types_quoted_names(line);) {
    const std::string_view rest = text.substr(static_cast<std::size_t>(line.text.data() - text.data()));
    const bool has_letter = std::ranges::any_of(trimmed(line.text).substr(0, start_of_line), is_letter);
    if (const std::optional<table_body> body = has_letter ? table_at(rest, line) : std::nullopt) {
      into.nearness = fit::declared;
      reading found = heads_pan_table(body->header())
                          ? reading{read_pan_table(*body, into.answer_in), fit::declared}
                          : read_cell_table(*body);
      found.read.passed_over.insert(found.read.passed_over.begin(), titles.begin(), titles.end());
      into.nearness = found.fit;
      return into.readings.push_back(std::move(found));
    }
    if (line.text.find_first_not_of(" \t,;|:-=\"") != std::string_view::npos)
      titles.push_back(
          {"title", line.number, std::string{trimmed(line.text.substr(0, longest_passed_text))}});
  }
  if (into.is_forced)
    refuse("it has no header; head the columns 'left' and 'right', or 'coin', 'weighing 1' and so on");
}

}  // namespace counterfeit::generator
