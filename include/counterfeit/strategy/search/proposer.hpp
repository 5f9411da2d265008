#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/ranking.hpp>
#include <counterfeit/strategy/search/suspects.hpp>

namespace counterfeit::detail {

/// How many weighings of each step a ranked search follows in a pass: 1, 4, 16, ...
[[nodiscard]] constexpr std::size_t followed_in_pass(int pass) noexcept {
  return std::size_t{1} << (2 * pass);
}

/// A step that weighings are wanted for.
struct wanted_step {
  const position_view& now;
  const list<std::uint32_t>& key_order;  ///< its suspects, in an order that does not depend on their names
  std::uint64_t key;
  int weighings;  ///< that are left, this one included
  int pass;
};

/// Which weighings have been listed.
enum class proposed : std::uint8_t {
  some,
  all,      ///< that could lead to a tree
  last_one  ///< none, since one that settles everything has been chosen already
};

/// Spreads the branches of the cases over a hash of them all.
inline constexpr std::uint64_t odd_factor = 0x9e3779b97f4a7c15U;

/// Where a ranked search gets its weighings from. It keeps a step for each number of weighings left.
template <class Source>
concept proposer = requires(Source& source, const wanted_step& step, ranking<typename Source::load>& ranked,
                            int weighings) {
  source.propose(step, ranked);

  // Goes on with one of those, and gives its `branches()` and the position `after(branch)`.
  source.choose(weighings, ranked[0], step.now.open).branches();

  // The loads of the weighing that was chosen last, by coin. They are good until the next call.
  source.chosen_loads(weighings, step.now.open);

  // What that step has done since it was last asked.
  source.collect_work(weighings);
};

}  // namespace counterfeit::detail
