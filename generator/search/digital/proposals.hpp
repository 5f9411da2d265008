#pragma once

#include <cstdint>
#include <vector>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/position.hpp>

#include "search/digital/columns.hpp"

namespace counterfeit::generator {

/// A step of a tree for one pan that is being searched for.
struct digital_step {
  const case_list& cases;
  const model::open_cases& open;
  const std::vector<kinded_coin>& suspects;  ///< those of one kind are interchangeable
  std::uint64_t room;                        ///< for answers in each branch
};

/// Weighings for a step, each as a count for each suspect.
struct proposals {
  std::vector<count_column> best_first;
  bool are_all = false;  ///< every weighing whose branches have room sorts the cases as one of these does
  std::uint64_t work = 0;
};

/// Lists every weighing if that takes little enough for this `width`, and else improves about so many random
/// ones, a coin at a time. They are ranked by the pairs of cases with different answers that stay together.
[[nodiscard]] proposals propose(const digital_step& step, std::size_t width, std::uint64_t seed);

}  // namespace counterfeit::generator
