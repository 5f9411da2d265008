#pragma once

#include <bit>
#include <cstdint>

#include <counterfeit/core/imbalance.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/problem/bounds.hpp>
#include <counterfeit/problem/codebook.hpp>

// The model of the scale: what each case of a problem shows under a plan.

namespace counterfeit::detail {

/// What the problem's scale shows of an imbalance.
[[nodiscard]] constexpr imbalance shown(const imbalance& sums, const problem& asked) noexcept {
  return asked.scale == scale_kind::difference ? sums : imbalance::of(sums.signs());
}

template <class Plan>
[[nodiscard]] constexpr imbalance readings_of(const Plan& plan, const verdict& truth) {
  imbalance sums;
  for (const auto [coin, way] : truth) sums = sums + plan.column(coin) * (way == direction::light ? 2 : 1);
  return shown(sums, plan.problem());
}

struct weighed_case {
  imbalance sums;
  std::uint64_t code;
};

/// Calls `visit(readings, code)` for each case, as `choices::each`; `code` is from `codebook`. Where the
/// direction is not asked, a coin that is never weighed makes one case, not two.
template <class Plan, class Visit, class Promising = choices::never_prune>
constexpr bool each_case(const Plan& plan, Visit visit, Promising promising = {}) {
  const problem asked = plan.problem();
  const codebook book{asked};
  const int first_factor = asked.direction == direction::light ? 2 : 1;
  const bool merges = asked.identify_only && !asked.knows_direction();
  const auto pick = [&](const weighed_case& so_far, std::uint64_t index, int variant) {
    return weighed_case{so_far.sums + plan.column(index + 1) * (first_factor + variant),
                        book.extended(so_far.code, index + 1, variant)};
  };
  const auto show = [&](const weighed_case& whole) {
    return (merges && whole.code % 2 == 1 && whole.code != codebook::genuine_code && whole.sums.bit0 == 0) ||
           visit(asked.fakes == 1 ? whole.sums : shown(whole.sums, asked), whole.code);
  };
  return cases_of(asked).each(weighed_case{{}, codebook::genuine_code}, pick, show, promising);
}

/// The verdict with this code, with what only the readings can add: which were wrong, or that none told the
/// direction.
template <class Plan>
[[nodiscard]] constexpr verdict verdict_for(const Plan& plan, std::uint64_t code, const imbalance& seen) {
  const problem& asked = plan.problem();
  const verdict found = codebook{asked}.verdict_of(code);
  if (asked.errors() > 0) return found.despite(seen.differences(readings_of(plan, found)), plan.weighings());
  if (asked.identify_only && found.size() == 1 && seen.signs().is_zero())
    return verdict::of({found.coin(), asked.direction});
  return found;
}

/// Calls `visit(readings, code)` for each outcome that is not impossible: the entries of a plan's table.
template <class Plan, class Visit>
constexpr void each_entry(const Plan& plan, Visit visit) {
  const int errors = plan.problem().correct_errors;
  each_case(plan, [&](const imbalance& readings, std::uint64_t code) {
    if (errors == 0) return visit(readings, code), true;
    return each_word_near(readings.signs(), plan.weighings(), errors,
                          [&](ternary near) { return visit(imbalance::of(near), code), true; });
  });
}

[[nodiscard]] constexpr std::uint64_t entry_count(const problem& asked, int weighings) noexcept {
  return capped_product(case_count(asked), misreadings(weighings, asked.correct_errors).count());
}

}  // namespace counterfeit::detail
