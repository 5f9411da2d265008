#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "search/digital/pan_trial.hpp"

namespace counterfeit::generator {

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
        own.of_other_answers = own.size;
        own.last_answer = weighing.answer_of(place);
        if (++own.answers > weighing.step.room) return false;
      }
      own.pairs += weighing.size_of(place) * own.of_other_answers;
      own.size += weighing.size_of(place);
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
    std::int64_t size = 0;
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

}  // namespace counterfeit::generator
