#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "search/digital/pan_trial.hpp"

namespace counterfeit::generator {

/// Goes through every weighing up to swapping coins of one kind: within a kind, the counts never rise.
class every_pan {
public:
  explicit every_pan(pan_trial& weighing) : weighing_{weighing} {
    std::map<std::uint32_t, std::size_t> last_of_kind;
    for (std::size_t at = 0; at != weighing.counts.size(); ++at) {
      if (weighing.most_of(at) == 0) continue;
      const auto [last, is_first] = last_of_kind.try_emplace(weighing.step.suspects[at].kind, order_.size());
      order_.push_back({at, is_first ? at : order_[last->second].suspect,
                        is_first ? 1 : order_[last->second].place_in_kind + 1});
      last->second = order_.size() - 1;
    }
  }

  /// How many there are at most.
  [[nodiscard]] std::uint64_t count() const {
    std::uint64_t by_kinds = 1;
    for (const member& each : order_)
      if (by_kinds != detail::countless)
        by_kinds = std::max(by_kinds, ratio(by_kinds, weighing_.most_of(each.suspect) + each.place_in_kind,
                                            each.place_in_kind));
    std::uint64_t by_load = 1;
    for (std::uint64_t coin = 1; coin <= weighing_.step.cases.problem().most_on_pan() && by_load < by_kinds;
         ++coin)
      by_load = ratio(by_load, order_.size() + coin, coin);
    return std::min(by_kinds, by_load);
  }

  /// Stops once `visit` returns true.
  bool any_from(std::size_t first, const auto& visit) {
    if (visit()) return true;
    for (std::size_t at = first; at != order_.size(); ++at) {
      const member& next = order_[at];
      const std::uint32_t most =
          std::min(weighing_.most_of(next.suspect),
                   next.place_in_kind == 1 ? max_bag_size : weighing_.counts[next.before]);
      for (std::uint32_t count = 1; count <= most; ++count) {
        weighing_.put(next.suspect, count);
        if (any_from(at + 1, visit)) return true;
      }
      weighing_.put(next.suspect, 0);
    }
    return false;
  }

private:
  struct member {
    std::size_t suspect;
    std::size_t before;           ///< the suspect before it in its kind
    std::uint64_t place_in_kind;  ///< from 1
  };

  [[nodiscard]] static std::uint64_t ratio(std::uint64_t count, std::uint64_t times, std::uint64_t over) {
    const std::uint64_t product = detail::capped_product(count, times);
    return product == detail::countless ? product : product / over;
  }

  pan_trial& weighing_;
  std::vector<member> order_;
};

}  // namespace counterfeit::generator
