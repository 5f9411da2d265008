#pragma once

#include <functional>
#include <optional>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// The shortest plan that has been found for a problem so far, and the most that has been proven of it.
class plan_in_hand {
public:
  explicit plan_in_hand(const problem& asked);

  /// Past `max_weighings` while there is none.
  [[nodiscard]] int weighings() const { return plan_ ? plan_->weighings() : max_weighings + 1; }
  [[nodiscard]] const proven_length& needed() const { return needed_; }
  [[nodiscard]] bool is_proven_best() const { return needed_.rules_out(weighings() - 1); }

  /// Keeps a plan for this problem or for a harder one, if it is shorter. Returns whether it was.
  bool offer(std::optional<runtime_plan> plan);

  /// For a few coins, finds a short plan among all the weighings that there are, and may prove it the best.
  void try_every_row();

  /// The last resort, for a scale that does not err. Returns how long its plan is, even if that is too long
  /// to keep; 0 if it was given up.
  int try_parting();

  /// Takes a shorter plan from a harder problem: one that is built or stored, or else one that `search` finds
  /// for a problem that is only one step harder, within its `weighings`.
  void borrow(const std::function<std::optional<runtime_plan>(const problem&)>& search);

  [[nodiscard]] procedure best() && { return procedure{std::move(plan_).value(), {.needed = needed_}}; }

private:
  [[nodiscard]] bool may_lend(const problem& harder) const;

  problem asked_;
  std::optional<runtime_plan> plan_;
  proven_length needed_;
};

}  // namespace counterfeit::generator
