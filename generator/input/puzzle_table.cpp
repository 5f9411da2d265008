#include <algorithm>
#include <optional>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/puzzle_file.hpp"
#include "syntax/csv_records.hpp"
#include "syntax/numbers.hpp"
#include "syntax/plain_signs.hpp"

namespace counterfeit::generator {
namespace {

bool heads_answers(const std::string& cell) { return is_one_of(cell, {"answer", "answers"}); }

/// Whether a line is one of the language, whatever its answer or its names may be.
bool is_of_language(std::string_view line) {
  const std::string_view start = trimmed(line.substr(0, line.find(':')));
  return start == "coins" || start.starts_with('{') || detail::pattern{start}.is_whole();
}

/// The rows of a table whose header is the first line that says anything. A header may start with "#,".
std::optional<record_reader> puzzle_table_in(std::string_view text) {
  const auto says_nothing = [](std::string_view line) {
    const bool is_remark = line.starts_with('#') && line.find_first_of(",;\t|") != 1;
    return is_remark || line.starts_with("sep=") || line.find_first_not_of(",;\t") == std::string_view::npos;
  };
  line_reader lines{text};
  text_line first;
  while (lines.next(first) && says_nothing(trimmed(first.text))) {
  }
  if (says_nothing(trimmed(first.text)) || is_of_language(first.text)) return std::nullopt;
  for (const char delimiter : {',', ';', '\t', '|'})
    if (const auto cells = cells_of_line(first.text, delimiter);
        cells.size() > 1 && std::ranges::any_of(cells, heads_answers))
      return record_reader{text.substr(static_cast<std::size_t>(first.text.data() - text.data())),
                           first.number, delimiter};
  return std::nullopt;
}

/// Whether a heading is rather that of the rows' numbers.
bool heads_row_numbers(std::string_view heading) {
  return is_one_of(heading.substr(0, heading.find_first_of(" .")),
                   {"case", "row", "no", "nr", "number", "id", "#", "scenario"}) &&
         heading.find_first_of("0123456789") == std::string_view::npos;
}

/// Makes each row of a table into a line of a puzzle.
class puzzle_table {
public:
  explicit puzzle_table(record_reader rows) : rows_{rows} {}

  [[nodiscard]] puzzle read() && {
    (void)rows_.next(header_);
    for (std::size_t column = 0; column != header_.cells.size(); ++column) take_heading(column);
    check(made_.end_names(), header_);
    for (record row; rows_.next(row);) take_row(row);
    if (made_.cases() == 0) refuse("the table has no case; give it a row for each");
    return std::move(made_);
  }

private:
  [[noreturn]] static void refuse_cell(const record& row, std::size_t column, const std::string& cause) {
    refuse("line {}, column {}: {}", row.line, column + 1, cause);
  }

  void check(const puzzle_error& found, const record& row) const {
    if (found.mistake == puzzle_mistake::adds_no_case)
      refuse_line(row.line, "an earlier row has the same weights; keep one");
    if (!found.is_none()) refuse_line(row.line, "{}", cause_of(found, made_));
  }

  void take_heading(std::size_t column) {
    const std::string& heading = header_.cells[column];
    if (heading.empty()) return;
    if (heads_row_numbers(heading))
      refuse_cell(
          header_, column,
          cited(heading) + " would be taken for a coin; take that column out, or name the coin otherwise");
    if (heads_answers(heading) ? std::ranges::count_if(header_.cells, heads_answers) > 1
                               : !made_.add_name(heading))
      refuse_cell(header_, column, "two columns are headed " + cited(heading));
  }

  /// A cell's weight or choice of weights in the puzzle's language, however a spreadsheet saved a number.
  [[nodiscard]] std::string weight_in(const record& row, std::size_t column) const {
    std::string cell = with_plain_signs(row.cells[column]);
    const std::size_t sign = cell.starts_with('-') || cell.starts_with('+') ? 1 : 0;
    if (const auto number = whole_number(std::string_view{cell}.substr(sign));
        number && !cell.ends_with(".000"))
      cell = cell.substr(0, sign) + std::to_string(*number);
    const detail::pattern read{cell};
    if (cell.empty()) refuse_cell(row, column, "the cell is empty; give each coin its weight, such as 0");
    if (!read.is_whole()) refuse_cell(row, column, cause_of({read.mistake()}, made_));
    if (read.coins() != 1)
      refuse_cell(row, column,
                  cited(cell) + " is not one whole number; give all the weights in a smaller unit");
    return cell;
  }

  void take_row(record& row) {
    row.cells.resize(std::max(row.cells.size(), header_.cells.size()));
    std::string weights;
    std::optional<std::string_view> answer;
    for (std::size_t column = 0; column != row.cells.size(); ++column) {
      if (column >= header_.cells.size() || header_.cells[column].empty()) {
        if (!row.cells[column].empty())
          refuse_cell(row, column, "this column has no heading; give it the name of its coin");
      } else if (!heads_answers(header_.cells[column])) {
        weights.append(weights.empty() ? "" : " ").append(weight_in(row, column));
      } else if (!row.cells[column].empty()) {
        answer = row.cells[column];
      }
    }
    check(made_.add({weights, answer}), row);
  }

  record_reader rows_;
  record header_;
  puzzle made_;
};

}  // namespace

std::optional<puzzle> puzzle_from_table(std::string_view text) {
  const std::optional<record_reader> rows = puzzle_table_in(text);
  return rows ? std::optional{puzzle_table{*rows}.read()} : std::nullopt;
}

}  // namespace counterfeit::generator
