#include <algorithm>
#include <limits>

#include "search/digital/column_source.hpp"

namespace counterfeit::generator {
namespace {

/// The column that adds the fewest collisions, with a random one among equals. Nothing if the pan holds none.
std::optional<column_set::keyed_column> best_column(column_set& set, column_source& source,
                                                    detail::random_numbers& random,
                                                    std::optional<std::uint64_t> shunned) {
  std::optional<column_set::keyed_column> best;
  std::int64_t least = std::numeric_limits<std::int32_t>::max();
  const std::size_t start = random.below(source.size());
  for (std::size_t at = 0, equals = 0; at != source.size() && least != 0; ++at) {
    const column_set::keyed_column& tried = source.at((start + at) % source.size(), random, set.work);
    const std::int64_t cost = tried.key == shunned ? least + 1 : set.cost_of(tried, least);
    if (cost > least) continue;
    equals = cost < least ? 1 : equals + 1;
    least = cost;
    if (random.below(equals) == 0) best = tried;
  }
  return best;
}

/// One run of the search. Each coin takes the best column for it, but now and then it must move, which shakes
/// the run out of a dead end.
struct anneal_run {
  int moves_per_forced_one;
  std::uint64_t seed;
  std::uint64_t most_work;
};

/// Moves a random coin to its best column, or if there is no collision, adds the next coin there.
void move_one_coin(column_set& set, column_source& source, detail::random_numbers& random,
                   const anneal_run& run) {
  std::optional<column_set::keyed_column> taken;
  if (set.collisions != 0)
    taken = set.take_out(random.below(set.columns.size()));
  else
    set.list_partial_sums();
  const bool is_forced = taken && random.below(run.moves_per_forced_one) == 0;
  const auto best = best_column(set, source, random, is_forced ? std::optional{taken->key} : std::nullopt);
  const bool stays =
      taken && (!best || (!is_forced && set.cost_of(*best, INT32_MAX) > set.cost_of(*taken, INT32_MAX)));
  if (stays || best)
    set.add(stays ? *taken : *best);
  else if (!set.columns.empty())
    set.take_out(random.below(set.columns.size()));  // to make room on the pan
}

}  // namespace

std::optional<std::vector<count_column>> first_fitting_columns(const problem& asked, int weighings) {
  detail::random_numbers random{1};
  for (std::uint32_t most = 1;; most = std::min(2 * most + 1, asked.bag_size)) {
    column_set set{asked, weighings};
    column_source source{set, asked, weighings, most};
    for (std::size_t at = 0; at != source.size() && set.columns.size() != asked.coins; ++at) {
      const column_set::keyed_column& tried = source.at(at, random, set.work);
      if (set.cost_of(tried, 0) != 0) continue;
      set.add(tried);
      set.list_partial_sums();
      if (source.is_random()) at = 0;
    }
    if (set.columns.size() == asked.coins && set.collisions == 0) return set.result();
    if (most == asked.bag_size) return std::nullopt;
  }
}

std::optional<std::vector<count_column>> distinct_sum_columns(const problem& asked, int weighings,
                                                              std::uint64_t& work_left) {
  // A calm run suits most problems. These two reach the sizes in docs/mathematics.md.
  constexpr anneal_run runs[] = {{100, 1, 130'000'000}, {30, 10, detail::countless}};
  constexpr std::uint64_t cases_in_cache = 2000;  // past which each look-up is slower
  const std::uint64_t price = std::min<std::uint64_t>(1 + case_count(asked) / cases_in_cache, 4);
  for (const anneal_run& run : runs) {
    detail::random_numbers random{run.seed};
    column_set set{asked, weighings};
    column_source source{set, asked, weighings, asked.bag_size};
    const auto is_done = [&] { return set.columns.size() == asked.coins && set.collisions == 0; };
    while (price * set.work < std::min(work_left, run.most_work) && !is_done())
      move_one_coin(set, source, random, run);
    work_left -= std::min(work_left, price * set.work);
    if (is_done()) return set.result();
  }
  return std::nullopt;
}

}  // namespace counterfeit::generator
