#pragma once

#include <optional>
#include <string>
#include <vector>

#include <counterfeit/strategy/strategy.hpp>

#include "subject/question.hpp"
#include "subject/tree_node.hpp"

namespace counterfeit::generator {

/// A decision tree for a scale with two pans, and what its coins are called.
struct named_strategy {
  generator::question question;
  decision_tree<> tree;  ///< with ends as `question::conclusion_of` takes them
  coin_names names;
  std::vector<listed_weighing> log{};  ///< the weighings made before it starts, each with its reading
  std::optional<int> at_least{};       ///< weighings, as far as the search that found it has proven
  int weighings = tree.weighings();

  /// The weighing to do after these readings; none if they are finished.
  [[nodiscard]] std::optional<listed_weighing> next(const outcome& seen) const;

  /// The conclusion of finished readings.
  [[nodiscard]] conclusion decode(const outcome& seen) const;

  void each_node(const node_visitor& visit) const;

  /// Whether no tree has fewer weighings. Past the bound, it may take a moment to try for a proof.
  [[nodiscard]] bool is_proven_shortest() const;
};

/// How things stand after the weighings of a log.
[[nodiscard]] position position_after(const case_list& cases, const std::vector<listed_weighing>& log);

}  // namespace counterfeit::generator
