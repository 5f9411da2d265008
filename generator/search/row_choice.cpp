#include "search/row_choice.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <unordered_set>
#include <vector>

#include <counterfeit/model/open_cases.hpp>

#include "search/found_plan.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t most_rows = 640;

using row = std::array<std::int8_t, most_coins_in_rows + 1>;  // the side of each coin, the reference first
using row_set = std::bitset<most_rows>;

/// Every weighing that the problem allows, one way round.
std::vector<row> all_rows(const problem& asked) {
  std::vector<row> rows;
  const int digits = static_cast<int>(asked.coins) + 1;
  for (std::uint64_t number = 1; number < detail::power_of_3(digits); ++number) {
    const ternary word = ternary::of(number, digits);
    const int held = std::popcount(word.ones);
    if (word.leads_with_two() || held != std::popcount(word.twos) ||
        !asked.pan_holds(static_cast<coin_number>(held)) || (word.digit(0) != 0 && !asked.reference))
      continue;
    row& sides = rows.emplace_back();
    for (int coin = 0; coin < digits; ++coin)
      sides.at(static_cast<std::size_t>(coin)) = static_cast<std::int8_t>((word.digit(coin) + 1) % 3 - 1);
  }
  return rows;
}

/// For each two cases, the rows that tell them apart; less the sets that hold another, which ask nothing
/// more. None if there are too many.
std::vector<row_set> demands_of(const case_list& cases, const std::vector<row>& rows) {
  constexpr std::size_t most_demands = 1500;
  std::vector<std::vector<row_set>> gives(
      cases.size(), std::vector<row_set>(2 * static_cast<std::size_t>(cases.largest_reading()) + 1));
  for (std::size_t index = 0; index < cases.size(); ++index)
    for (std::size_t at = 0; at < rows.size(); ++at) {
      const int branch = model::true_reading(cases, index, rows[at].data()) + cases.largest_reading();
      gives[index][static_cast<std::size_t>(branch)].set(at);
    }
  std::unordered_set<row_set> seen;
  std::vector<std::vector<row_set>> by_size(rows.size() + 1);
  for (std::size_t one = 0; one < cases.size(); ++one)
    for (std::size_t other = 0; other < one; ++other) {
      row_set apart;
      for (std::size_t branch = 0; branch < gives[one].size(); ++branch)
        apart |= gives[one][branch] ^ gives[other][branch];
      if (cases.answer_of(one) != cases.answer_of(other) && seen.insert(apart).second)
        by_size[apart.count()].push_back(apart);
    }
  std::vector<row_set> demands;
  for (const std::vector<row_set>& sets : by_size)
    for (const row_set& each : sets) {
      if (std::ranges::none_of(demands, [&](const row_set& kept) { return (kept & each) == kept; }))
        demands.push_back(each);
      if (demands.size() > most_demands) return {};
    }
  return demands;
}

class demand_search {
public:
  struct demand {
    const row_set* rows;
    int lacking;
  };

  std::vector<std::size_t> chosen;

  demand_search(std::size_t rows, std::uint64_t budget) : rows_{rows}, budget_{budget} {}

  [[nodiscard]] bool has_run_out() const { return work_ > budget_; }

  /// Whether `left` more of the `allowed` rows meet the demands. A row may be taken twice.
  bool meets(const std::vector<demand>& open, row_set allowed, int left) {
    if (open.empty()) return true;
    work_ += open.size() * work_per_demand;
    if (has_run_out() || fewest_to_meet(open, allowed) > left) return false;
    const row_set ways =
        *std::ranges::min(open, {}, [&](demand each) { return (*each.rows & allowed).count(); }).rows &
        allowed;
    for (const std::size_t next : best_first(ways, open)) {
      std::vector<demand> rest;
      for (demand each : open)
        if ((each.lacking -= (*each.rows)[next] ? 1 : 0) > 0) rest.push_back(each);
      chosen.push_back(next);
      if (meets(rest, allowed, left - 1)) return true;
      chosen.pop_back();
      allowed.reset(next);
    }
    return false;
  }

private:
  static constexpr std::uint64_t work_per_demand = 16;

  /// Demands that share no row are each met apart, and all those that need every row left must share one.
  static int fewest_to_meet(const std::vector<demand>& open, const row_set& allowed) {
    row_set used;
    row_set common = allowed;
    int apart = 0;
    const int most = std::ranges::max(open, {}, &demand::lacking).lacking;
    for (const demand each : open) {
      if (each.lacking == most) common &= *each.rows;
      if ((*each.rows & used).any()) continue;
      used |= *each.rows & allowed;
      apart += each.lacking;
    }
    return std::max(apart, most + (common.none() ? 1 : 0));
  }

  std::vector<std::size_t> best_first(const row_set& ways, const std::vector<demand>& open) {
    std::vector<std::size_t> order;
    std::vector<int> gains(rows_);
    for (std::size_t at = 0; at < rows_; ++at) {
      if (!ways[at]) continue;
      order.push_back(at);
      for (const demand each : open) gains[at] += (*each.rows)[at] ? each.lacking : 0;
    }
    work_ += rows_ + order.size() * open.size();
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t at) { return gains[at]; });
    return order;
  }

  std::size_t rows_;
  std::uint64_t budget_;
  std::uint64_t work_ = 0;
};

}  // namespace

chosen_rows choose_rows(const problem& asked, int weighings, std::uint64_t budget) {
  constexpr std::uint64_t most_cases = 1000;
  if (asked.coins > most_coins_in_rows || case_count(asked) > most_cases) return {};
  const std::vector<row> rows = all_rows(asked);
  const std::vector<row_set> demands =
      rows.size() <= most_rows ? demands_of(case_list::of(asked), rows) : std::vector<row_set>{};
  if (demands.empty()) return {};
  std::vector<demand_search::demand> open;
  open.reserve(demands.size());
  for (const row_set& each : demands) open.push_back({&each, asked.distance()});
  demand_search search{rows.size(), budget};
  if (!search.meets(open, ~row_set{}, weighings)) return {std::nullopt, !search.has_run_out()};

  std::vector<row> chosen;
  chosen.reserve(search.chosen.size());
  for (const std::size_t number : search.chosen) chosen.push_back(rows[number]);
  return {verified_rows(asked, chosen)};
}

}  // namespace counterfeit::generator
