#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/digital/every_count.hpp>
#include <counterfeit/support/pair_counts.hpp>

namespace counterfeit::detail {

/// Looks for a good weighing on one pan, where there are too many to try each. It gives one suspect after
/// another the count that leaves the fewest pairs together, at the cost of that suspect's cases alone.
class count_climb {
public:
  constexpr count_climb(load_trial& weighing, const count_limits& limits, const case_list& cases,
                        const model::open_cases& open, std::uint64_t most_readings)
      : weighing_{weighing},
        limits_{limits},
        cases_{cases},
        open_{open},
        together_{static_cast<std::size_t>(smaller(open.size(), most_readings)), open.size(),
                  cases.shares_answers()} {}

  /// The first run at a step starts from an empty pan, which keeps the counts low. Later ones start anywhere.
  constexpr void run(random_numbers& random, bool is_first) && {
    constexpr int most_sweeps = 4;
    const list<std::size_t> order = empty_in_order(weighing_, random, !is_first);
    for (std::size_t at = 0, filled = is_first ? 0 : random.below(order.size() + 1); at != filled; ++at)
      weighing_.put(order[at], random.below(limits_.most_of(order[at]) + 1));
    for (std::uint32_t place = 0; place != open_.size(); ++place) count(place, weighing_.sums()[place], 1);
    for (int sweep = 0, changes = 1; sweep != most_sweeps && changes != 0; ++sweep) {
      changes = 0;
      for (const std::size_t suspect : order) changes += improve(suspect) ? 1 : 0;
    }
  }

private:
  /// Returns whether its count changed. Among equals it keeps the one that it has, or else takes the lowest.
  constexpr bool improve(std::size_t suspect) {
    constexpr std::size_t most_work = 2'000'000;
    const std::int32_t before = weighing_.loads()[suspect];
    const auto affordable =
        static_cast<std::int32_t>(8 + most_work / (weighing_.among()[suspect].appearances.size() + 1));
    const std::int32_t most = std::min(limits_.most_of(suspect), affordable);
    if (most == 0) return false;
    std::int32_t best = before;
    std::int64_t fewest = together_.pairs();
    count_with(suspect, before, -1);
    const std::int64_t floor = together_.pairs();  // which no count can get under
    for (std::int32_t tried = 0; tried <= most && fewest != floor; ++tried) {
      if (tried == before) continue;
      const std::int64_t pairs = pairs_with(suspect, tried, fewest);
      if (pairs < fewest) best = tried;
      fewest = std::min(fewest, pairs);
    }
    count_with(suspect, best, 1);
    weighing_.put(suspect, best);
    return best != before;
  }

  /// The pairs if a suspect whose cases are counted out gave so many coins, or anything from `too_many` up.
  /// The work is that of all its cases, however soon it stops.
  constexpr std::int64_t pairs_with(std::size_t suspect, std::int32_t coins, std::int64_t too_many) {
    const std::int64_t more = coins - weighing_.loads()[suspect];
    const slice<const appearance>& own = weighing_.among()[suspect].appearances;
    const std::int64_t* const sums = weighing_.sums().begin();
    const appearance* each = own.first;
    for (; each != own.past_last && together_.pairs() < too_many; ++each)
      count(each->place, sums[each->place] + more * each->offset, 1);
    const std::int64_t pairs = together_.pairs();
    while (each != own.first) {
      --each;
      count(each->place, sums[each->place] + more * each->offset, -1);
    }
    weighing_.work.count += 6 * own.size();
    return pairs;
  }

  /// Counts the cases of a suspect in or out, as if it gave so many coins.
  constexpr void count_with(std::size_t suspect, std::int32_t coins, int change) {
    const std::int64_t more = coins - weighing_.loads()[suspect];
    const slice<const appearance>& own = weighing_.among()[suspect].appearances;
    for (const appearance each : own)
      count(each.place, weighing_.sums()[each.place] + more * each.offset, change);
    weighing_.work.count += 3 * own.size();
  }

  constexpr void count(std::uint32_t place, std::int64_t reading, int change) {
    together_.add(scrambled(static_cast<std::uint64_t>(reading)), cases_.answer_of(open_[place].index),
                  change * weight_by_spare(open_[place].spare));
  }

  load_trial& weighing_;
  const count_limits& limits_;
  const case_list& cases_;
  const model::open_cases& open_;
  pair_counts together_;  // by reading
};

}  // namespace counterfeit::detail
