#include "input/puzzle_file.hpp"

#include <algorithm>
#include <optional>

#include <counterfeit/puzzle/parse.hpp>

#include "base/ascii.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/notices.hpp"
#include "subject/words.hpp"
#include "syntax/plain_signs.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {
namespace {

/// The line of a mistake with a mark under its column, or nothing if it is too long to show.
std::string pointed_at(std::string_view text, const puzzle_error& found) {
  constexpr std::size_t longest = 100;
  line_reader lines{text};
  text_line line;
  while (line.number != found.line && lines.next(line)) {
  }
  std::string shown{line.text};
  std::ranges::replace(shown, '\t', ' ');
  if (shown.size() > longest || !is_printable(shown) || found.mistake == puzzle_mistake::no_cases) return "";
  const bool may_be_table =
      found.mistake == puzzle_mistake::expected_weight && shown.find_first_of(",;") != std::string::npos;
  const bool has_odd_sign =
      with_plain_signs(shown.substr(0, shown.find(':'))) != shown.substr(0, shown.find(':'));
  return fmt::format("\n  {}\n  {:>{}}{}", shown, '^', found.column,
                     has_odd_sign   ? "\nA dash, a space or a digit in it is not the plain one; retype it."
                     : may_be_table ? "\nIf this is a table, its first row needs a column headed 'answer'."
                                    : "");
}

std::string opening_remarks(std::string_view text) {
  std::string all;
  line_reader lines{text};
  for (text_line line; lines.next(line) && (trimmed(line.text).empty() || trimmed(line.text)[0] == '#');) {
    const std::string_view words =
        trimmed(line.text.substr(std::min(line.text.find_first_not_of("# \t"), line.text.size())));
    if (!words.empty() && is_printable(words)) all.append(all.empty() ? "" : " ").append(words);
  }
  return all;
}

}  // namespace

std::string cause_of(const puzzle_error& found, const puzzle& so_far) {
  if (found.mistake == puzzle_mistake::other_length)
    return fmt::format(
        "this line has {}, and those before it have or name {}; give each line the same number",
        counted(found.coins, "coin"), so_far.coins());
  return std::string{without_prefix(describe(found.mistake))};
}

shared_puzzle parse_puzzle_file(std::string bytes, std::vector<passed_text>& titles) {
  const std::string text = as_text(std::move(bytes));
  if (std::optional<puzzle> table = puzzle_from_table(text, titles))
    return std::make_shared<named_puzzle>(std::move(*table));
  puzzle_attempt tried = try_parse_puzzle(text);
  if (!tried.error.is_none())
    refuse("line {}, column {}: {}{}", tried.error.line, tried.error.column,
           cause_of(tried.error, tried.puzzle), pointed_at(text, tried.error));
  return std::make_shared<named_puzzle>(std::move(tried.puzzle), opening_remarks(text));
}

shared_puzzle read_puzzle(const std::string& path) {
  std::vector<passed_text> titles;
  shared_puzzle read = in_file(path, [&] { return parse_puzzle_file(read_bytes(path), titles); });
  warn_of_passed_over(path, titles);
  warn_of_odd_question(read->puzzle());
  return read;
}

}  // namespace counterfeit::generator
