#include <algorithm>
#include <optional>

#include <counterfeit/problem/obstacle.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/digital/digital_text.hpp"
#include "syntax/csv_records.hpp"
#include "syntax/numbers.hpp"

namespace counterfeit::generator {
namespace {

bool heads_displays(const std::string& cell) {
  return is_one_of(trimmed(std::string_view{cell}.substr(0, cell.find_first_of("(["))),
                   {"display", "reading", "shown", "result", "weight"});
}
bool heads_weighings(const std::string& cell) { return is_one_of(cell, {"weighing", "step", "#"}); }
bool heads_coins_or_bags(const std::string& cell) {
  return is_one_of(cell, {"coin", "coins", "bag", "bags"});
}
bool heads_pans(const std::string& cell) { return is_one_of(cell, {"pan"}); }

/// As "3", "3.0" and "weighing 3" do in 3.
bool ends_in_number(std::string_view cell, std::size_t number) {
  return whole_number(from_first_digit(cell)) == number;
}

struct digital_sheet {
  record header;
  std::vector<record> rows;  ///< each as long as the header

  [[nodiscard]] std::optional<std::size_t> column(bool (*heads)(const std::string&)) const {
    const auto found = std::ranges::find_if(header.cells, heads);
    if (found == header.cells.end()) return std::nullopt;
    if (std::ranges::count_if(header.cells, heads) > 1)
      refuse_line(header.line, "two columns say what {} does; keep one", cited(*found));
    return static_cast<std::size_t>(found - header.cells.begin());
  }
};

/// The cells of the first line, and their delimiter, if that is a header.
std::optional<std::pair<std::vector<std::string>, char>> header_of(std::string_view text) {
  text.remove_prefix(text.rfind('\n', std::min(text.find_first_not_of(" \t\n"), text.size())) +
                     1);  // any blank lines
  const std::string_view line = text.substr(0, text.find('\n'));

  if (line.find(':') != std::string_view::npos) return std::nullopt;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    std::vector<std::string> cells = cells_of_line(line, delimiter);
    if (cells.empty()) continue;
    if (heads_coins_or_bags(cells[0]) || heads_weighings(cells[0]) ||
        std::ranges::any_of(cells, heads_pans) ||
        (cells.size() > 1 && std::ranges::any_of(cells, heads_displays)))
      return std::pair{std::move(cells), delimiter};
  }
  return std::nullopt;
}

/// Makes a row as long as the header.
void fit_to_header(record& row, const record& header) {
  for (std::size_t column = 0; column != row.cells.size(); ++column)
    if (!row.cells[column].empty() && column != 0 &&
        (column >= header.cells.size() || header.cells[column].empty()))
      refuse_line(row.line, "column {} has no heading", column + 1);
  row.cells.resize(header.cells.size());
}

std::uint32_t count_in_cell(const record& row, std::size_t column) {
  const std::string& cell = row.cells[column];
  const std::optional<std::uint64_t> count = cell.empty() ? 0 : whole_number(cell);
  if (!count || *count > max_bag_size)
    refuse_line(row.line, "{} in column {} is not a count of coins from 0 to {}", cited(cell), column + 1,
                max_bag_size);
  return static_cast<std::uint32_t>(*count);
}

void take_shown(listed_weighing& into, const record& row, std::size_t column) {
  if (into.shown) refuse_line(row.line, "it gives a weighing a second display; keep one");
  if (!row.cells[column].empty()) into.shown = digital_reading::shown_in(row.cells[column], row.line);
}

/// A row for each coin, and perhaps one of displays.
void read_rows_of_coins(const digital_sheet& table, digital_reading& into) {
  std::vector<listed_weighing>& weighings = into.read.weighings;
  for (std::size_t column = 1; column != table.header.cells.size(); ++column) {
    const std::string& heading = table.header.cells[column];
    if (heading.empty()) continue;
    if (!ends_in_number(heading, weighings.size() + 1))
      refuse_line(table.header.line, "column {} must be headed 'weighing {}', and not {}", column + 1,
                  weighings.size() + 1, cited(heading));
    weighings.push_back({.line = table.header.line});
    for (const record& row : table.rows) {
      const std::uint32_t coin =
          heads_displays(row.cells[0]) ? 0 : into.pans.coin_called(row.cells[0], row.line);
      coin == 0 ? take_shown(weighings.back(), row, column)
                : weighings.back().add({coin, coin}, count_in_cell(row, column));
    }
  }
  if (weighings.empty())
    for (const record& row : table.rows) (void)into.pans.coin_called(row.cells[0], row.line);
}

/// Refuses rows that are out of order, and one such as "total".
void require_own_numbers(const digital_sheet& table) {
  const std::optional<std::size_t> label = table.column(heads_weighings);
  for (std::size_t at = 0; label && at != table.rows.size(); ++at)
    if (const std::string& cell = table.rows[at].cells[*label]; !ends_in_number(cell, at + 1))
      refuse_line(table.rows[at].line,
                  "it is called {}, but it is weighing {} in the file; number the rows in order, and leave "
                  "out any other",
                  cited(cell), at + 1);
}

/// A row for each weighing, and a column for each coin.
void read_rows_of_counts(const digital_sheet& table, digital_reading& into) {
  const std::optional<std::size_t> shown = table.column(heads_displays);
  for (const record& row : table.rows) {
    listed_weighing& added = into.read.weighings.emplace_back(listed_weighing{.line = row.line});
    for (std::size_t column = 0; column != row.cells.size(); ++column) {
      const std::string& heading = table.header.cells[column];
      if (column == shown) take_shown(added, row, column);
      if (column == shown || heading.empty() || heads_weighings(heading)) continue;
      const std::uint32_t coin = into.pans.coin_called(heading, table.header.line);
      added.add({coin, coin}, count_in_cell(row, column));
    }
  }
}

std::string_view without_brackets(std::string_view cell) {
  return cell.starts_with('[') && cell.ends_with(']') ? cell.substr(1, cell.size() - 2) : cell;
}

/// A row for each weighing, with its pan typed in one cell. With a column of the readings so far, it is a
/// tree.
void read_rows_of_pans(const digital_sheet& table, std::size_t pan, digital_reading& into) {
  const auto shown = table.column(heads_displays);
  const auto key = table.column([](const std::string& cell) { return is_one_of(cell, {"after"}); });
  const auto end = table.column([](const std::string& cell) {
    return is_one_of(cell, {"verdict", "answer"});
  });
  for (std::size_t column = 0; column != table.header.cells.size(); ++column)
    if (const std::string& heading = table.header.cells[column];
        column != pan && column != key && column != (key ? end : shown) && !heading.empty() &&
        !heads_weighings(heading))
      refuse_line(table.header.line, "the column {} has no place beside the pans under {}; take it out",
                  cited(heading), cited(table.header.cells[pan]));
  into.read.is_tree = key.has_value();
  for (const record& row : table.rows) {
    const std::string after{key && !is_one_of(row.cells[*key], {"start"}) ? without_brackets(row.cells[*key])
                                                                          : ""};
    if (key && end && !row.cells[*end].empty()) {
      if (!row.cells[pan].empty() || !into.add_end(row.cells[*end], after, row.line))
        refuse_line(row.line, "a row of a tree has a pan, or else a verdict or an answer");
      continue;
    }
    listed_weighing& added =
        into.read.weighings.emplace_back(into.pans.pan_in(without_brackets(row.cells[pan]), row.line));
    added.after = after;
    if (shown) take_shown(added, row, *shown);
  }
}

}  // namespace

bool is_own_digital_table(std::string_view text) {
  constexpr std::size_t longest_header = 2000;
  const auto header = header_of(text.substr(0, longest_header));
  if (!header || header->first.size() < 2) return false;
  const std::vector<std::string>& cells = header->first;
  return (cells[0] == "after" && cells[1] == "pan") ||
         (heads_coins_or_bags(cells[0]) && cells[1] == "coins in weighing 1");
}

bool read_digital_table(std::string_view text, digital_reading& into) {
  const auto header = header_of(text);
  if (!header) return false;
  digital_sheet table;
  record_reader rows{text, 1, header->second};
  if (!rows.next(table.header)) return false;
  for (record row; rows.next(row); table.rows.push_back(row)) fit_to_header(row, table.header);
  require_own_numbers(table);
  if (const std::optional<std::size_t> pan = table.column(heads_pans))
    read_rows_of_pans(table, *pan, into);
  else if (heads_coins_or_bags(table.header.cells[0]) && !table.column(heads_displays))
    read_rows_of_coins(table, into);
  else if (heads_coins_or_bags(table.header.cells[0]))
    read_rows_of_pans(table, 0, into);
  else
    read_rows_of_counts(table, into);
  for (std::size_t at = 0; at != into.read.weighings.size(); ++at)
    if (into.read.weighings[at].left.empty()) refuse("weighing {} has nothing on the pan", at + 1);
  return true;
}

}  // namespace counterfeit::generator
