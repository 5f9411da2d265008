#include "input/puzzle_file.hpp"

#include <algorithm>
#include <optional>

#include <counterfeit/puzzle/parse.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "subject/words.hpp"
#include "syntax/csv_records.hpp"
#include "syntax/numbers.hpp"
#include "syntax/plain_signs.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {
namespace {

bool heads_answers(const std::string& cell) { return is_one_of(cell, {"answer", "answers"}); }

/// The rows of a table whose header is the first line that is no remark. No pattern has such a line.
std::optional<record_reader> puzzle_table_in(std::string_view text) {
  line_reader lines{text};
  for (text_line line; lines.next(line);) {
    const std::string_view start = trimmed(line.text);
    if (start.starts_with("# ") || start.starts_with("sep=") ||
        start.find_first_not_of(",;\t#") == std::string_view::npos)
      continue;
    for (const char delimiter : {',', ';', '\t', '|'}) {
      record header;
      if (std::ranges::count(line.text, '"') % 2 == 0 && !start.starts_with("coins:") &&
          !start.starts_with('{') && record_reader{line.text, line.number, delimiter}.next(header) &&
          header.cells.size() > 1 && std::ranges::any_of(header.cells, heads_answers) &&
          !detail::pattern{start.substr(0, start.find(':'))}.is_whole())
        return record_reader{text.substr(static_cast<std::size_t>(line.text.data() - text.data())),
                             line.number, delimiter};
    }
    break;
  }
  return std::nullopt;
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
    if (!found.is_none()) refuse_line(row.line, "{}", cause_of(found, made_));
  }

  void take_heading(std::size_t column) {
    const std::string& heading = header_.cells[column];
    if (heading.empty()) return;
    if (is_one_of(heading, {"case", "row", "no", "no.", "number", "id", "#"}))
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
  return fmt::format("\n  {}\n  {:>{}}{}", shown, '^', found.column,
                     may_be_table ? "\nIf this is a table, it needs a column headed 'answer'." : "");
}

}  // namespace

std::string cause_of(const puzzle_error& found, const puzzle& so_far) {
  if (found.mistake == puzzle_mistake::other_length)
    return fmt::format("this line has {}, and those before it have {}; give each line the same number",
                       counted(found.coins, "coin"), so_far.coins());
  return std::string{without_prefix(describe(found.mistake))};
}

shared_puzzle parse_puzzle_file(std::string bytes) {
  const std::string text = as_text(std::move(bytes));
  if (const std::optional<record_reader> rows = puzzle_table_in(text))
    return std::make_shared<named_puzzle>(puzzle_table{*rows}.read());
  puzzle_attempt tried = try_parse_puzzle(text);
  if (!tried.error.is_none())
    refuse("line {}, column {}: {}{}", tried.error.line, tried.error.column,
           cause_of(tried.error, tried.puzzle), pointed_at(text, tried.error));
  return std::make_shared<named_puzzle>(std::move(tried.puzzle));
}

shared_puzzle read_puzzle(const std::string& path) {
  return in_file(path, [&] { return parse_puzzle_file(read_bytes(path)); });
}

}  // namespace counterfeit::generator
