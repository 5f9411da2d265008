#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// The weighings of one step, most promising first.
///
/// Counting answers says little where many cases share one. So a weighing is judged by the pairs of cases
/// with different answers that stay together in its worst branch. A branch with 3 cases of one answer and 2
/// of another has 5 * 5 ordered pairs. Less the 3 * 3 and the 2 * 2 within an answer, that leaves 12.
///
/// On a scale that errs, a case counts once for each way in which it may still be misread, and the second of
/// a pair only if it can be the verdict.
class ranking {
public:
  /// Starts a list for a weighing after which `later` others remain.
  constexpr void start(const case_list& cases, int later) {
    constexpr std::uint64_t heaviest = 1U << 14U;
    for (int spare = 0; spare <= cases.problem().errors(); ++spare) {
      const auto ways = static_cast<std::int64_t>(
          smaller(choices{static_cast<std::uint64_t>(later), 2, 0, spare}.count(), heaviest));
      if_true_[spare] =
          if_wrong_[spare + 1] = {ways, model::corrections_left(cases.problem(), {0, spare}) >= 0 ? ways : 0};
    }
    entries_.clear();
    sides_.clear();
  }

  /// Lists the weighing as it stands, and returns whether it leaves no such pair at all.
  constexpr bool add(trial& weighing, const case_list& cases, const model::open_cases& open) {
    const trial_branches& split = weighing.branches();
    const auto branches = static_cast<std::size_t>(split.count());
    entry added{0, 0, 0, sides_.size()};
    tally all{};                          // the cases of all answers
    std::int64_t alike[most_branches]{};  // the pairs that have one answer
    std::uint64_t mirrored = 0;
    std::size_t place = 0;
    for (const model::open_case *each = open.begin(), *const last = open.end(); each != last;) {
      tally own{};
      for (const model::open_case* const end = model::end_of_answer(cases, each, last); each != end; ++each) {
        const auto branch = static_cast<std::size_t>(split.branch_at(place++));
        own.add(branch, if_true_[each->spare], if_wrong_[each->spare]);
        added.partition = added.partition * odd_factor + branch;
        mirrored = mirrored * odd_factor + (branches - 1 - branch);
      }
      for (std::size_t branch = 0; branch != branches; ++branch) {
        alike[branch] += own.pairs_in(branch);
        all.add(branch, own.in(branch), {});
      }
    }
    for (std::size_t branch = 0; branch != branches; ++branch) {
      added.worst = std::max(added.worst, all.pairs_in(branch) - alike[branch]);
      added.total += all.pairs_in(branch) - alike[branch];
    }
    added.partition = std::min(added.partition, mirrored);
    entries_.push_back(added);
    for (std::size_t at = 0; at != weighing.among().size(); ++at)
      sides_.push_back(static_cast<std::int8_t>(weighing.pans().side_of(at)));
    weighing.work.count += 2 * open.size();
    return added.worst == 0;
  }

  /// Puts the list in order. Of weighings that sort the cases alike, it keeps the first that was added.
  constexpr void sort() {
    std::sort(entries_.begin(), entries_.end());
    const entry* const end =
        std::unique(entries_.begin(), entries_.end(), [](const entry& one, const entry& other) {
          return one.worst == other.worst && one.total == other.total && one.partition == other.partition;
        });
    entries_.resize(static_cast<std::size_t>(end - entries_.begin()));
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return entries_.size(); }

  /// Sets `weighing` to the one at this place in the list.
  constexpr void load(std::size_t place, trial& weighing) const {
    for (std::size_t at = 0; at != weighing.among().size(); ++at)
      weighing.put(at, sides_[entries_[place].first_side + at]);
  }

private:
  static constexpr std::size_t most_branches = 2 * case_list::largest_difference + 1;
  static constexpr std::uint64_t odd_factor = 0x9e3779b97f4a7c15U;

  struct weight {
    std::int64_t all = 0;
    std::int64_t of_verdicts = 0;  ///< the part of the cases that can be the verdict
  };

  /// The weight in each branch. A case that can spare a wrong reading is in every one.
  struct tally {
    weight everywhere;
    weight beyond[most_branches];

    constexpr void add(std::size_t branch, weight there, weight elsewhere) noexcept {
      everywhere = {everywhere.all + elsewhere.all, everywhere.of_verdicts + elsewhere.of_verdicts};
      beyond[branch].all += there.all - elsewhere.all;
      beyond[branch].of_verdicts += there.of_verdicts - elsewhere.of_verdicts;
    }
    [[nodiscard]] constexpr weight in(std::size_t branch) const noexcept {
      return {everywhere.all + beyond[branch].all, everywhere.of_verdicts + beyond[branch].of_verdicts};
    }
    [[nodiscard]] constexpr std::int64_t pairs_in(std::size_t branch) const noexcept {
      return in(branch).all * in(branch).of_verdicts;
    }
  };

  struct entry {
    std::int64_t worst;
    std::int64_t total;
    std::uint64_t partition;  ///< a hash of each case's branch, whichever way round the pans are
    std::size_t first_side;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 in the default comparison for a pointer
    [[nodiscard]] constexpr auto operator<=>(const entry&) const noexcept = default;
  };

  // The weight of a case in the branch of its true reading, and in any other, by the wrong readings that it
  // can spare.
  weight if_true_[max_wrong_readings + 1];
  weight if_wrong_[max_wrong_readings + 2];
  stack<entry> entries_;
  stack<std::int8_t> sides_;
};

}  // namespace counterfeit::detail
