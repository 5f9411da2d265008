#include "subject/digital/digital_tree.hpp"

#include <algorithm>

namespace counterfeit::generator {

tree_link digital_tree::after(const reading_list& seen) const {
  tree_link at = root;
  for (auto reading = seen.begin(); reading != seen.end() && at.is_step(); ++reading) {
    const auto& branches = steps[at.step()].branches;
    const auto found = branches.find(branches.contains(*reading) ? *reading : stray_reading);
    at = found == branches.end() ? tree_link{tree_link::kind::impossible, 0} : found->second;
  }
  return at;
}

int digital_tree::weighings_from(tree_link from) const {
  if (!from.is_step()) return 0;
  int most = 0;
  for (const auto& [reading, next] : steps[from.step()].branches) most = std::max(most, weighings_from(next));
  return most + 1;
}

reading_list digital_strategy::branches_after(const reading_list& seen) const {
  reading_list branches;
  for (const auto& [reading, next] : tree_.steps[tree_.after(seen).step()].branches)
    if (next.to() != tree_link::kind::impossible) branches.push_back(reading);
  std::reverse(branches.begin(), std::ranges::find(branches, stray_reading));
  return branches;
}

conclusion digital_strategy::conclusion_after(const reading_list& seen) const {
  const tree_link end = tree_.after(seen);
  return end.to() == tree_link::kind::answer ? question.conclusion_of(end.value()) : conclusion{};
}

}  // namespace counterfeit::generator
