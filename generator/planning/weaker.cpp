#include "planning/weaker.hpp"

#include <algorithm>
#include <utility>

#include <counterfeit/problem/easier.hpp>

namespace counterfeit::generator {
namespace {

/// The changes that one option makes. A fixed plan gains from an unasked direction only if a fake surely
/// exists, so those two make one change as well.
constexpr void (*changes[])(problem&) = {
    [](problem& asked) { asked.reference = asked.reference || asked.needs_even_pans(); },
    [](problem& asked) { asked.exactly = true; },
    [](problem& asked) {
      asked.exactly = true;
      asked.identify_only = asked.identify_only || !asked.knows_direction();
    },
    [](problem& asked) { asked.direction = asked.knows_direction() ? asked.direction : direction::heavy; },
    [](problem& asked) { asked.scale = asked.fakes > 1 ? scale_kind::difference : asked.scale; },
    [](problem& asked) {
      asked.identify_only = asked.identify_only || (!asked.knows_direction() && asked.fakes > 1);
    },
    [](problem& asked) { asked.unequal = false; },
    [](problem& asked) { asked.pan_limit += asked.pan_limit == 0 ? 0 : 1; },
    [](problem& asked) { asked.pan_limit = 0; }};

/// One wrong reading less is corrected, or else detected.
problem with_fewer_errors(problem asked) {
  asked.detect_errors = asked.errors() - (asked.correct_errors > 0 ? 0 : 1);
  asked.correct_errors = std::max(asked.correct_errors - 1, 0);
  return asked;
}

}  // namespace

std::vector<problem> weaker_than(const problem& asked) {
  std::vector<std::pair<int, problem>> ranked;
  for (int fakes = asked.fakes; fakes >= 1; --fakes) {
    std::vector<std::pair<int, problem>> found{{asked.fakes - fakes, asked}};
    found[0].second.fakes = fakes;
    for (const auto change : changes)
      for (std::size_t at = 0, before = found.size(); at < before; ++at) {
        auto [distance, changed] = found[at];
        change(changed);
        const auto same = std::ranges::find(found, changed, &std::pair<int, problem>::second);
        if (same != found.end()) same->first = std::min(same->first, distance + 1);
        if (same == found.end() && is_no_harder(changed, found[at].second))
          found.emplace_back(distance + 1, changed);
      }
    for (std::size_t at = 0; at < found.size(); ++at)
      if (found[at].second.errors() > 0)
        found.emplace_back(found[at].first + 1, with_fewer_errors(found[at].second));
    ranked.insert(ranked.end(), found.begin() + (fakes == asked.fakes ? 1 : 0), found.end());
  }
  std::ranges::stable_sort(ranked, {}, &std::pair<int, problem>::first);
  std::vector<problem> ordered(ranked.size());
  std::ranges::transform(ranked, ordered.begin(), &std::pair<int, problem>::second);
  return ordered;
}

}  // namespace counterfeit::generator
