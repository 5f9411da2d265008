#include "planning/digital/lightest_rows.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include <counterfeit/model/bounds.hpp>

namespace counterfeit::generator {
namespace {

/// How many of a coin each weighing takes.
using count_column = std::vector<std::uint32_t>;

/// Adds the columns whose digits from `place` on add up to `rest`, until there are `wanted` in all.
void add_columns(count_column& column, std::size_t place, std::uint64_t rest, const problem& asked,
                 std::vector<count_column>& all) {
  if (place == column.size()) return all.push_back(column);
  const std::uint64_t most_later = (column.size() - place - 1) * std::uint64_t{asked.bag_size};
  for (std::uint64_t digit = std::min<std::uint64_t>(rest, asked.bag_size) + 1;
       digit-- > 0 && rest - digit <= most_later && all.size() != asked.coins;) {
    column[place] = static_cast<std::uint32_t>(digit);
    add_columns(column, place + 1, rest - digit, asked, all);
  }
}

/// Moves single coins from the fullest weighing to the emptiest, until they differ by at most one. Some
/// column can always make that move without becoming another: see docs/mathematics.md.
void even_out(std::vector<count_column>& columns, std::size_t first, std::uint32_t bag_size) {
  std::set<count_column> used{columns.begin() + static_cast<std::ptrdiff_t>(first), columns.end()};
  std::vector<std::uint64_t> loads(columns[0].size());
  for (const count_column& column : used)
    for (std::size_t place = 0; place != loads.size(); ++place) loads[place] += column[place];
  for (std::size_t at = first; !loads.empty(); at = at + 1 == columns.size() ? first : at + 1) {
    const auto from = static_cast<std::size_t>(std::ranges::max_element(loads) - loads.begin());
    const auto to = static_cast<std::size_t>(std::ranges::min_element(loads) - loads.begin());
    if (loads[from] <= loads[to] + 1) return;
    if (columns[at][from] == 0 || columns[at][to] == bag_size) continue;
    count_column moved = columns[at];
    --moved[from];
    ++moved[to];
    if (!used.insert(moved).second) continue;
    used.erase(std::exchange(columns[at], moved));
    --loads[from];
    ++loads[to];
  }
}

}  // namespace

detail::load_rows lightest_rows(const problem& asked, int weighings, bool is_rising) {
  std::vector<count_column> columns;
  count_column column(static_cast<std::size_t>(weighings));
  std::size_t first_of_heaviest = 0;  // all the lighter ones are used, so they load the weighings alike
  for (std::uint64_t sum = detail::reserves_zero_column(asked) ? 1 : 0; columns.size() != asked.coins;
       ++sum) {
    first_of_heaviest = columns.size();
    add_columns(column, 0, sum, asked, columns);
  }
  even_out(columns, first_of_heaviest, asked.bag_size);
  std::ranges::sort(columns, std::greater{});  // which keeps the pans in few runs
  if (is_rising) std::ranges::reverse(columns);
  detail::load_rows rows;
  for (std::size_t place = 0; place != column.size(); ++place) {
    detail::load_row counts{0};  // of the reference coin
    for (const count_column& each : columns) counts.push_back(static_cast<std::int32_t>(each[place]));
    if (detail::pan_sizes::of(counts).left != 0) rows.push_back(std::move(counts));
  }
  return rows;
}

}  // namespace counterfeit::generator
