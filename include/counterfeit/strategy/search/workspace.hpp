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
  constexpr workspace(const case_list& cases, int most_weighings)
      : cases_{cases}, volumes_{cases, most_weighings} {
    steps_.resize(static_cast<std::size_t>(most_weighings) + 1);
    scratch_.resize(static_cast<std::size_t>(cases.problem().coins) + 1);
    sides_.resize(scratch_.size());
    sides_[0] = 0;
  }

  /// Whether a weighing that does not fit is proven useless, at a step with this many weighings left.
  [[nodiscard]] constexpr bool is_bound_at(int weighings) const noexcept {
    return volumes_.is_bound_with(weighings - 1);
  }

  /// The space for a step with this many weighings left, itself included.
  [[nodiscard]] constexpr step_space& operator[](int weighings) noexcept {
    return steps_[static_cast<std::size_t>(weighings)];
  }

  /// The same, made ready for a position, with every coin off the scale.
  constexpr step_space& enter(const position_view& now, int weighings) {
    step_space& here = steps_[static_cast<std::size_t>(weighings)];
    here.weighing.start(cases_, now, volumes_.rule_for(now.open, weighings - 1), scratch_.begin());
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
  volume_rules volumes_;
  list<step_space> steps_;
  list<std::uint32_t> scratch_;
  list<std::int8_t> sides_;
};

}  // namespace counterfeit::detail
