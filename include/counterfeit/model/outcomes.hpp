#pragma once

#include <cstdint>

#include <counterfeit/core/imbalance.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/model/cases.hpp>
#include <counterfeit/model/numbering.hpp>
#include <counterfeit/model/scale.hpp>

// All the cases of a problem, weighed under a plan. Of the plan, only `problem()`, `weighings()` and
// `column(coin)` are used, so it need not be valid.

namespace counterfeit::model {

/// A case, or its first few fakes: how they push the scale in each weighing, and their `numbering`.
struct weighed_case {
  imbalance sums;
  std::uint64_t entry;
};

/// `weigh_each_case` for unequal fakes, where an entry comes once for each outcome that it may give.
template <class Plan, class Visit>
constexpr bool weigh_each_unequal_case(const Plan& plan, Visit& visit) {
  struct partial_case {
    pushes all;
    std::uint64_t entry;
  };
  const numbering numbers{plan.problem()};
  const auto add = [&](const partial_case& so_far, fake next) {
    const bool is_second_variant = !plan.problem().knows_direction() && next.direction == direction::light;
    return partial_case{so_far.all + push_of(plan.column(next.coin), next.direction),
                        numbers.extended(so_far.entry, next.coin, is_second_variant ? 1 : 0)};
  };
  return each_case(plan.problem(), partial_case{{}, numbering::genuine_entry}, add,
                   [&](const partial_case& whole) {
                     return whole.all.each_outcome(
                         [&](ternary tilts) { return visit(imbalance::of(tilts), whole.entry); });
                   });
}

/// Calls `visit(readings, entry)` for each case, in the order of `each_case`, until it returns false. Returns
/// whether it never did.
///
/// Where the direction is not asked, a coin that is never weighed makes one case and not two. To save time,
/// `promising(weighed_case)` may rule out all the cases that add one last fake to the given ones.
template <class Plan, class Visit, class Promising = detail::choices::never_prune>
constexpr bool weigh_each_case(const Plan& plan, Visit visit, Promising promising = {}) {
  const problem asked = plan.problem();
  if (asked.has_unequal_fakes()) return weigh_each_unequal_case(plan, visit);
  const numbering numbers{asked};
  // This is `each_case` and `push_of` written out, since each call counts against a compiler's limit.
  const int first_factor = asked.direction == direction::light ? 2 : 1;
  const auto pick = [&](const weighed_case& so_far, std::uint64_t index, int variant) {
    return weighed_case{so_far.sums + plan.column(index + 1) * (first_factor + variant),
                        numbers.extended(so_far.entry, index + 1, variant)};
  };
  const bool merges = asked.identify_only && !asked.knows_direction();
  const auto show = [&](const weighed_case& whole) {
    if (merges && whole.sums.bit0 == 0 && numbers.verdict_of(whole.entry).is_light()) return true;
    return visit(asked.fakes == 1 ? whole.sums : shown(whole.sums, asked), whole.entry);
  };
  return cases_of(asked).each(weighed_case{{}, numbering::genuine_entry}, pick, show, promising);
}

/// The verdict with this entry, together with what only the readings can tell: which of them were wrong, or
/// that none of them showed the fake's direction.
template <class Plan>
[[nodiscard]] constexpr verdict verdict_for(const Plan& plan, std::uint64_t entry, const imbalance& seen) {
  const problem& asked = plan.problem();
  const verdict found = numbering{asked}.verdict_of(entry);
  if (asked.errors() > 0) return found.despite(seen.differences(readings_of(plan, found)), plan.weighings());
  if (asked.identify_only && found.size() == 1 && seen.signs().is_zero())
    return verdict::of({found.coin(), asked.direction});
  return found;
}

/// Calls `visit(readings, entry)` for each outcome that is not impossible: those of each case, and those of
/// its misreadings that are corrected. They make up the plan's table.
template <class Plan, class Visit>
constexpr void each_entry(const Plan& plan, Visit visit) {
  const int errors = plan.problem().correct_errors;
  weigh_each_case(plan, [&](const imbalance& readings, std::uint64_t entry) {
    if (errors == 0) {
      visit(readings, entry);
      return true;
    }
    return each_misreading(readings.signs(), plan.weighings(), errors, [&](ternary misread) {
      visit(imbalance::of(misread), entry);
      return true;
    });
  });
}

/// How often `each_entry` calls its visitor, at most.
[[nodiscard]] constexpr std::uint64_t entry_count(const problem& asked, int weighings) noexcept {
  return detail::capped_product(case_count(asked), misreadings(weighings, asked.correct_errors).count());
}

}  // namespace counterfeit::model
