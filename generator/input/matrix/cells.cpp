#include "input/matrix/cells.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/numbers.hpp"
#include "base/unicode.hpp"
#include "input/terms.hpp"

namespace counterfeit::generator {
namespace {

// A dash is the right pan beside '+'. Beside digits it is off, but then 0 may not be there too.
constexpr alphabet alphabets[] = {
    {'1', '2', "0 ", "1 is left, 2 is right"},    {'1', 'm', "0 ", "1 is left, -1 is right"},
    {'L', 'R', "B0.- ", "L is left, R is right"}, {'1', '2', ".- ", "1 is left, 2 is right"},
    {'1', 'm', ".- ", "1 is left, -1 is right"},  {'+', '-', "0. ", "+ is left, - is right"}};

// A cell of 2 or more is a count there, and no side.
constexpr alphabet counts{'1', '1', "02N.- ", "each cell is a count of coins"};

std::optional<char> one_cell(std::string_view word) {
  if (word.empty()) return ' ';
  if (word.size() == 1 && word[0] >= '0' && word[0] <= '2') return word[0];
  if (const std::optional<side> where = side_of_cell(word))
    return where == side::left ? 'L' : where == side::right ? 'R' : 'B';
  if (word == "-" || word == "\u2014" || word == "\u2015") return '-';
  if (word == "." || word == "\u00b7") return '.';
  if (word == "+") return '+';
  if (word.size() > 1 && word.ends_with('.') && is_digit(word[word.size() - 2])) word.remove_suffix(1);
  const bool has_sign = word[0] == '-' || word[0] == '+';
  if (word.size() > (has_sign ? 2U : 1U) && word.find('.') != (has_sign ? 2U : 1U)) return std::nullopt;
  const std::optional<std::int64_t> value = signed_number(word);
  if (value == -1) return 'm';
  return value && (has_sign ? value == 1 : value <= 2) ? std::optional{static_cast<char>('0' + *value)}
                                                       : std::nullopt;
}

/// Adds a cell for each character of a word, and says whether each was one.
bool add_run(std::string& cells, std::string_view word) {
  if (is_one_of(word, {"on", "or", "no", "nor", "born", "roll"})) return false;
  while (!word.empty()) {
    const std::size_t length = first_character(word).length;
    const std::optional<char> cell = one_cell(word.substr(0, length));
    if (!cell) return false;
    cells += *cell;
    word.remove_prefix(length);
  }
  return true;
}

}  // namespace

std::string_view bare(std::string_view word) {
  const bool is_quoted = word.size() > 1 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0];
  return is_quoted ? word.substr(1, word.size() - 2) : word;
}

std::optional<std::string> cells_in(std::span<const std::string_view> words, bool are_counts) {
  std::string cells;
  for (const std::string_view word : words) {
    const bool is_count =
        are_counts && words.size() > 1 && !bare(word).starts_with('0') && whole_number(bare(word)) > 2U;
    const std::optional<char> cell = is_count ? 'N' : one_cell(bare(word));
    if (!cell) break;
    cells += *cell;
  }
  if (cells.size() == words.size()) return cells;

  cells.clear();
  for (const std::string_view word : words)
    if (!word.empty() && (one_cell(bare(word)) || !add_run(cells, bare(word)))) return std::nullopt;
  return cells;
}

std::optional<alphabet> alphabet_for(std::string_view cells, bool are_counts) {
  for (const alphabet& each : are_counts ? std::span{&counts, 1} : std::span<const alphabet>{alphabets})
    if (std::ranges::all_of(cells, [&](char cell) { return each.has(cell); })) return each;
  return std::nullopt;
}

}  // namespace counterfeit::generator
