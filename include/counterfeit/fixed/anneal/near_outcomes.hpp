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
      : rules_{rules}, index_{distance_ == 1 ? rules.all.size() : 0} {}

  [[nodiscard]] static constexpr std::uint64_t work_of_a_look(const row_rules& rules) noexcept {
    return rules.scale.errors() == 0 ? rules.work_of_a_look_up() : rules.all.size() / 2 + 1;
  }

  constexpr void insert(std::uint32_t place, ternary outcome, std::uint32_t answer) {
    if (distance_ == 1) return index_.insert(place, outcome_code::key_of(outcome), answer);
    while (all_.size() <= place) all_.push_back(absent);
    all_[place] = outcome;
  }

  /// Returns how many others it had to pass.
  constexpr std::uint64_t erase(std::uint32_t place) noexcept {
    if (distance_ == 1) return index_.erase(place);
    all_[place] = absent;
    return 0;
  }

  /// Takes out the cases that are numbered below `cases`, which must be all that it has.
  constexpr void clear(std::size_t cases) noexcept { distance_ == 1 ? index_.clear(cases) : all_.clear(); }

  /// Calls `visit(place, lack)` for each case with another answer that lacks some readings to be far enough.
  constexpr void each_rival(ternary outcome, std::uint32_t answer, auto visit) const {
    if (distance_ == 1)
      return index_.each_rival(outcome_code::key_of(outcome), answer,
                               [&](std::uint32_t place) { visit(place, 1); });
    const ternary* const all = all_.begin();
    for (std::uint32_t place = 0, end = static_cast<std::uint32_t>(all_.size()); place != end; ++place)
      if (const int lack = distance_ - outcome_code::readings_apart(outcome, all[place]);
          lack > 0 && rules_.answer_at(place) != answer)
        visit(place, lack);
  }

  /// Whether some case has just this outcome and this answer. It is only for a true scale.
  [[nodiscard]] constexpr bool has(ternary outcome, std::uint32_t answer) const noexcept {
    return index_.has(outcome_code::key_of(outcome), answer);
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
