#pragma once

#include <cstdint>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/model/room.hpp>
#include <counterfeit/support/choices.hpp>

// How the branches of a weighing are measured. A branch with more volume than room is proven to need more
// weighings than the `later` ones, which are left after it.

namespace counterfeit::detail {

/// What one answer adds to the volumes of a weighing's branches.
struct answer_volume {
  std::int64_t in_each;       ///< since any reading may be a wrong one
  std::int64_t more_if_true;  ///< in a branch that is the true reading of one of its cases
};

struct volume_rule {
  std::int64_t room;                               ///< in each branch
  std::int64_t least_fullest;                      ///< some branch of any weighing has this much
  answer_volume by_spare[max_wrong_readings + 1];  ///< by the wrong readings that the answer can spare
};

/// A room this large is never short, and as many volumes of that size as there may be cases still add up.
inline constexpr std::int64_t ample_room = std::int64_t{1} << 38U;

/// The room is the outcomes of the later weighings, and an answer's volume is the outcomes that are within
/// its remaining corrections of its own. Each wrong reading that is only detected takes one of those
/// weighings, which adds no room.
[[nodiscard]] constexpr volume_rule rule_by_outcomes(const problem& rules, std::uint64_t readings,
                                                     int later) noexcept {
  const int only_detected = rules.only_detected();
  const int counted = later - only_detected;
  std::uint64_t outcomes = 1;
  for (int more = 0; more != counted && outcomes < ample_room; ++more)
    outcomes = capped_product(outcomes, readings);
  volume_rule rule{static_cast<std::int64_t>(smaller(outcomes, ample_room)), 0, {}};
  std::int64_t after_wrong = 0;  // the volume with one correction less
  for (int corrections = 0; corrections <= rules.correct_errors; ++corrections) {
    // The outcomes are not counted past an ample room, and the volumes must not outgrow them.
    const auto volume =
        static_cast<std::int64_t>(outcomes < ample_room ? volume_of(counted, readings, corrections) : 1);
    rule.by_spare[only_detected + corrections] = {after_wrong, volume - after_wrong};
    after_wrong = volume;
  }
  return rule;
}

/// For the weighings that only detect. One answer can still be the verdict, and its rivals must be ruled out.
/// A rival is *urgent* if the later weighings are too few for that (see `two_answers.hpp`). So the answer
/// fills its branch, and an urgent rival beside it is one too many.
[[nodiscard]] constexpr volume_rule rule_for_last_answer(const problem& rules, const model::open_cases& open,
                                                         int later) noexcept {
  const int of_answer = model::most_spare(open.begin(), open.end());
  const auto room = static_cast<std::int64_t>(open.size());
  volume_rule rule{room, room, {}};
  for (int spare = 0; spare < rules.only_detected(); ++spare)
    rule.by_spare[spare] = {0, of_answer - rules.only_detected() + spare >= later ? 1 : 0};
  rule.by_spare[of_answer] = {0, room};
  return rule;
}

}  // namespace counterfeit::detail
