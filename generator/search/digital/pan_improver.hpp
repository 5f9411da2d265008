#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <counterfeit/support/random.hpp>

#include "search/digital/pan_trial.hpp"
#include "search/digital/sum_counts.hpp"

namespace counterfeit::generator {

/// Gives one suspect after another the count that leaves the fewest pairs together, at the cost of its own
/// cases alone.
class pan_improver {
public:
  explicit pan_improver(pan_trial& weighing)
      : weighing_{weighing}, by_reading_{std::min<std::size_t>(weighing.sums.size(), 1024)}, by_answer_{0} {
    for (std::size_t place = 0; place != weighing.sums.size(); ++place) count(place, weighing.sums[place], 1);
  }

  /// Returns whether its count changed. Among equals it keeps the one that it has, or else takes the lowest.
  bool improve(std::size_t suspect) {
    constexpr std::uint64_t most_work = 2'000'000;
    const std::uint32_t before = weighing_.counts[suspect];
    const std::uint64_t most = std::min<std::uint64_t>(
        weighing_.most_of(suspect), 8 + most_work / (weighing_.appearances[suspect].size() + 1));
    const std::int64_t pairs_before = pairs_;
    count_with(suspect, before, -1);
    const std::int64_t floor = pairs_;  // which no count can get under
    std::pair<std::int64_t, std::uint32_t> best{pairs_before, before};
    for (std::uint32_t tried = 0; tried <= most && best.first != floor; ++tried) {
      if (tried == before) continue;
      count_with(suspect, tried, 1);
      if (pairs_ < best.first) best = {pairs_, tried};
      count_with(suspect, tried, -1);
    }
    count_with(suspect, best.second, 1);
    weighing_.put(suspect, best.second);
    return best.second != before;
  }

private:
  /// Counts the cases of a suspect in or out, as if it gave so many coins.
  void count_with(std::size_t suspect, std::uint32_t coins, int change) {
    const std::int64_t more = std::int64_t{coins} - weighing_.counts[suspect];
    for (const detail::appearance each : weighing_.appearances[suspect])
      count(each.place, weighing_.sums[each.place] + more * each.offset, change);
    weighing_.work += 2 * weighing_.appearances[suspect].size();
  }

  void count(std::size_t place, std::int64_t reading, int change) {
    const std::int64_t size = change * weighing_.size_of(place);
    const std::uint64_t key = detail::scrambled(static_cast<std::uint64_t>(reading));
    const std::int64_t beside = by_reading_.add(key, size);
    const std::int64_t alike = weighing_.step.cases.shares_answers()
                                   ? by_answer_.add(detail::scrambled(key + weighing_.answer_of(place)), size)
                                   : std::max<std::int64_t>(-size, 0);
    pairs_ += size * (beside - alike);
  }

  pan_trial& weighing_;
  sum_counts by_reading_;
  sum_counts by_answer_;  // and by reading
  std::int64_t pairs_ = 0;
};

}  // namespace counterfeit::generator
