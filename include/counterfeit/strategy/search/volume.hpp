#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/model/room.hpp>
#include <counterfeit/support/choices.hpp>
#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// What one answer adds to the volumes of a weighing's branches.
struct answer_volume {
  std::int64_t in_each;       ///< since any reading may be a wrong one
  std::int64_t more_if_true;  ///< in a branch that is the true reading of one of its cases
};

/// How the branches of one weighing are measured.
struct volume_rule {
  std::int64_t room;                               ///< in each branch
  answer_volume by_spare[max_wrong_readings + 1];  ///< by the wrong readings that the answer can spare
  bool is_bound;  ///< whether a branch that does not fit is proven to need more weighings
};

/// The rule for each number of weighings that are left after the one that is measured.
///
/// The room is the outcomes of those weighings. An answer's volume is the outcomes that are within its
/// remaining corrections of its own. Each wrong reading that is detected beyond those corrected costs one
/// weighing, which adds no room.
class volume_rules {
public:
  constexpr volume_rules(const case_list& cases, int most_weighings)
      : rules_{cases.problem()}, only_detected_{rules_.only_detected()} {
    const std::uint64_t readings = 2 * static_cast<std::uint64_t>(cases.largest_reading()) + 1;
    std::uint64_t outcomes = 1;
    counted_.resize(static_cast<std::size_t>(std::max(most_weighings - only_detected_, 0)));
    int weighings = 0;
    for (volume_rule& rule : counted_) {
      rule = {capped(outcomes), {}, true};
      std::int64_t after_wrong = 0;  // the volume with one correction less
      for (int corrections = 0; corrections <= rules_.correct_errors; ++corrections) {
        const std::int64_t volume = capped(volume_of(weighings, readings, corrections));
        rule.by_spare[only_detected_ + corrections] = {after_wrong, volume - after_wrong};
        after_wrong = volume;
      }
      outcomes = capped_product(outcomes, readings);
      ++weighings;
    }
  }

  /// Whether volumes are a bound for a weighing after which `later` others are left.
  [[nodiscard]] constexpr bool is_bound_with(int later) const noexcept { return later >= only_detected_; }

  [[nodiscard]] constexpr volume_rule rule_for(const model::open_cases& open, int later) const noexcept {
    return is_bound_with(later) ? counted_[static_cast<std::size_t>(later - only_detected_)]
                                : rule_for_last_answer(open, later);
  }

private:
  /// Far beyond any tree, and still small enough to add up.
  [[nodiscard]] static constexpr std::int64_t capped(std::uint64_t count) noexcept {
    return static_cast<std::int64_t>(smaller(count, std::uint64_t{1} << 48U));
  }

  /// In the last weighings, which add no room, only one answer can still be the verdict. Its rivals need more
  /// wrong readings than are corrected, and must yet be ruled out. Counting says nothing here, so the volumes
  /// are made up to steer the search: the answer nearly fills a branch, and overflows it together with any
  /// rival that can spare enough to outlast the later weighings.
  [[nodiscard]] constexpr volume_rule rule_for_last_answer(const model::open_cases& open,
                                                           int later) const noexcept {
    constexpr std::int64_t room = std::int64_t{1} << 30U;
    const auto all_others = static_cast<std::int64_t>(open.size());  // at a volume of 1 each
    int most_spare = 0;
    for (const model::open_case each : open) most_spare = each.spare > most_spare ? each.spare : most_spare;

    volume_rule rule{room, {}, false};
    for (int spare = 0; spare <= most_spare; ++spare) {
      const bool can_be_verdict = spare >= only_detected_;
      const bool outlasts = spare + most_spare - only_detected_ >= later;
      const std::int64_t of_rival = outlasts ? all_others + 1 : 1;
      rule.by_spare[spare] = {0, can_be_verdict ? room - all_others : of_rival};
    }
    return rule;
  }

  const problem& rules_;
  int only_detected_;
  list<volume_rule> counted_;  // by the later weighings that add room
};

}  // namespace counterfeit::detail
