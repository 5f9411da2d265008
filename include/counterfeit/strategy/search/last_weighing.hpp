#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/load_trial.hpp>

namespace counterfeit::detail {

/// Stands in for a `load_trial` while looking for one weighing that settles many cases, where the readings
/// are few and the scale does not err.
///
/// Nearly every weighing leaves two answers in one branch, and a few cases show that. So it weighs the cases
/// only when asked, and begins with those that have refuted a weighing most lately.
class last_weighing {
public:
  work_meter work;

  constexpr last_weighing(const load_trial& weighing, const case_list& cases, model::open_cases open)
      : among_{weighing.among()}, pans_{weighing.pans()}, cases_{cases}, order_{std::move(open)} {
    sides_.assign(static_cast<std::size_t>(cases.problem().coins) + 1, 0);
  }

  constexpr void put(std::size_t index, int side) noexcept {
    sides_[among_[index].coin] = static_cast<std::int8_t>(side);
  }

  [[nodiscard]] constexpr const suspects& among() const noexcept { return among_; }

  /// Only for what the pans can hold: `put` does not change them.
  [[nodiscard]] constexpr const trial_pans& pans() const noexcept { return pans_; }

  /// Whether each branch has at most one answer.
  [[nodiscard]] constexpr bool settles_all() {
    model::open_case* first_in[2 * case_list::largest_difference + 1]{};  // each branch
    for (model::open_case& each : order_) {
      work.count += 1 + cases_.width() / 4;
      model::open_case*& first =
          first_in[model::true_reading(cases_, each.index, sides_.begin()) + cases_.largest_reading()];
      if (first == nullptr) first = &each;
      if (cases_.answer_of(first->index) == cases_.answer_of(each.index)) continue;
      std::rotate(order_.begin(), &each, &each + 1);
      return false;
    }
    return true;
  }

  constexpr void copy_to(load_trial& weighing) const {
    for (std::size_t at = 0; at != among_.size(); ++at) weighing.put(at, sides_[among_[at].coin]);
  }

private:
  const suspects& among_;
  const trial_pans& pans_;
  const case_list& cases_;
  model::open_cases order_;
  list<std::int8_t> sides_;  // by coin
};

}  // namespace counterfeit::detail
