#include "search/digital/proposals.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <span>
#include <tuple>

#include <counterfeit/support/random.hpp>

#include "search/digital/sum_counts.hpp"

namespace counterfeit::generator {
namespace {

/// A weighing that is being tried out: a count for each suspect, and the reading that each open case gives.
class pan_trial {
public:
  struct mention {
    std::uint32_t place;  ///< among the open cases
    std::int32_t offset;
  };

  const digital_step& step;
  count_column counts;
  std::vector<std::int64_t> sums;
  std::vector<std::vector<mention>> mentions;  ///< of each suspect; none if it is the same in every case
  std::uint64_t load = 0;
  std::uint64_t work = 0;

  explicit pan_trial(const digital_step& wanted)
      : step{wanted}, counts(step.suspects.size()), sums(step.open.size()), mentions(counts.size()) {
    std::vector<std::size_t> place_of(static_cast<std::size_t>(step.cases.problem().coins) + 1);
    for (std::size_t at = 0; at != counts.size(); ++at) place_of[step.suspects[at].coin] = at;
    for (std::uint32_t place = 0; place != sums.size(); ++place)
      for (const coin_offset each :
           std::span{step.cases.fakes_of(step.open[place].index), step.cases.width()})
        if (each.offset != 0) mentions[place_of[each.coin]].push_back({place, each.offset});
    for (std::vector<mention>& own : mentions)
      if (own.size() == sums.size() &&
          std::ranges::all_of(own, [&](mention each) { return each.offset == own[0].offset; }))
        own.clear();
    work += sums.size() * step.cases.width();
  }

  /// The most that a suspect can give, beside the others.
  [[nodiscard]] std::uint32_t most_of(std::size_t suspect) const {
    const problem& rules = step.cases.problem();
    return mentions[suspect].empty() ? 0
                                     : static_cast<std::uint32_t>(std::min<std::uint64_t>(
                                           rules.bag_size, rules.most_on_pan() - load + counts[suspect]));
  }

  void put(std::size_t suspect, std::uint32_t count) {
    const std::int64_t more = std::int64_t{count} - counts[suspect];
    if (more == 0) return;
    for (const mention each : mentions[suspect]) sums[each.place] += more * each.offset;
    load = load - counts[suspect] + count;
    counts[suspect] = count;
    work += mentions[suspect].size() / 4 + 1;
  }

  /// A case that can spare wrong readings stays open for longer, so it counts for more.
  [[nodiscard]] std::int64_t heft_of(std::size_t place) const {
    return (1 + step.open[place].spare) * (1 + step.open[place].spare);
  }
  [[nodiscard]] std::uint32_t answer_of(std::size_t place) const {
    return step.cases.answer_of(step.open[place].index);
  }
};

/// Keeps one weighing for each way of sorting the cases, in the order of their worth.
class pan_ranking {
public:
  explicit pan_ranking(std::size_t cases) : slots_(std::bit_ceil(2 * cases)) {}

  /// Lists a weighing if it tells anything and its branches have room. Returns whether it parts all the
  /// answers.
  bool offer(pan_trial& weighing) {
    branches_.clear();
    ++round_;
    std::uint64_t partition = 0;
    for (std::size_t place = 0; place != weighing.sums.size(); ++place, weighing.work += 2) {
      const std::size_t number = branch_of(weighing.sums[place]);
      branch& own = branches_[number];
      if (own.answers == 0 || own.last_answer != weighing.answer_of(place)) {
        own.of_other_answers = own.heft;
        own.last_answer = weighing.answer_of(place);
        if (++own.answers > weighing.step.room) return false;
      }
      own.pairs += weighing.heft_of(place) * own.of_other_answers;
      own.heft += weighing.heft_of(place);
      partition = (partition + number) * 0x9e3779b97f4a7c15U;
    }
    if (branches_.size() == 1) return false;
    std::int64_t worst = 0;
    std::int64_t total = 0;
    for (const branch& each : branches_) {
      worst = std::max(worst, each.pairs);
      total += each.pairs;
    }
    const auto [entry, is_new] =
        ranked_.try_emplace({worst, total, partition}, weighing.load, weighing.counts);
    if (weighing.load < entry->second.first) entry->second = {weighing.load, weighing.counts};
    weighing.work += 30;
    return total == 0;
  }

  /// Among equals, the lightest comes first.
  [[nodiscard]] std::vector<count_column> best_first() const {
    std::vector<std::tuple<std::int64_t, std::int64_t, std::uint64_t, const count_column*>> order;
    for (const auto& [worth, kept] : ranked_)
      order.emplace_back(std::get<0>(worth), std::get<1>(worth), kept.first, &kept.second);
    std::ranges::stable_sort(order, {}, [](const auto& each) {
      return std::tuple{std::get<0>(each), std::get<1>(each), std::get<2>(each)};
    });
    std::vector<count_column> all(order.size());
    std::ranges::transform(order, all.begin(), [](const auto& each) { return *std::get<3>(each); });
    return all;
  }

private:
  struct branch {
    std::int64_t heft = 0;
    std::int64_t of_other_answers = 0;  ///< than the last
    std::int64_t pairs = 0;
    std::uint64_t answers = 0;
    std::uint32_t last_answer = 0;
  };

  struct slot {
    std::int64_t reading = 0;
    std::uint64_t round = 0;  ///< it is free unless this is the current one
    std::size_t branch = 0;
  };

  /// Branches are numbered as they come.
  std::size_t branch_of(std::int64_t reading) {
    const std::size_t mask = slots_.size() - 1;
    auto at =
        static_cast<std::size_t>(static_cast<std::uint64_t>(reading) * 0x9e3779b97f4a7c15U >> 32U & mask);
    while (slots_[at].round == round_ && slots_[at].reading != reading) at = (at + 1) & mask;
    if (slots_[at].round != round_) {
      slots_[at] = {reading, round_, branches_.size()};
      branches_.emplace_back();
    }
    return slots_[at].branch;
  }

  std::vector<slot> slots_;
  std::uint64_t round_ = 0;
  std::vector<branch> branches_;
  std::map<std::tuple<std::int64_t, std::int64_t, std::uint64_t>, std::pair<std::uint64_t, count_column>>
      ranked_;
};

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
        weighing_.most_of(suspect), 8 + most_work / (weighing_.mentions[suspect].size() + 1));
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
    for (const pan_trial::mention each : weighing_.mentions[suspect])
      count(each.place, weighing_.sums[each.place] + more * each.offset, change);
    weighing_.work += 2 * weighing_.mentions[suspect].size();
  }

  void count(std::size_t place, std::int64_t reading, int change) {
    const std::int64_t heft = change * weighing_.heft_of(place);
    const std::uint64_t key = detail::scrambled(static_cast<std::uint64_t>(reading));
    const std::int64_t beside = by_reading_.add(key, heft);
    const std::int64_t alike = weighing_.step.cases.shares_answers()
                                   ? by_answer_.add(detail::scrambled(key + weighing_.answer_of(place)), heft)
                                   : std::max<std::int64_t>(-heft, 0);
    pairs_ += heft * (beside - alike);
  }

  pan_trial& weighing_;
  sum_counts by_reading_;
  sum_counts by_answer_;  // and by reading
  std::int64_t pairs_ = 0;
};

/// The first run starts from an empty pan, which keeps the counts low. Later ones start anywhere.
void improve_some_pan(pan_trial& weighing, std::size_t run, detail::random_numbers& random) {
  constexpr int most_sweeps = 4;
  const std::size_t suspects = weighing.counts.size();
  std::vector<std::size_t> order(suspects);
  std::iota(order.begin(), order.end(), std::size_t{0});
  for (std::size_t at = 0; at != suspects; ++at) {
    weighing.put(at, 0);
    if (run != 0) std::swap(order[at], order[random.below(at + 1)]);
  }
  for (const std::size_t suspect : std::span{order}.first(run == 0 ? 0 : random.below(suspects + 1)))
    weighing.put(suspect, random.below(weighing.most_of(suspect) + 1));
  pan_improver improver{weighing};
  for (int sweep = 0, changes = 1; sweep != most_sweeps && changes != 0; ++sweep) {
    changes = 0;
    for (const std::size_t suspect : order) changes += improver.improve(suspect) ? 1 : 0;
  }
}

}  // namespace

proposals propose(const digital_step& step, std::size_t width, std::uint64_t seed) {
  constexpr std::uint64_t most_work_to_list = 30'000'000;
  pan_trial weighing{step};
  pan_ranking ranking{step.open.size()};
  every_pan all{weighing};
  const std::uint64_t allowed =
      std::min((20'000 + 1100 * std::uint64_t{step.open.size()}) * width, most_work_to_list);
  const bool are_few = detail::capped_product(all.count(), step.open.size()) <= allowed;
  // One that parts all the answers ends the tree, unless the scale errs.
  const bool may_stop = step.cases.problem().errors() == 0;
  if (are_few) all.any_from(0, [&] { return ranking.offer(weighing) && may_stop; });
  detail::random_numbers random{seed};
  for (std::size_t run = 0; !are_few && run != std::min<std::size_t>(width, 64); ++run) {
    improve_some_pan(weighing, run, random);
    if (ranking.offer(weighing)) break;
  }
  return {ranking.best_first(), are_few, weighing.work};
}

}  // namespace counterfeit::generator
