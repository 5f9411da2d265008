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
  std::uint64_t work;     ///< for the long spell of annealing, in cases counted

  /// For each row that parting adds, in cases weighed.
  [[nodiscard]] constexpr std::uint64_t for_a_parting_row() const noexcept { return work / 400; }

  /// The choice of rows counts in a unit that takes a tenth of the time, so these are a glance and a whole
  /// spell.
  [[nodiscard]] constexpr std::uint64_t for_first_choice() const noexcept { return work / 2; }
  [[nodiscard]] constexpr std::uint64_t for_last_choice() const noexcept { return 8 * work; }

  /// For a try that is over at once if it is easy, and is seldom worth more.
  [[nodiscard]] constexpr std::uint64_t for_a_glance() const noexcept { return work / 16; }

  /// For other cases, whose plan is only a start.
  [[nodiscard]] constexpr plan_effort for_a_start() const noexcept { return {most_rows, work / 4}; }
};

/// A second or two on one core.
inline constexpr plan_effort usual_plan_effort{usual_most_rows, 80'000'000};

/// The shortest plan found for some cases, of which no two look alike, and the bound that is proven.
class shortest_plan {
public:
  counterfeit::obstacle obstacle = obstacle::none;  ///< as `parting_search` gives it
  load_rows rows;                                   ///< which may be more than a plan can have
  int at_least = 0;

  constexpr shortest_plan(const case_list& cases, plan_effort effort) : rules_{cases}, effort_{effort} {
    at_least = volume_bound(cases, rules_.all);
    if (at_least == 0) return;
    rules_.scale.errors() == 0 ? start() : start_by_repeating();
    if (obstacle == obstacle::search_gave_up || is_done()) return;
    row_choice choice{rules_, effort.most_rows};
    if (obstacle != obstacle::none) {  // but a few coins may have certain weighings that parting misses
      if (choice.run(max_weighings, effort.for_first_choice()) != finding::found) return;
      rows = choice.rows();
      obstacle = obstacle::none;
    }
    try_every_choice(choice, effort.for_first_choice());
    if (!is_done()) try_single_coins();
    if (!is_done()) anneal();
    try_every_choice(choice, effort.for_last_choice());
  }

  [[nodiscard]] constexpr int weighings() const noexcept { return static_cast<int>(rows.size()); }

private:
  [[nodiscard]] constexpr bool is_done() const noexcept {
    return rows.size() != 0 && weighings() <= at_least;
  }

  constexpr void start() {
    obstacle = parting_search{rules_, effort_.for_a_parting_row()}.run(rows);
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
  constexpr void start_by_repeating() {
    problem true_scale = rules_.scale;
    true_scale.correct_errors = true_scale.detect_errors = 0;
    const case_list cases = rules_.cases.under(true_scale);
    const shortest_plan once{cases, effort_.for_a_start()};
    obstacle = once.obstacle;
    at_least = std::max(at_least, once.at_least + rules_.scale.distance() - 1);
    for (int copy = 0; copy != rules_.scale.distance(); ++copy)
      for (const load_row& loads : once.rows) rows.push_back(loads);
  }

  /// Where the cases are so many that annealing is slow, full pans give a long plan, and one coin against
  /// another may give a shorter one. That takes a row for every two coins at least.
  constexpr void try_single_coins() {
    problem smallest_pans = rules_.scale;
    smallest_pans.pan_limit = 1;
    if (!rules_.has_right_pan || rules_.most_held == 1 || rules_.scale.errors() != 0 ||
        2 * rows.size() <= rules_.scale.coins)
      return;
    const case_list cases = rules_.cases.under(smallest_pans);
    shortest_plan single{cases, effort_.for_a_start()};
    if (single.obstacle == obstacle::none && single.rows.size() < rows.size()) rows = std::move(single.rows);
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
    shorten(effort_.for_a_glance());
    while (!is_done() && is_proven_too_few(rules_.cases, position::at_start(rules_.cases), at_least,
                                           effort_.for_a_glance()))
      ++at_least;
    shorten(effort_.work);
    annealer.lighten(rows, effort_.for_a_glance());
  }

  row_rules rules_;
  plan_effort effort_;
};

}  // namespace counterfeit::detail
