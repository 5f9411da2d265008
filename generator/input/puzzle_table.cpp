#include <algorithm>
#include <optional>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/headings.hpp"
#include "input/puzzle_file.hpp"
#include "input/table/columns.hpp"
#include "syntax/plain_signs.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

bool heads_answers(const std::string& cell) { return is_one_of(cell, {"answer", "answers"}); }

/// Whether a line is one of the language, whatever its answer or its names may be.
bool is_of_language(const text_line& line) {
  const std::string_view start = trimmed(line.text.substr(0, line.text.find(':')));
  return start == "coins" || start.starts_with('{') || detail::pattern{start}.is_whole();
}

/// Makes each row of a table into a line of a puzzle.
class puzzle_table {
public:
  explicit puzzle_table(table_body body) : body_{std::move(body)} {
    body_.refusal_of_excess =
        "line {0}, column {1}: this column has no heading; give it the name of its coin";
  }

  [[nodiscard]] puzzle read(std::vector<passed_text>& titles) && {
    for (std::size_t column = 0; column != header_.cells.size(); ++column) take_heading(column);
    check(made_.end_names(), header_);
    // A column that does more than number the rows is refused before any mistake that follows from leaving it
    // out.
    table_body ahead = body_;
    for (record row; ahead.next(row);) {
    }
    titles = ahead.passed_over();
    for (const passed_text& each : titles)
      if (each.taken_for == "column") refuse_column(each.text.substr(0, each.text.find(": ")));
    std::vector<std::int64_t> starts;  // of the first column, if it counted up to each row
    for (record row; body_.next(row); take_row(row))
      starts.push_back(integer_in(row.cells[0]).value_or(-1) - std::ssize(starts));
    if (starts.size() > 2 && (starts[0] == 0 || starts[0] == 1) && !is_left_out(header_.cells[0]) &&
        !heads_answers(header_.cells[0]) && std::ranges::count(starts, starts[0]) == std::ssize(starts))
      warn("the column {} counts the rows, and was taken for a coin; if it is none, head it 'index'",
           cited(header_.cells[0]));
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

  [[noreturn]] void refuse_column(const std::string& heading) const {
    refuse_line(header_.line, "{}",
                heading.empty()
                    ? "a column has no heading; give it the name of its coin"
                    : cited(heading) +
                          " would be taken for a coin; take that column out, or name the coin otherwise");
  }

  [[nodiscard]] static bool is_left_out(const std::string& heading) {
    return heading.empty() || heads_row_numbers(heading) || is_one_of(heading, {"total", "sum"});
  }

  void take_heading(std::size_t column) {
    const std::string& heading = header_.cells[column];
    if (is_left_out(heading)) return body_.pass_over(column);
    if (heads_answers(heading) ? std::ranges::count_if(header_.cells, heads_answers) > 1
                               : !made_.add_name(heading))
      refuse_cell(header_, column, "two columns are headed " + cited(heading));
  }

  /// A cell's weight or choice of weights in the puzzle's language, however a spreadsheet saved a number.
  [[nodiscard]] std::string weight_in(const record& row, std::size_t column) const {
    std::string cell = with_plain_signs(row.cells[column]);
    if (const auto number = integer_in(cell); number && !cell.ends_with(".000"))
      cell = fmt::format("{}{}", cell[0] == '+' ? "+" : "", *number);
    const detail::pattern read{cell};
    if (cell.empty()) refuse_cell(row, column, "the cell is empty; give each coin its weight, such as 0");
    if (!read.is_whole()) refuse_cell(row, column, cause_of({read.mistake()}, made_));
    if (!read.asked().empty())
      refuse_cell(row, column, "a table has no ?; write the puzzle as lines of text");
    if (read.coins() != 1)
      refuse_cell(row, column,
                  cited(cell) + " is not one whole number; give all the weights in a smaller unit");
    return cell;
  }

  void take_row(const record& row) {
    std::string weights;
    std::optional<std::string_view> answer;
    for (std::size_t column = 0; column != row.cells.size(); ++column) {
      if (is_left_out(header_.cells[column])) continue;
      if (!heads_answers(header_.cells[column])) {
        weights.append(weights.empty() ? "" : " ").append(weight_in(row, column));
      } else if (!row.cells[column].empty()) {
        answer = row.cells[column];
      }
    }
    check(made_.add({weights, answer}), row);
  }

  table_body body_;
  const record& header_ = body_.header();
  puzzle made_;
};

}  // namespace

std::optional<puzzle> puzzle_from_table(std::string_view text, std::vector<passed_text>& titles) {
  const auto heads = [](const record& header, const record_reader& /*rows*/) {
    return header.cells.size() > 1 && std::ranges::any_of(header.cells, heads_answers);
  };
  std::optional<table_body> body = table_body::in(text, heads, is_of_language);
  return body ? std::optional{puzzle_table{std::move(*body)}.read(titles)} : std::nullopt;
}

}  // namespace counterfeit::generator
