#include "search/digital/proposals.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "search/digital/every_pan.hpp"
#include "search/digital/pan_improver.hpp"
#include "search/digital/pan_ranking.hpp"

namespace counterfeit::generator {
namespace {

/// The first run starts from an empty pan, which keeps the counts low. Later ones start anywhere.
void improve_some_pan(pan_trial& weighing, std::size_t run, detail::random_numbers& random) {
  constexpr int most_sweeps = 4;
  const std::size_t suspects = weighing.counts.size();
  std::vector<std::size_t> order(suspects);
  std::iota(order.begin(), order.end(), std::size_t{0});
  for (std::size_t at = 0; at != suspects; ++at) {
    weighing.put(at, 0);
    if (run != 0) std::swap(order[at], order[random.below(at + 1)]);
  }
  for (const std::size_t suspect : std::span{order}.first(run == 0 ? 0 : random.below(suspects + 1)))
    weighing.put(suspect, random.below(weighing.most_of(suspect) + 1));
  pan_improver improver{weighing};
  for (int sweep = 0, changes = 1; sweep != most_sweeps && changes != 0; ++sweep) {
    changes = 0;
    for (const std::size_t suspect : order) changes += improver.improve(suspect) ? 1 : 0;
  }
}

}  // namespace

proposals propose(const digital_step& step, std::size_t width, std::uint64_t seed) {
  constexpr std::uint64_t most_work_to_list = 30'000'000;
  pan_trial weighing{step};
  pan_ranking ranking{step.open.size()};
  every_pan all{weighing};
  const std::uint64_t allowed =
      std::min((20'000 + 1100 * std::uint64_t{step.open.size()}) * width, most_work_to_list);
  const bool are_few = detail::capped_product(all.count(), step.open.size()) <= allowed;
  // One that parts all the answers ends the tree, unless the scale errs.
  const bool may_stop = step.cases.problem().errors() == 0;
  if (are_few) all.any_from(0, [&] { return ranking.offer(weighing) && may_stop; });
  detail::random_numbers random{seed};
  for (std::size_t run = 0; !are_few && run != std::min<std::size_t>(width, 64); ++run) {
    improve_some_pan(weighing, run, random);
    if (ranking.offer(weighing)) break;
  }
  return {ranking.best_first(), are_few, weighing.work};
}

}  // namespace counterfeit::generator
