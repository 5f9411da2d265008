#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/outcome_code.hpp>
#include <counterfeit/fixed/outcome_index.hpp>

namespace counterfeit::detail {

/// The outcomes of some cases, among which it finds those that are less than `distance()` readings from
/// another. On a true scale that takes one look-up. With wrong readings it compares them all.
class near_outcomes {
public:
  explicit constexpr near_outcomes(const row_rules& rules)
      : rules_{rules}, index_{distance_ == 1 ? rules.all.size() : 0} {
    if (distance_ != 1) all_.assign(rules.all.size(), absent);
  }

  [[nodiscard]] static constexpr std::uint64_t work_of_a_look(const row_rules& rules) noexcept {
    return rules.scale.errors() == 0 ? rules.work_of_a_look_up() : rules.all.size() / 2 + 1;
  }

  constexpr void insert(std::uint32_t place, ternary outcome, std::uint32_t answer) noexcept {
    if (distance_ == 1) return index_.insert(place, outcome_code::key_of(outcome), answer);
    all_[place] = outcome;
  }

  /// Returns how many others it had to pass.
  constexpr std::uint64_t erase(std::uint32_t place) noexcept {
    if (distance_ == 1) return index_.erase(place);
    all_[place] = absent;
    return 0;
  }

  /// Calls `visit(place, lack)` for each case with another answer that lacks some readings to be far enough.
  constexpr void each_rival(ternary outcome, std::uint32_t answer, auto visit) const {
    if (distance_ == 1)
      return index_.each_rival(outcome_code::key_of(outcome), answer,
                               [&](std::uint32_t place) { visit(place, 1); });
    for (std::uint32_t place = 0; place != all_.size(); ++place)
      if (const int lack = distance_ - outcome_code::readings_apart(outcome, all_[place]);
          lack > 0 && rules_.answer_at(place) != answer)
        visit(place, lack);
  }

  /// What they lack in all.
  [[nodiscard]] constexpr std::int64_t lack_of(ternary outcome, std::uint32_t answer) const noexcept {
    std::int64_t sum = 0;
    each_rival(outcome, answer, [&sum](std::uint32_t /*place*/, int lack) { sum += lack; });
    return sum;
  }

private:
  static constexpr ternary absent{~std::uint64_t{0},
                                  ~std::uint64_t{0}};  // which differs from any in every row

  const row_rules& rules_;
  int distance_ = rules_.scale.distance();
  outcome_index index_;
  list<ternary> all_;  // by place
};

}  // namespace counterfeit::detail
