#pragma once

#include <functional>
#include <map>

#include <counterfeit/strategy/decision_tree.hpp>

#include "subject/digital/digital_procedure.hpp"

namespace counterfeit::generator {

/// A decision tree for one pan.
struct digital_tree {
  struct step {
    listed_weighing pan;
    std::map<std::int64_t, tree_link>
        branches{};  ///< that of `stray_reading` takes every reading that has none
  };

  std::vector<step> steps;
  tree_link root{tree_link::kind::open, 0};

  tree_link add(listed_weighing pan) {
    steps.push_back({std::move(pan)});
    return {tree_link::kind::step, steps.size() - 1};
  }

  /// Where some readings lead. Those after an end are not looked at.
  [[nodiscard]] tree_link after(const reading_list& seen) const;

  /// The most that any way from a link takes.
  [[nodiscard]] int weighings_from(tree_link from) const;
};

/// A tree whose ends are as `question::conclusion_of` takes them.
class digital_strategy final : public digital_procedure {
public:
  digital_strategy(const generator::question& posed, digital_tree tree)
      : digital_procedure{posed}, tree_{std::move(tree)}, weighings_{tree_.weighings_from(tree_.root)} {}

  [[nodiscard]] bool is_fixed() const override { return false; }
  [[nodiscard]] int weighings() const override { return weighings_; }
  [[nodiscard]] bool is_finished(const reading_list& seen) const override {
    return !tree_.after(seen).is_step();
  }
  [[nodiscard]] const listed_weighing& pan_after(const reading_list& seen) const override {
    return tree_.steps[tree_.after(seen).step()].pan;
  }
  [[nodiscard]] reading_list branches_after(const reading_list& seen) const override;

private:
  [[nodiscard]] conclusion conclusion_after(const reading_list& seen) const override;

  digital_tree tree_;
  int weighings_;
};

}  // namespace counterfeit::generator
