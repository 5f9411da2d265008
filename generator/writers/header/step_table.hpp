#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "subject/procedure.hpp"
#include "subject/words.hpp"
#include "writers/header/ends.hpp"

namespace counterfeit::generator {

/// A procedure as its header has it. Steps are numbered in the order in which they are written out. A *place*
/// is the number of a step, or past the steps an entry.
class step_table {
public:
  struct branch {
    std::int64_t reading = 0;
    std::uint64_t to = 0;  ///< a step, or if `is_end` an entry; as it stands, impossible
    std::uint64_t wrong = 0;
    bool is_end = true;
  };

  struct step {
    std::size_t weighing;  ///< among the `weighings`
    reading_list after;
    std::vector<branch> branches{};  ///< highest first, and then any for `stray_reading`
  };

  std::vector<step> steps;
  branch start;

  /// Only for its pans. The steps of a plan share them.
  decision_tree<> weighings = decision_tree<>::with_listed_branches();

  explicit step_table(const procedure& subject) {
    std::vector<std::size_t> way;  // the steps that lead to a node
    subject.each_node([&](const tree_node& node) {
      const conclusion found = node.is_step() ? conclusion{} : subject.decode(node.after);
      way.resize(node.after.size());
      branch& next = way.empty() ? start : steps[way.back()].branches.emplace_back();
      next = {way.empty() ? 0 : node.after.back(),
              node.is_step() ? steps.size() : entry_of(found, subject.question()), found.wrong_bits(),
              !node.is_step()};
      if (!node.is_step()) return;
      if (!subject.is_fixed() || weighings.steps() == way.size()) weighings.add_step(node.pans.pans());
      steps.push_back({subject.is_fixed() ? way.size() : weighings.steps() - 1, node.after});
      way.push_back(steps.size() - 1);
    });
  }

  [[nodiscard]] std::uint64_t place_of(const branch& next) const {
    return next.to + (next.is_end ? steps.size() : 0);
  }

  /// For few readings.
  [[nodiscard]] std::string label_of(std::size_t number, scale_kind scale) const {
    return number == 0 ? "start" : "after " + outcome_words(as_outcome(steps[number].after), scale);
  }

  [[nodiscard]] static branch branch_for(const step& from, std::int64_t reading) {
    const auto found = std::ranges::find(from.branches, reading, &branch::reading);
    return found == from.branches.end() ? branch{} : *found;
  }
};

}  // namespace counterfeit::generator
