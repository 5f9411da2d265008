#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "subject/digital/digital_procedure.hpp"
#include "subject/named_plan.hpp"
#include "subject/named_strategy.hpp"

namespace counterfeit::generator {

/// A plan or a strategy, for any question and any scale. Whatever only follows weighings asks it here, and
/// need not know which it is.
class procedure {
public:
  procedure() = default;
  explicit procedure(named_plan plan) : question_{plan.plan.problem()}, held_{std::move(plan)} {}
  explicit procedure(named_strategy strategy) : question_{strategy.question}, held_{std::move(strategy)} {}

  explicit procedure(std::shared_ptr<const digital_procedure> steps)
      : question_{steps->question}, held_{std::move(steps)} {}

  /// Each is null if it holds something else.
  [[nodiscard]] const named_plan* plan() const { return std::get_if<named_plan>(&held_); }
  [[nodiscard]] const named_strategy* strategy() const { return std::get_if<named_strategy>(&held_); }

  [[nodiscard]] const digital_procedure* digital() const;

  /// Whether the weighings are the same whatever the readings.
  [[nodiscard]] bool is_fixed() const {
    return plan() != nullptr || (digital() != nullptr && digital()->is_fixed());
  }

  [[nodiscard]] const generator::question& question() const { return question_; }
  [[nodiscard]] const counterfeit::problem& problem() const { return question_.asked; }
  [[nodiscard]] const coin_names& names() const;

  /// The most that any case takes.
  [[nodiscard]] int weighings() const;

  /// The weighings that were made before it starts.
  [[nodiscard]] std::vector<listed_weighing> log() const;

  /// The weighing to do after these readings; none if they are finished.
  [[nodiscard]] std::optional<listed_weighing> next(const reading_list& seen) const;

  /// The conclusion of finished readings.
  [[nodiscard]] conclusion decode(const reading_list& seen) const;

  /// "3 weighings, the fewest possible (counting bound: 3)".
  [[nodiscard]] std::string size_words() const;

  /// Calls `visit(before, pans)` for each weighing of a plan. `before` has a 0 for each earlier one.
  void each_weighing(const std::function<void(const reading_list&, const listed_weighing&)>& visit) const;

  /// The coins of a plan that are in no pan, which a reader could not infer.
  [[nodiscard]] std::vector<coin_number> never_weighed() const;

  // These are for a tree: a strategy, or anything for a digital scale.

  /// How many of the readings are used on the way through it. Any after those come too late.
  [[nodiscard]] int readings_used(const reading_list& seen) const;
  [[nodiscard]] std::size_t steps() const;
  void each_node(const node_visitor& visit) const;

private:
  generator::question question_;
  std::variant<named_plan, named_strategy, std::shared_ptr<const digital_procedure>> held_;
  mutable std::string size_words_;  // which may have taken a proof
};

}  // namespace counterfeit::generator
