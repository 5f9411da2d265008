#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/model/case_list.hpp>
#include <counterfeit/model/display.hpp>
#include <counterfeit/model/scale.hpp>
#include <counterfeit/support/distinct.hpp>
#include <counterfeit/support/list.hpp>
#include <counterfeit/support/slice.hpp>

// Weighing one step at a time: which cases are still open, and where each goes next.

namespace counterfeit::model {

/// A case that the readings so far have not ruled out.
struct open_case {
  std::uint32_t index;  ///< in its `case_list`
  std::int32_t spare;   ///< how many more wrong readings it may use
};

/// Those with one answer stand together.
using open_cases = detail::list<open_case>;

[[nodiscard]] constexpr open_cases all_open(const case_list& cases) {
  open_cases open;
  open.resize(cases.size());
  for (std::uint32_t index = 0; index < cases.size(); ++index)
    open[index] = {index, cases.problem().errors()};
  if (cases.shares_answers())
    std::sort(open.begin(), open.end(), [&](open_case a, open_case b) {
      return cases.answer_of(a.index) != cases.answer_of(b.index)
                 ? cases.answer_of(a.index) < cases.answer_of(b.index)
                 : a.index < b.index;
    });
  return open;
}

[[nodiscard]] constexpr int widest_reading(const case_list& cases) noexcept { return cases.widest_reading(); }

/// By how much a case makes a weighing differ from genuine coins. `loads` says how many of each coin count
/// towards that: on two pans, 1 on the left and -1 on the right. Only those of the case's fakes are read.
template <class Load>
[[nodiscard]] constexpr std::int64_t excess_of(const case_list& cases, std::size_t index,
                                               const Load* loads) noexcept {
  std::int64_t sum = 0;
  const coin_offset* const fakes = cases.fakes_of(index);
  for (std::size_t at = cases.width(); at-- > 0;)
    sum += std::int64_t{fakes[at].offset} * loads[fakes[at].coin];
  return sum;
}

/// The excess of each open case.
[[nodiscard]] constexpr detail::list<std::int64_t> excesses_of(const case_list& cases, const open_cases& open,
                                                               const auto* loads) {
  detail::list<std::int64_t> excesses;
  excesses.resize(open.size());
  for (std::int64_t* own = excesses.begin(); const open_case each : open)
    *own++ = excess_of(cases, each.index, loads);
  return excesses;
}

/// What two pans truly show for a case.
template <class Load>
[[nodiscard]] constexpr int true_reading(const case_list& cases, std::size_t index,
                                         const Load* sides) noexcept {
  const auto sum = static_cast<int>(excess_of(cases, index, sides));
  const int largest = cases.largest_reading();  // 1 on a balance, which so keeps only the sign
  return sum > largest ? largest : sum < -largest ? -largest : sum;
}

/// The same on any scale.
template <class Load>
[[nodiscard]] constexpr std::int64_t reading_of(const case_list& cases, std::size_t index,
                                                const Load* loads) noexcept {
  return reading_for(excess_of(cases, index, loads), cases.problem().scale);
}

/// The cases that stay open after a reading: those for which `is_true_for(index)`, and those that can spare a
/// wrong one.
[[nodiscard]] constexpr open_cases open_after(const open_cases& open, auto is_true_for) {
  open_cases rest;
  for (const open_case each : open)
    if (const int spare = each.spare - (is_true_for(each.index) ? 0 : 1); spare >= 0)
      rest.push_back({each.index, spare});
  return rest;
}

/// The same for the reading of a weighing.
[[nodiscard]] constexpr open_cases open_after(const case_list& cases, const open_cases& open,
                                              const auto* loads, std::int64_t reading) {
  return open_after(open, [&](std::size_t index) { return reading_of(cases, index, loads) == reading; });
}

/// Adds a case to every branch but that of its true reading.
constexpr void add_as_misread(open_case each, detail::list<open_cases>& branches, const open_cases* truth) {
  for (open_cases& branch : branches)
    if (&branch != truth) branch.push_back({each.index, each.spare - 1});
}

/// Sorts the open cases into the branches of a weighing with few readings, lowest first. A case goes to the
/// branch of its true reading, and if it can spare a wrong one, to every other branch too.
template <class Load>
constexpr void split(const case_list& cases, const open_cases& open, const Load* sides,
                     detail::list<open_cases>& branches) {
  const int widest = cases.widest_reading();
  branches.resize(2 * static_cast<std::size_t>(widest) + 1);
  for (open_cases& branch : branches) branch.clear();
  for (const open_case each : open) {
    open_cases* const truth = branches.begin() + widest + true_reading(cases, each.index, sides);
    truth->push_back(each);
    if (each.spare != 0) add_as_misread(each, branches, truth);
  }
}

/// The branches of a weighing on any scale, lowest reading first.
struct branch_list {
  detail::list<std::int64_t> readings;
  detail::list<open_cases> cases;     ///< after each of those
  detail::list<std::int64_t> truths;  ///< those that some case truly gives, unless the readings are few
};

/// `split` for any scale. Unless the readings are few, there is a branch for each that some case gives, and
/// for those of `also`. If a case can spare a wrong reading, a last one for `stray_reading` stands for all
/// the others.
template <class Load>
constexpr void split(const case_list& cases, const open_cases& open, const Load* loads, branch_list& into,
                     detail::slice<const std::int64_t> also = {}) {
  detail::list<std::int64_t>& readings = into.readings;
  if (const int widest = cases.widest_reading(); widest >= 0) {
    split(cases, open, loads, into.cases);
    if (readings.size() == 0)
      for (int reading = -widest; reading <= widest; ++reading) readings.push_back(reading);
    return;
  }
  const detail::list<std::int64_t> excesses = excesses_of(cases, open, loads);
  readings = into.truths = detail::distinct(excesses);
  if (std::any_of(open.begin(), open.end(), [](open_case each) { return each.spare > 0; }))
    readings.push_back(stray_reading);
  for (const std::int64_t reading : also) readings.push_back(reading);
  if (also.size() != 0) readings = detail::distinct(readings);
  into.cases.resize(readings.size());
  for (open_cases& branch : into.cases) branch.clear();
  for (const std::int64_t* excess = excesses.begin(); const open_case each : open) {
    const std::int64_t* const reading = std::lower_bound(readings.begin(), readings.end(), *excess++);
    open_cases* const truth = into.cases.begin() + (reading - readings.begin());
    truth->push_back(each);
    if (each.spare != 0) add_as_misread(each, into.cases, truth);
  }
}

/// How many more wrong readings a case may use and still be the verdict. Below 0, it needs more than are
/// corrected: it is then only detected, and stands in the way of any other verdict.
[[nodiscard]] constexpr int corrections_left(const problem& rules, open_case each) noexcept {
  return each.spare - rules.only_detected();
}

enum class standing : std::uint8_t { impossible, settled, undecided };

/// Whether the open cases allow no answer, one, or several.
[[nodiscard]] constexpr standing standing_of(const case_list& cases, const open_cases& open) noexcept {
  for (const open_case each : open)
    if (corrections_left(cases.problem(), each) >= 0)
      return cases.answer_of(open[0].index) == cases.answer_of(open[open.size() - 1].index)
                 ? standing::settled
                 : standing::undecided;
  return standing::impossible;
}

/// The end of the open cases that have the same answer as the one at `first`.
[[nodiscard]] constexpr const open_case* end_of_answer(const case_list& cases, const open_case* first,
                                                       const open_case* end) noexcept {
  const open_case* next = first + 1;
  while (next != end && cases.answer_of(next->index) == cases.answer_of(first->index)) ++next;
  return next;
}

/// The most wrong readings that any of some cases can spare.
[[nodiscard]] constexpr int most_spare(const open_case* first, const open_case* end) noexcept {
  int most = 0;
  for (; first != end; ++first) most = first->spare > most ? first->spare : most;
  return most;
}

[[nodiscard]] constexpr std::uint64_t answers_in(const case_list& cases, const open_cases& open) noexcept {
  std::uint64_t answers = 0;
  for (const open_case* at = open.begin(); at != open.end(); at = end_of_answer(cases, at, open.end()))
    ++answers;
  return answers;
}

/// The verdict of some cases of a problem that have one answer. A direction in which they differ is unknown.
[[nodiscard]] constexpr verdict shared_verdict(const case_list& cases, const open_case* first,
                                               const open_case* end) {
  verdict found = verdict::genuine();
  for (std::size_t at = 0; at < cases.width() && cases.fakes_of(first->index)[at].offset != 0; ++at) {
    const auto [coin, offset] = cases.fakes_of(first->index)[at];
    direction way = offset > 0 ? direction::heavy : direction::light;
    for (const open_case* other = first + 1; other != end; ++other)
      if ((cases.fakes_of(other->index)[at].offset > 0) != (offset > 0)) way = direction::either;
    found = found + verdict::of({coin, way});
  }
  return found;
}

}  // namespace counterfeit::model
