#include "search/mending.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "search/annealer.hpp"
#include "search/found_plan.hpp"
#include "search/search.hpp"
#include "system/progress_line.hpp"

namespace counterfeit::generator {

int most_mended_weighings(const problem& asked) {
  return asked.reads_sums() ? most_difference_weighings : max_searched_weighings;
}

std::optional<matrix_plan<>> mended(const problem& asked, int weighings, const std::vector<ternary>& start,
                                    std::uint64_t budget) {
  constexpr int tries = 150;
  constexpr int sweeps_per_cooling = 64;  // and then it starts hot again
  constexpr int nearly_solved = 12;
  const progress_line progress;
  annealer search{asked, weighings, symmetry::none(weighings),
                  hashed_tally{case_count(asked), partners::need_mirrored_tally(asked)}, asked.coins};
  for (const ternary column : start) search.add(column);
  for (coin_number coin = start.size(); coin < asked.coins; ++coin) search.add_random();

  std::uint64_t next_look = budget / 8;
  for (int sweeps = 0, fewest = search.flaws(), before = fewest; !search.solved(); ++sweeps) {
    if (search.work() > next_look) {
      // Each doubling of the work must take off a third of the flaws.
      if (search.work() > budget || (fewest > nearly_solved && 3 * fewest > 2 * before)) return std::nullopt;
      before = fewest;
      next_look = std::min(2 * search.work(), budget);
    }
    progress.show(fmt::format("searching: {} coins in {} weighings, {} flaws left", asked.coins, weighings,
                              search.flaws()));
    const int cooled = sweeps % sweeps_per_cooling;
    search.sweep({.strictness = 4 + cooled / 8, .evenness = 3 + cooled / 8, .tries = tries});
    fewest = std::min(fewest, search.flaws());
  }
  return verified_plan(asked, weighings, search.columns(), search.reference_column());
}

std::vector<ternary> part_of(const matrix_plan<>& plan, coin_number coins, int weighings) {
  const std::uint64_t kept = detail::power_of_2(weighings) - 1;
  std::vector<ternary> columns;
  for (coin_number coin = 1; coin <= coins; ++coin)
    columns.push_back({plan.column(coin).ones & kept, plan.column(coin).twos & kept});
  return columns;
}

}  // namespace counterfeit::generator
