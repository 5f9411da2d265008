#include "search/digital/shortest_columns.hpp"

#include <algorithm>

#include <counterfeit/model/plan_bounds.hpp>

namespace counterfeit::generator {
namespace {

constexpr coin_number few_coins = 8;  // whose plans can nearly always all be tried

/// Solves a few coins at a time, each batch as if it had all the fakes. At worst that weighs each coin alone.
/// Larger batches are tried only where the pan is small, since elsewhere the other searches do better.
shortest_columns in_batches(const problem& asked, int most_weighings) {
  const auto coins = static_cast<std::size_t>(asked.coins);
  std::vector<shortest_columns> batches{{0, {}}, {1, {{1}}}};  // by their coins
  problem batch = asked;
  batch.exactly = false;
  while (asked.coins > few_coins && asked.most_on_pan() < few_coins && batches.size() <= few_coins)
    batches.push_back(search_columns(batch.with_coins(batches.size()), max_weighings));

  std::vector<int> weighings(coins + 1);  // for so many coins
  std::vector<std::size_t> last_batch(coins + 1);
  for (std::size_t count = 1; count <= coins; ++count)
    for (std::size_t size = 1; size < batches.size() && size <= count; ++size)
      if (const int sum = weighings[count - size] + batches[size].weighings;
          size == 1 || sum < weighings[count]) {
        weighings[count] = sum;
        last_batch[count] = size;
      }

  shortest_columns all{weighings[coins], {}};
  for (std::size_t left = coins; left != 0 && all.weighings <= most_weighings; left -= last_batch[left])
    for (const count_column& own : batches[last_batch[left]].columns) {
      count_column& added = all.columns.emplace_back(static_cast<std::size_t>(all.weighings));
      std::ranges::copy(own, added.end() - weighings[left]);
    }
  return all;
}

}  // namespace

std::optional<std::vector<count_column>> first_fitting_plan(const problem& asked, int most_weighings) {
  for (int weighings = weighings_needed(asked); weighings <= most_weighings; ++weighings) {
    if (weighings == 0) return std::vector<count_column>(static_cast<std::size_t>(asked.coins));
    if (auto found = first_fitting_columns(asked, weighings)) return found;
  }
  return std::nullopt;
}

shortest_columns search_columns(const problem& asked, int most_weighings) {
  constexpr std::uint64_t work_of_trying_all = 80'000'000;
  std::uint64_t work_left = 700'000'000;  // for annealing
  shortest_columns best = in_batches(asked, most_weighings);
  const auto target = [&] { return std::min(best.weighings - 1, most_weighings); };
  const auto keep = [&](std::vector<count_column> columns) {
    best.weighings = static_cast<int>(columns.front().size());
    best.columns = std::move(columns);
  };
  if (auto first = first_fitting_plan(asked, target())) keep(std::move(*first));
  while (target() >= weighings_needed(asked)) {
    tried_columns tried = try_every_column_set(asked, target(), work_of_trying_all);
    if (tried.is_ruled_out) best.at_least = target() + 1;
    if (!tried.found && !tried.is_ruled_out) tried.found = distinct_sum_columns(asked, target(), work_left);
    if (!tried.found) break;
    keep(std::move(*tried.found));
  }
  return best;
}

}  // namespace counterfeit::generator
