#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/constructions.hpp>
#include <counterfeit/fixed/parting.hpp>
#include <counterfeit/fixed/row_annealer.hpp>
#include <counterfeit/fixed/row_choice.hpp>
#include <counterfeit/strategy/too_few.hpp>

namespace counterfeit::detail {

/// How far the searches for a plan go.
struct plan_effort {
  std::size_t most_rows;  ///< among which every choice is tried
  std::uint64_t work;     ///< for the annealing, in cases counted; the others get their shares by it
};

/// A second or two on one core.
inline constexpr plan_effort usual_plan_effort{usual_most_rows, 80'000'000};

/// The shortest plan found for cases of one's own, of which no two look alike, and the bound that is proven.
class shortest_plan {
public:
  counterfeit::obstacle obstacle = obstacle::none;  ///< as `parting_search` gives it
  load_rows rows;                                   ///< which may be more than a plan can have
  int at_least;

  constexpr shortest_plan(const case_list& cases, plan_effort effort)
      : at_least{0}, rules_{cases}, work_{effort.work} {
    at_least = volume_bound(cases, rules_.all);
    if (at_least == 0) return;
    rules_.scale.errors() == 0 ? start() : start_by_repeating(effort);
    if (obstacle != obstacle::none || is_done()) return;
    row_choice choice{rules_, effort.most_rows};
    try_every_choice(choice, work_ / 2);
    if (!is_done()) anneal();
    try_every_choice(choice, 8 * work_);
  }

  [[nodiscard]] constexpr int weighings() const noexcept { return static_cast<int>(rows.size()); }

private:
  [[nodiscard]] constexpr bool is_done() const noexcept {
    return rows.size() != 0 && weighings() <= at_least;
  }

  constexpr void start() {
    obstacle = parting_search{rules_, work_ / 400}.run(rows);
    if (obstacle != obstacle::none) rows.clear();
    if (!is_done()) take_a_construction();
    if (rows.size() != 0) obstacle = obstacle::none;
  }

  /// They serve only some cases, so each is tried out.
  constexpr void take_a_construction() {
    for (load_rows& built : constructions_for(rules_)) {
      const auto is_allowed = [this](const load_row& loads) { return rules_.allows(loads); };
      if (built.size() == 0 || (rows.size() != 0 && built.size() >= rows.size()) ||
          !std::all_of(built.begin(), built.end(), is_allowed))
        continue;
      unparted_cases open{rules_};
      for (const load_row& loads : built) open.weigh(rules_, loads);
      if (open.size() == 0) rows = std::move(built);
    }
  }

  /// Each wrong reading that is to be told costs a weighing at least, and at most the whole plan again.
  constexpr void start_by_repeating(plan_effort effort) {
    problem true_scale = rules_.scale;
    true_scale.correct_errors = true_scale.detect_errors = 0;
    const case_list cases = rules_.cases.under(true_scale);
    const shortest_plan once{cases, {effort.most_rows, effort.work / 4}};
    obstacle = once.obstacle;
    at_least = std::max(at_least, once.at_least + rules_.scale.distance() - 1);
    for (int copy = 0; copy != rules_.scale.distance(); ++copy)
      for (const load_row& loads : once.rows) rows.push_back(loads);
  }

  constexpr void try_every_choice(row_choice& choice, std::uint64_t budget) {
    for (finding got = finding::found; got == finding::found && !is_done();) {
      got = choice.run(weighings() - 1, budget);
      if (got == finding::found) rows = choice.rows();
      if (got == finding::none_exists) at_least = weighings();
    }
  }

  /// Between a short spell and a long one, it looks for a proof: a plan is a strategy too.
  constexpr void anneal() {
    row_annealer annealer{rules_};
    const auto shorten = [&](std::uint64_t work_left) {
      while (!is_done() && annealer.shorten(rows, work_left)) {
      }
    };
    shorten(work_ / 16);
    while (!is_done() &&
           is_proven_too_few(rules_.cases, position::at_start(rules_.cases), at_least, work_ / 16))
      ++at_least;
    shorten(work_);
    annealer.lighten(rows, work_ / 16);
  }

  row_rules rules_;
  std::uint64_t work_;
};

}  // namespace counterfeit::detail
