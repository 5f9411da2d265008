#include "input/table.hpp"

#include <algorithm>

#include <counterfeit/plan/pan.hpp>

#include "input/cells.hpp"
#include "input/lines.hpp"
#include "input/spelling.hpp"
#include "input/text.hpp"

namespace counterfeit::generator {
namespace {

using row = std::vector<std::string_view>;

side pan_headed(std::string_view cell) {
  if (is_one_of(cell, "left|left pan|left_pan|left side|left coins|")) return side::left;
  return is_one_of(cell, "right|right pan|right_pan|right side|right coins|") ? side::right : side::off;
}

bool is_filled(std::string_view cell) { return !cell.empty(); }
bool starts_with_digit(std::string_view cell) { return !cell.empty() && is_digit(cell[0]); }

/// The rows below a header.
class table_body {
public:
  table_body(line_reader lines, char delimiter) : lines_{lines}, delimiter_{delimiter} {}

  /// Passes over comments, empty rows, and the rule under a Markdown header.
  [[nodiscard]] bool next(row& cells) {
    while (lines_.next(line_)) {
      if (line_.text.starts_with("# ") || line_.text.find_first_not_of(" \t,;|:-\"") == std::string_view::npos) continue;
      cells = cells_of(line_.text, delimiter_);
      return true;
    }
    return false;
  }

  [[nodiscard]] std::size_t line() const { return line_.number; }

private:
  line_reader lines_;
  char delimiter_;
  text_line line_;
};

/// A row for each weighing. A column with no heading belongs to the one before.
listing parse_pan_columns(const row& header, table_body body) {
  std::vector<pan_line> lines;
  for (row cells; body.next(cells); limit_lines(lines)) {
    tokens left;
    tokens right;
    side pan = side::off;
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (column < header.size() && is_filled(header[column])) pan = pan_headed(header[column]);
      if (column >= header.size() && is_filled(cells[column]))
        refuse_line(body.line(), "it has more cells than the header; put a pan with commas in quotes");
      if (pan == side::off) continue;
      const tokens coins = tokenize(cells[column], body.line());
      tokens& into = pan == side::left ? left : right;
      into.insert(into.end(), coins.begin(), coins.end());
    }
    if (left.empty() && right.empty()) continue;
    left.emplace_back(token_kind::split, "|");
    left.insert(left.end(), right.begin(), right.end());
    lines.push_back(shape_of(left, body.line()));
  }
  return spell_out(std::move(lines));
}

/// Fills a listing from a grid, one cell at a time.
class grid {
public:
  /// Returns the coin's number. The apostrophe with which a name is kept as text is not part of it.
  std::uint32_t add_coin(std::string_view cell, std::size_t line) {
    if (cell.empty()) refuse_line(line, "a coin has no name");
    if (is_one_of(cell, "ref|reference|")) return reference_coin;
    if (names_.size() == max_listed_coins) refuse_line(line, "there are more coins than the limit of {}", max_listed_coins);
    names_.push_back(unescaped(cell.substr(cell.starts_with('\'') ? 1 : 0)));
    return static_cast<std::uint32_t>(names_.size());
  }

  void add_weighing(std::size_t line) {
    if (read_.weighings.size() == max_weighings) refuse_line(line, "a plan has at most {} weighings", max_weighings);
    read_.weighings.emplace_back().line = line;
  }

  void place(std::uint32_t coin, std::size_t weighing, std::string_view cell, std::size_t line) {
    if (cell.empty() || is_one_of(cell, "0|-|off|.|")) return;
    const bool left = is_one_of(cell, "left|l|1|+1|");
    if (!left && !is_one_of(cell, "right|r|2|-1|")) refuse_line(line, "{} is not a pan; write left, right or nothing", cited(cell));
    (left ? read_.weighings.at(weighing).left : read_.weighings.at(weighing).right).push_back({coin, coin});
  }

  [[nodiscard]] listing finish() {
    read_.coins = names_.size();
    read_.names = coin_names{std::move(names_)};
    return std::move(read_);
  }

private:
  listing read_;
  std::vector<std::string> names_;
};

/// `corner` is the column that names each row's coin or weighing.
listing parse_grid(row header, std::size_t corner, table_body body, std::size_t header_line) {
  while (!is_filled(header.back())) header.pop_back();
  const bool row_per_coin = is_one_of(header[corner], "coin|");
  grid plan;
  std::vector<std::uint32_t> coins;
  for (std::size_t column = corner + 1; column < header.size(); ++column) {
    if (row_per_coin)
      plan.add_weighing(header_line);
    else
      coins.push_back(plan.add_coin(header[column], header_line));
  }
  std::size_t rows = 0;
  for (row cells; body.next(cells); ++rows) {
    if (cells.size() > header.size() && std::any_of(cells.begin() + std::ssize(header), cells.end(), is_filled))
      refuse_line(body.line(), "it has more cells than the header");
    cells.resize(header.size());
    const std::uint32_t coin = row_per_coin ? plan.add_coin(cells[corner], body.line()) : 0;
    if (!row_per_coin) plan.add_weighing(body.line());
    for (std::size_t at = 0; corner + 1 + at < cells.size(); ++at)
      plan.place(row_per_coin ? coin : coins[at], row_per_coin ? at : rows, cells[corner + 1 + at], body.line());
  }
  return plan.finish();
}

}  // namespace

std::optional<listing> parse_table(std::string_view text) {
  constexpr std::size_t most_title_lines = 20;
  line_reader lines{text};
  for (text_line line; lines.next(line) && line.number <= most_title_lines;) {
    const std::string_view start = trimmed(line.text).substr(0, 64);
    if (start.starts_with("# ") || std::none_of(start.begin(), start.end(), is_letter)) continue;
    for (const char delimiter : {',', ';', '\t', '|'}) {
      const row header = cells_of(line.text, delimiter);
      const auto heads = [&](side pan) { return std::ranges::any_of(header, [&](std::string_view cell) { return pan_headed(cell) == pan; }); };
      const auto corner = std::find_if(header.begin(), header.end(), is_filled);
      const table_body body{lines, delimiter};
      if (heads(side::left) && heads(side::right) && std::ranges::none_of(header, starts_with_digit))
        return parse_pan_columns(header, body);
      if (corner != header.end() && is_one_of(*corner, header.size() > 1 ? "coin|weighing|" : "coin|"))
        return parse_grid(header, static_cast<std::size_t>(corner - header.begin()), body, line.number);
    }
  }
  return std::nullopt;
}

}  // namespace counterfeit::generator
