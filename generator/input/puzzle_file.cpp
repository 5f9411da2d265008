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
  if (says_nothing(trimmed(first.text)) || is_of_language(first.text) ||
      std::ranges::count(first.text, '"') % 2 != 0)
    return std::nullopt;
  for (const char delimiter : {',', ';', '\t', '|'})
    if (record header; record_reader{first.text, first.number, delimiter}.next(header) &&
                       header.cells.size() > 1 && std::ranges::any_of(header.cells, heads_answers))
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
                     : may_be_table ? "\nIf this is a table, it needs a column headed 'answer'."
                                    : "");
}

}  // namespace

std::string cause_of(const puzzle_error& found, const puzzle& so_far) {
  if (found.mistake == puzzle_mistake::other_length)
    return fmt::format(
        "this line has {}, and those before it have or name {}; give each line the same number",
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
