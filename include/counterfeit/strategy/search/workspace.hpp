#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/chosen_weighing.hpp>
#include <counterfeit/strategy/search/every_weighing.hpp>

namespace counterfeit::detail {

/// What a search holds while it is at one step.
struct step_space {
  trial weighing;
  every_weighing all;
  chosen_weighing chosen;
};

/// The memory of one thread's search. Steps with as many weighings left take turns with one `step_space`, so
/// next to nothing is allocated along the way.
class workspace {
public:
  constexpr workspace(const case_list& cases, int most_weighings) : cases_{cases} {
    const std::uint64_t readings = 2 * static_cast<std::uint64_t>(cases.largest_reading()) + 1;
    for (int later = only_detected_; later < most_weighings; ++later)
      rules_.push_back(rule_by_outcomes(cases.problem(), readings, later));
    steps_.resize(static_cast<std::size_t>(most_weighings) + 1);
    scratch_.resize(static_cast<std::size_t>(cases.problem().coins) + 1);
    sides_.resize(scratch_.size());
    sides_[0] = 0;
  }

  /// The space for a position with this many weighings left, with every coin off the scale.
  constexpr step_space& enter(const position_view& now, int weighings) {
    step_space& here = steps_[static_cast<std::size_t>(weighings)];
    here.weighing.start(cases_, now,
                        weighings > only_detected_
                            ? rules_[static_cast<std::size_t>(weighings - 1 - only_detected_)]
                            : rule_for_last_answer(cases_.problem(), now.open, weighings - 1),
                        scratch_.begin());
    return here;
  }

  /// Makes the step's trial its chosen weighing. Returns the side of each suspect, by coin, which is good
  /// until the next call.
  constexpr const std::int8_t* choose(step_space& here, const model::open_cases& open) {
    here.chosen.choose(here.weighing, cases_, open, sides_.begin());
    here.weighing.work.count += open.size();
    return sides_.begin();
  }

private:
  const case_list& cases_;
  int only_detected_ = cases_.problem().only_detected();
  list<volume_rule> rules_;  // by the later weighings that add room
  list<step_space> steps_;
  list<std::uint32_t> scratch_;
  list<std::int8_t> sides_;
};

}  // namespace counterfeit::detail
