#include "input/table/columns.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/lines.hpp"
#include "base/numbers.hpp"
#include "input/headings.hpp"

namespace counterfeit::generator {

std::optional<table_body> table_body::in(std::string_view text, const header_test& heads,
                                         bool (*stops)(const text_line&)) {
  constexpr std::size_t most_titles = 20;
  std::vector<passed_text> titles;
  line_reader lines{text};
  for (text_line line; lines.next(line) && titles.size() < most_titles;) {
    const std::string_view start = trimmed(line.text).substr(0, longest_passed_text);
    if (start.starts_with("# ") || start.starts_with("sep=") ||
        start.find_first_not_of(" \t,;|:-=\"") == std::string_view::npos)
      continue;
    if (stops(line)) break;
    const std::string_view rest = text.substr(static_cast<std::size_t>(line.text.data() - text.data()));
    const bool may_be_header = std::ranges::any_of(start, is_letter);
    for (const char delimiter : may_be_header ? std::string_view{",;\t|"} : "") {
      record_reader rows{rest, line.number, delimiter};
      if (record header; rows.try_next(header) && heads(header, rows))
        return table_body{header, rows, titles};
    }
    titles.push_back({"title", line.number, std::string{start}});
  }
  return std::nullopt;
}

bool table_body::next(record& row) {
  constexpr std::size_t most_lines_after = 1000;
  for (;;) {
    if (!rows_.next(row)) return false;
    const bool is_total =
        !others_.empty() && others_[0].place == 0 && is_one_of(row.cells[0], {"total", "sum"});
    const bool is_outside =
        !after_.empty() || is_total || (header_.text.starts_with('|') && row.cells.size() == 1);
    if (!is_outside) break;
    if (after_.size() == most_lines_after)
      refuse_line(after_[0].line,
                  "the table ends here, and the file goes on; put the table in a file of its own");
    after_.push_back({"title", row.line, std::string{row.text}});
  }

  if (row.cells.size() > header_.cells.size() &&
      std::any_of(row.cells.begin() + std::ssize(header_.cells), row.cells.end(), is_filled))
    refuse(fmt::runtime(refusal_of_excess), row.line, row.cells.size());
  row.cells.resize(header_.cells.size());

  ++rows_read_;
  for (other_column& other : others_) {
    const std::string& cell = row.cells[other.place];
    other.numbers_rows =
        other.numbers_rows && (whole_number(cell) == rows_read_ || weighing_named(cell) == rows_read_);
    other.numbers_rows_from_zero = other.numbers_rows_from_zero && whole_number(cell) == rows_read_ - 1;
    other.is_filled = other.is_filled || is_filled(cell);
    if (other.text.size() < longest_passed_text)
      other.text.append(rows_read_ == 1 ? ": " : "; ").append(cell);
  }
  return true;
}

std::vector<passed_text> table_body::passed_over() const {
  std::vector<passed_text> passed = titles_;
  passed.insert(passed.end(), after_.begin(), after_.end());
  for (const other_column& other : others_) {
    const std::string& heading = header_.cells[other.place];
    const bool is_row_number = (other.numbers_rows || other.numbers_rows_from_zero) &&
                               (other.place == 0 || header_.cells[other.place - 1].empty()) &&
                               (heading.empty() || says_weighing(heading) || heads_row_numbers(heading));
    if (!is_row_number && (other.is_filled || !heading.empty()))
      passed.push_back({"column", header_.line, other.text});
  }
  return passed;
}

}  // namespace counterfeit::generator
