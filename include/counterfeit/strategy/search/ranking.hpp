#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/support/first_seen.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// How much a case counts for in a ranking, or several together.
struct case_weight {
  std::int64_t all = 0;
  std::int64_t of_verdicts = 0;  ///< the part of the cases that can be the verdict
};

/// How one weighing sorts the open cases.
struct case_sorting {
  std::size_t branches;
  std::uint64_t partition;  ///< a hash of each case's branch, the same for weighings that sort them alike
  std::uint64_t coins = 0;  ///< on the scale, where fewer are to be preferred
};

/// The weighings of one step, most promising first, each as a `Load` for each suspect.
///
/// Counting answers says little where many cases share one. So a weighing is judged by the pairs of cases
/// with different answers that stay together in its worst branch. A branch with 3 cases of one answer and 2
/// of another has 5 * 5 ordered pairs. Less the 3 * 3 and the 2 * 2 within an answer, that leaves 12.
///
/// On a scale that errs, the cases have weights, and the second of a pair counts only if it can be the
/// verdict.
template <class Load>
class ranking {
public:
  constexpr void start(std::size_t suspects) {
    suspects_ = suspects;
    entries_.clear();
    loads_.clear();
    partitions_.restart(1);
  }

  /// Sets the weight of a case that can spare so many wrong readings: in the branch of its true reading, and
  /// in any other.
  constexpr void set_weights(int spare, case_weight if_true, case_weight if_wrong) noexcept {
    if_wrong_[spare] = if_wrong;
    more_if_true_[spare] = {if_true.all - if_wrong.all, if_true.of_verdicts - if_wrong.of_verdicts};
  }

  /// Lists a weighing, and returns whether it leaves no such pair at all. Of those that sort the cases alike,
  /// it keeps the first with the fewest coins. `branches` has the branch of each open case.
  constexpr bool add(const case_list& cases, const model::open_cases& open, const std::uint32_t* branches,
                     const case_sorting& sorted, const Load* loads) {
    const std::size_t number = partitions_.number_of(scrambled(sorted.partition));
    if (number == entries_.size()) {
      entries_.push_back({0, 0, countless, sorted.partition, loads_.size()});
      count_pairs(entries_[number], cases, open, branches, sorted.branches);
      loads_.resize(loads_.size() + suspects_);
    }
    entry& own = entries_[number];
    if (sorted.coins < own.coins) {
      own.coins = sorted.coins;
      Load* const kept = &loads_[own.first_load];
      for (std::size_t at = 0; at != suspects_; ++at) kept[at] = loads[at];
    }
    return own.worst == 0;
  }

  /// Puts the list in order. Nothing may be added after that.
  constexpr void sort() { std::sort(entries_.begin(), entries_.end()); }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return entries_.size(); }
  [[nodiscard]] constexpr const Load* operator[](std::size_t place) const noexcept {
    return &loads_[entries_[place].first_load];
  }

private:
  struct entry {
    std::int64_t worst;
    std::int64_t total;
    std::uint64_t coins;
    std::uint64_t partition;
    std::size_t first_load;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 in the default comparison for a pointer
    [[nodiscard]] constexpr auto operator<=>(const entry&) const noexcept = default;
  };

  /// What one branch has beyond what they all have, which is the cases that can spare a wrong reading.
  struct tally {
    case_weight beyond;
    std::int64_t alike;              ///< the pairs that have one answer
    const model::open_case* answer;  ///< the end of the last one that came here
    case_weight of_answer;           ///< and all of that one's weight here
  };

  constexpr void count_pairs(entry& into, const case_list& cases, const model::open_cases& open,
                             const std::uint32_t* branch, std::size_t branches) {
    tallies_.assign(branches, {{}, 0, open.begin(), {}});
    tally* const tallies = tallies_.begin();
    const bool may_err = cases.problem().errors() != 0;
    case_weight everywhere;
    std::int64_t alike_everywhere = 0;
    for (const model::open_case *each = open.begin(), *const last = open.end(); each != last;) {
      const model::open_case* const end = model::end_of_answer(cases, each, last);
      case_weight misread;  // this answer's cases
      for (const model::open_case* other = each; may_err && other != end; ++other)
        misread = {misread.all + if_wrong_[other->spare].all,
                   misread.of_verdicts + if_wrong_[other->spare].of_verdicts};
      everywhere = {everywhere.all + misread.all, everywhere.of_verdicts + misread.of_verdicts};
      alike_everywhere += misread.all * misread.of_verdicts;
      for (; each != end; ++each) {
        tally& there = tallies[*branch++];
        const case_weight more = more_if_true_[each->spare];
        const case_weight before = there.answer == end ? there.of_answer : misread;
        const case_weight after{before.all + more.all, before.of_verdicts + more.of_verdicts};
        there = {{there.beyond.all + more.all, there.beyond.of_verdicts + more.of_verdicts},
                 there.alike + after.all * after.of_verdicts - before.all * before.of_verdicts,
                 end,
                 after};
      }
    }
    for (const tally& each : tallies_) {
      const std::int64_t pairs =
          (everywhere.all + each.beyond.all) * (everywhere.of_verdicts + each.beyond.of_verdicts) -
          alike_everywhere - each.alike;
      into.worst = pairs > into.worst ? pairs : into.worst;
      into.total += pairs;
    }
  }

  case_weight if_wrong_[max_wrong_readings + 1];
  case_weight more_if_true_[max_wrong_readings + 1];
  std::size_t suspects_ = 0;
  list<entry> entries_;
  list<Load> loads_;
  first_seen partitions_;  // numbered as the entries are
  list<tally> tallies_;
};

}  // namespace counterfeit::detail
