#include "input/matrix/layout.hpp"

#include <algorithm>
#include <exception>

#include "base/ascii.hpp"
#include "base/lines.hpp"
#include "base/numbers.hpp"
#include "base/unicode.hpp"
#include "input/headings.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t most_label_words = 3;

std::span<const std::string_view> words_after(const word_row& row, std::size_t label) {
  return std::span{row.words}.subspan(
      std::min(row.words.size(), row.marked_label != 0 ? row.marked_label : label));
}

std::optional<std::string> cells_after(const word_row& row, std::size_t label) {
  return cells_in(words_after(row, label), row.bag_size != 0);
}

/// The fewest words that a row's label can have, if the rest are to be two cells or more.
std::optional<std::size_t> shortest_label(const word_row& row) {
  for (std::size_t label = 0; label <= most_label_words; ++label) {
    const auto cells = cells_after(row, label);
    if (cells && cells->size() > 1 && cells->find_first_not_of(' ') != std::string::npos)
      return row.marked_label != 0 ? 0 : label;
  }
  return std::nullopt;
}

/// The line under a Markdown header, or a line drawn with dashes. A few dashes alone may be cells.
bool is_rule(const word_row& row, std::size_t width) {
  const std::string_view text = trimmed(row.text);
  if (text.find_first_not_of("-=+|: ") != std::string_view::npos ||
      (text.find("--") == std::string_view::npos && text.find("==") == std::string_view::npos))
    return false;
  return text.find_first_of("|:=") != std::string_view::npos || text.size() > std::max<std::size_t>(width, 2);
}

/// Whether a line that is no row still has so many cells that it must be one, with a slip in it.
bool is_broken_row(const word_row& row) {
  const auto words = words_after(row, 0);
  const auto is_cell = [](const std::string_view& word) { return !word.empty() && cells_in({&word, 1}); };
  return 2 * std::ranges::count_if(words, is_cell) >= std::ssize(words) && !words.empty();
}

/// Whether a line is a row but for one cell, and so is no header or title. "0 1 2 3" names the coins.
bool is_one_slip_away(const word_row& row, const layout& matrix) {
  std::string cells;
  for (const std::string_view word : words_after(row, 0)) cells += word == "-1" ? "m" : word;
  const auto fitting = std::ranges::count_if(cells, [&](char cell) { return matrix.spelling.has(cell); });
  return cells.size() == matrix.width() && fitting + 1 == std::ssize(cells) && fitting > 2 && cells != "0123";
}

bool has_prose(const word_row& row) {
  return !row.remark.empty() || row.marked_label == row.words.size() ||
         std::ranges::any_of(words_after(row, 0), [](std::string_view word) {
           return word.size() > 1 &&
                  std::ranges::any_of(word, [](char c) { return is_letter(c) || is_foreign(c); }) &&
                  word.find_first_of("0123456789") == std::string_view::npos;
         });
}

/// The lines of a text, sorted into the rows of the matrix and the others.
struct sorted_rows {
  std::vector<word_row> rows;
  std::vector<word_row> others;
  std::size_t label = 0;  ///< the fewest words that the labels can have

  sorted_rows(std::string_view text, std::uint32_t bag_size) {
    constexpr std::size_t most_others = 500;
    constexpr std::size_t most_titles = 20;
    row_reader reader{text};
    for (word_row row; reader.next(row) && others.size() <= (rows.empty() ? most_titles : most_others);) {
      row.bag_size = bag_size;
      (shortest_label(row) ? rows : others).push_back(std::move(row));
    }
    if (others.size() > most_others) rows.clear();

    const auto widest = std::ranges::find_if(rows, [](const word_row& row) { return !is_rule(row, 0); });
    const std::size_t width =
        widest == rows.end() ? 0
                             : cells_after(*widest, shortest_label(*widest).value_or(0)).value_or("").size();
    std::erase_if(rows, [&](const word_row& row) { return is_rule(row, width); });
    std::erase_if(others, [&](const word_row& row) { return is_rule(row, 0); });
    if (rows.size() > 1 && is_header(rows[0], rows[1])) {
      others.insert(std::ranges::upper_bound(others, rows[0].line, {}, &word_row::line), rows[0]);
      rows.erase(rows.begin());
    }
    for (const word_row& row : rows) label = std::max(label, shortest_label(row).value_or(0));
  }

  /// A header can be made of cells too, as "coin 1 2" and "1 2" are.
  static bool is_header(const word_row& first, const word_row& second) {
    if (says_coin(first.words[0]) || says_weighing(first.words[0]))
      return !is_one_of(second.words[0], {lowered(first.words[0])});
    const auto names = words_after(first, first.words[0].empty() ? 1 : 0);
    const auto is_own_number = [&](const std::string_view& name) {
      return name == std::to_string(&name - names.data() + 1);
    };
    const bool is_second_labelled = second.marked_label != 0 || (second.words.size() == names.size() + 1 &&
                                                                 !cells_in(std::span{second.words}.first(1)));
    return first.marked_label == 0 && std::ranges::all_of(names, is_own_number) &&
           (is_second_labelled || (first.bag_size != 0 && names.size() > first.bag_size));
  }
};

/// Whether the last words of the labels count up from 1, or from `least`.
bool labels_count_up(const std::vector<word_row>& rows, std::size_t label, std::uint64_t least) {
  std::optional<std::uint64_t> next;
  for (const word_row& row : rows) {
    const auto value =
        row.marked_label == 0 && row.words.size() > label ? whole_number(row.words[label - 1]) : std::nullopt;
    if (!value || (next ? value != next : value != 1U && value != least)) return false;
    next = *value + 1;
  }
  return rows.size() > 1;
}

/// Drops the columns at either end that are empty throughout, which a spreadsheet may add.
void trim_empty_columns(layout& matrix, std::size_t named_columns) {
  const auto is_empty = [&](bool at_front) {
    return std::ranges::all_of(matrix.rows, [&](const cell_row& row) {
      return row.cells.size() > named_columns && (at_front ? row.cells.front() : row.cells.back()) == ' ';
    });
  };
  for (const bool at_front : {false, true})
    while (is_empty(at_front))
      for (cell_row& row : matrix.rows) row.cells.erase(at_front ? 0 : row.cells.size() - 1, 1);
}

layout layout_with(const sorted_rows& sorted, std::size_t label) {
  layout matrix;
  std::string used;  // each kind of cell once
  for (const word_row& row : sorted.rows) {
    const auto words = words_after(row, label);
    const std::optional<std::string> cells = cells_after(row, label);
    if (!cells || cells->empty())
      refuse_line(row.line, "its label is not like those of the other rows; end each label with ':'");
    for (const char cell : *cells)
      if (used.find(cell) == std::string::npos) used += cell;
    const std::optional<alphabet> spelling = alphabet_for(used, row.bag_size != 0);
    if (!spelling)
      refuse_line(row.line, "it mixes ways of writing a cell; keep to 1/0/-1, +/0/-, 1/0/2 or L/B/R");
    matrix.spelling = *spelling;
    matrix.is_marked = matrix.is_marked || cells->size() > words.size() ||
                       used.find_first_not_of(row.bag_size != 0 ? "012N- " : "012 ") != std::string::npos;

    const auto passed = std::span{row.words}.first(row.words.size() - words.size());
    cell_row& added = matrix.rows.emplace_back(
        cell_row{row.line, {}, *cells, row.marked_label == 0 && label > 0 && cells_in(passed)});
    for (std::size_t at = 0; row.bag_size != 0 && at != cells->size(); ++at)
      if (const char cell = (*cells)[at]; cell == '2' || cell == 'N')
        added.counts.push_back(cell == '2'
                                   ? 2
                                   : static_cast<std::uint32_t>(std::min<std::uint64_t>(
                                         whole_number(bare(words[at])).value_or(0), max_bag_size + 1)));
    for (const std::string_view word : passed)
      added.label.append(added.label.empty() || word.empty() ? "" : " ").append(word);
    if (!row.remark.empty()) matrix.passed_over.push_back({"remark", row.line, std::string{row.remark}});
  }

  const auto below = std::ranges::lower_bound(sorted.others, sorted.rows[0].line, {}, &word_row::line);
  if (below != sorted.others.begin()) matrix.header = *std::prev(below);
  const auto is_name = [](std::string_view word) { return !word.empty() && !says_coin(word); };
  trim_empty_columns(
      matrix, matrix.header && !has_prose(*matrix.header)
                  ? static_cast<std::size_t>(std::ranges::count_if(words_after(*matrix.header, 0), is_name))
                  : 1);
  for (const cell_row& row : matrix.rows)
    if (row.cells.size() != matrix.width())
      refuse_line(row.line, "it has {} cells, and the first row has {}; give every row as many",
                  row.cells.size(), matrix.width());

  for (const word_row& other : sorted.others) {
    const bool has_slip = is_one_slip_away(other, matrix);
    if (matrix.header && other.line == matrix.header->line && !has_slip) continue;
    if (has_slip || is_broken_row(other) || !has_prose(other)) {
      const auto words = words_after(other, label);
      const auto odd = std::ranges::find_if(words, [](const std::string_view& word) {
        return !cells_in({&word, 1});
      });
      refuse_line(other.line, "{} is not a cell ({}); mend it, or put '#' before a title",
                  cited(odd == words.end() ? other.text : *odd), matrix.spelling.legend);
    }
    matrix.passed_over.push_back({"title", other.line, std::string{trimmed(other.text)}});
  }
  return matrix;
}

}  // namespace

std::vector<layout> layouts_of(std::string_view text, std::uint32_t bag_size, fit& nearness) {
  const sorted_rows sorted{text, bag_size};
  if (sorted.rows.empty()) refuse("there is no matrix in it; write a row of 0, 1 and 2 for each weighing");
  // A list of coins has 0, 1 and 2 once at most, so longer rows of them are meant as a matrix.
  const auto is_long = [](const word_row& row) {
    return cells_in(words_after(row, shortest_label(row).value_or(0))).value_or("").size() > 2;
  };
  if (sorted.rows.size() >= sorted.others.size() && std::ranges::any_of(sorted.rows, is_long))
    nearness = fit::uneven;

  // In two or three rows, the numbers of the rows look like cells.
  std::vector<layout> found;
  std::exception_ptr first_refusal;
  for (const std::size_t label : {sorted.label, sorted.label + 1}) {
    if (label > sorted.label && !labels_count_up(sorted.rows, label, found.empty() ? 0 : 1)) break;
    try {
      if (layout tried = layout_with(sorted, label); tried.width() > 1) found.push_back(std::move(tried));
    } catch (const failure&) {
      if (!first_refusal) first_refusal = std::current_exception();
    }
  }
  if (found.empty() && first_refusal) std::rethrow_exception(first_refusal);
  return found;
}

}  // namespace counterfeit::generator
