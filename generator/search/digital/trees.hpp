#pragma once

#include <optional>

#include "subject/digital/digital_tree.hpp"

// Decision trees for one pan. Their ends are left open, and a branch that needs no weighing is left out.

namespace counterfeit::generator {

/// For one fake and a true scale: a tree that meets `counting_bound`, which must be within `max_weighings`.
[[nodiscard]] digital_tree tree_for_one_fake(const problem& asked);

struct digital_tree_attempt {
  std::optional<digital_tree> tree;
  int at_least = 0;  ///< it is proven that no tree has fewer weighings
};

/// The shortest tree found for any open cases, within `most_weighings`. `at_least` is what is known
/// beforehand. Once it has some tree, it goes on for as much work as `budget`, of which a core does about 200
/// million a second.
[[nodiscard]] digital_tree_attempt search_digital_tree(const case_list& cases, const model::open_cases& open,
                                                       int at_least, int most_weighings,
                                                       std::uint64_t budget);

}  // namespace counterfeit::generator
