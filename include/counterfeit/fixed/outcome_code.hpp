#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/rows.hpp>

namespace counterfeit::detail {

/// Packs the readings of a case into two words, to which each row adds its own part. On a balance that is a
/// digit for each of the first `most_digits` rows. Any other reading goes into a linear hash.
///
/// Two outcomes with one code are taken to be the same. That never makes a faulty plan, but a proof that
/// there is none takes for granted that it does not happen.
class outcome_code {
public:
  static constexpr std::size_t most_digits = 64;

  const bool has_tilts;

  constexpr outcome_code(const row_rules& rules, std::size_t rows)
      : has_tilts{shows_tilts(rules.scale.scale)} {
    for (std::size_t row = 0; row != rows; ++row)
      factors_.push_back(has_tilts && row < most_digits ? std::uint64_t{1} << row : scrambled(row + 1));
  }

  /// Adds what a row reads for this excess to an outcome, or for -1 `times`, takes it out.
  [[nodiscard]] constexpr ternary with(ternary outcome, std::size_t row, std::int64_t excess,
                                       std::int64_t times = 1) const noexcept {
    const std::uint64_t factor = factors_[row] * static_cast<std::uint64_t>(times);
    if (!has_tilts) return {outcome.ones + factor * static_cast<std::uint64_t>(excess), 0};
    return {outcome.ones + factor * (excess > 0 ? 1U : 0U), outcome.twos + factor * (excess < 0 ? 1U : 0U)};
  }

  /// Of each case, by its place in `rules.all`.
  [[nodiscard]] constexpr list<ternary> outcomes_of(const row_rules& rules, const load_rows& rows) const {
    list<ternary> outcomes(rules.all.size());
    for (std::size_t place = 0; place != outcomes.size(); ++place)
      for (std::size_t row = 0; row != rows.size(); ++row)
        outcomes[place] = with(outcomes[place], row, rules.excess_at(place, rows[row]));
    return outcomes;
  }

  /// For outcomes that have a digit for each row.
  [[nodiscard]] static constexpr int readings_apart(ternary one, ternary other) noexcept {
    return std::popcount((one.ones ^ other.ones) | (one.twos ^ other.twos));
  }

  /// For an `outcome_index`.
  [[nodiscard]] static constexpr std::uint64_t key_of(ternary outcome) noexcept {
    return outcome.ones * 0x9e3779b97f4a7c15U + outcome.twos * 0xbf58476d1ce4e5b9U;
  }

private:
  list<std::uint64_t> factors_;
};

}  // namespace counterfeit::detail
