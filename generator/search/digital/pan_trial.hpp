#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <counterfeit/strategy/search/suspects.hpp>

#include "search/digital/proposals.hpp"

namespace counterfeit::generator {

/// A weighing that is being tried out: a count for each suspect, and the reading that each open case gives.
class pan_trial {
public:
  const digital_step& step;
  count_column counts;
  std::vector<std::int64_t> sums;
  std::vector<std::vector<detail::appearance>>
      appearances;  ///< of each suspect; none if it is the same in every case
  std::uint64_t load = 0;
  std::uint64_t work = 0;

  explicit pan_trial(const digital_step& wanted)
      : step{wanted}, counts(step.suspects.size()), sums(step.open.size()), appearances(counts.size()) {
    std::vector<std::size_t> place_of(static_cast<std::size_t>(step.cases.problem().coins) + 1);
    for (std::size_t at = 0; at != counts.size(); ++at) place_of[step.suspects[at].coin] = at;
    for (std::uint32_t place = 0; place != sums.size(); ++place)
      for (const coin_offset each :
           std::span{step.cases.fakes_of(step.open[place].index), step.cases.width()})
        if (each.offset != 0) appearances[place_of[each.coin]].push_back({place, each.offset});
    for (std::vector<detail::appearance>& own : appearances)
      if (own.size() == sums.size() &&
          std::ranges::all_of(own, [&](detail::appearance each) { return each.offset == own[0].offset; }))
        own.clear();
    work += sums.size() * step.cases.width();
  }

  /// The most that a suspect can give, beside the others.
  [[nodiscard]] std::uint32_t most_of(std::size_t suspect) const {
    const problem& rules = step.cases.problem();
    return appearances[suspect].empty() ? 0
                                        : static_cast<std::uint32_t>(std::min<std::uint64_t>(
                                              rules.bag_size, rules.most_on_pan() - load + counts[suspect]));
  }

  void put(std::size_t suspect, std::uint32_t count) {
    const std::int64_t more = std::int64_t{count} - counts[suspect];
    if (more == 0) return;
    for (const detail::appearance each : appearances[suspect]) sums[each.place] += more * each.offset;
    load = load - counts[suspect] + count;
    counts[suspect] = count;
    work += appearances[suspect].size() / 4 + 1;
  }

  /// A case that can spare wrong readings stays open for longer, so it counts for more.
  [[nodiscard]] std::int64_t size_of(std::size_t place) const {
    return (1 + step.open[place].spare) * (1 + step.open[place].spare);
  }
  [[nodiscard]] std::uint32_t answer_of(std::size_t place) const {
    return step.cases.answer_of(step.open[place].index);
  }
};

}  // namespace counterfeit::generator
