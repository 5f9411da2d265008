#pragma once

#include <optional>

#include <counterfeit/fixed/effort.hpp>
#include <counterfeit/fixed/load_row.hpp>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// Whether a problem on two pans is small enough to search for a plan that is not pinned.
[[nodiscard]] bool can_search(const problem& asked);

/// The shortest plan that has been found for such a problem so far, and the most that has been proven of it.
class plan_in_hand {
public:
  explicit plan_in_hand(const problem& asked);

  /// Past `max_weighings` while there is none.
  [[nodiscard]] int weighings() const { return plan_ ? plan_->weighings() : max_weighings + 1; }
  [[nodiscard]] const proven_length& needed() const { return needed_; }
  [[nodiscard]] bool is_proven_best() const { return needed_.rules_out(weighings() - 1); }

  /// Keeps a plan for this problem or for a harder one, if it is shorter. Returns whether it was.
  bool offer(std::optional<runtime_plan> plan);

  /// Tries for a shorter plan, and for a proof. If `enough` is not 0, it tries only for so many weighings.
  void search(detail::plan_effort effort, int enough = 0);

  /// The weighings of the shortest plan found, even if that is too long to keep; 0 if none was.
  [[nodiscard]] int shortest_found() const { return plan_ ? weighings() : too_long_; }

  [[nodiscard]] const std::optional<runtime_plan>& plan() const { return plan_; }

  /// Each takes a shorter plan from a harder problem: one that is built or stored, or one that a search finds
  /// for a problem that is only one step harder.
  void borrow_ready();
  void borrow_searched(detail::plan_effort effort);

  [[nodiscard]] procedure best() && { return procedure{std::move(plan_).value(), {.needed = needed_}}; }

private:
  /// Keeps the plan with these rows, if it is shorter, once each case has been weighed by it.
  void offer_rows(const detail::load_rows& rows);

  /// The most weighings that a new plan may have in order to be kept.
  [[nodiscard]] int longest_wanted(int enough) const;
  void choose_words(std::uint64_t work, int enough);
  void mend_larger_plan(const case_list& cases, std::uint64_t work, int enough);
  [[nodiscard]] bool may_lend(const problem& harder) const;

  problem asked_;
  std::optional<runtime_plan> plan_;
  proven_length needed_;
  int too_long_ = 0;
};

}  // namespace counterfeit::generator
