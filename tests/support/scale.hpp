#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <counterfeit/counterfeit.hpp>

// A physical scale: coins have weights, and pans are added up. It knows a plan only by the coins in its pans,
// and hands over its readings as text, so it shares no code with any decoder.

namespace simulated {

using coin = std::uint64_t;
using fakes = std::map<coin, int>;  ///< by how much each is off: +1 or -1

class scale {
public:
  explicit scale(const auto& plan)
      : difference_{plan.problem().scale == counterfeit::scale_kind::difference} {
    for (int weighing = 0; weighing < plan.weighings(); ++weighing) {
      const auto left = plan.left(weighing);
      const auto right = plan.right(weighing);
      weighings_.push_back({{left.begin(), left.end()}, {right.begin(), right.end()}});
    }
  }

  /// Equal pans, none empty, no coin twice, and no coin that the problem lacks.
  [[nodiscard]] bool is_legal(const counterfeit::problem& asked) const {
    return std::all_of(weighings_.begin(), weighings_.end(), [&](const pans& each) {
      std::set<coin> all{each.left.begin(), each.left.end()};
      all.insert(each.right.begin(), each.right.end());
      return !all.empty() && each.left.size() == each.right.size() && all.size() == 2 * each.left.size() &&
             *all.rbegin() <= asked.coins && (asked.reference || *all.begin() != 0);
    });
  }

  [[nodiscard]] std::string weigh(const fakes& truth) const {
    std::string readings;
    for (const auto& [left, right] : weighings_) {
      const long excess = weight_of(left, truth) - weight_of(right, truth);
      if (difference_)
        readings += std::to_string(excess) + ",";
      else
        readings += excess > 0 ? 'L' : excess < 0 ? 'R' : 'B';
    }
    return readings;
  }

private:
  struct pans {
    std::vector<coin> left;  // in rising order
    std::vector<coin> right;
  };

  static long weight_of(const std::vector<coin>& pan, const fakes& truth) {
    long grams = 100 * static_cast<long>(pan.size());
    for (const auto& [number, offset] : truth)
      grams += std::binary_search(pan.begin(), pan.end(), number) ? offset : 0;
    return grams;
  }

  bool difference_;
  std::vector<pans> weighings_;
};

inline void each_case(const counterfeit::problem& asked, const auto& visit, const fakes& so_far = {}) {
  const auto count = static_cast<int>(so_far.size());
  if (count == asked.fakes || !asked.exactly) visit(so_far);
  for (coin next = so_far.empty() ? 1 : so_far.rbegin()->first + 1;
       count < asked.fakes && next <= asked.coins; ++next)
    for (const int offset : {+1, -1}) {
      if (asked.direction == (offset > 0 ? counterfeit::direction::light : counterfeit::direction::heavy))
        continue;
      fakes more = so_far;
      more[next] = offset;
      each_case(asked, visit, more);
    }
}

[[nodiscard]] inline bool agrees(const counterfeit::verdict& found, const fakes& truth,
                                 const counterfeit::problem& asked) {
  using counterfeit::direction;
  return !found.is_impossible() &&
         std::equal(found.begin(), found.end(), truth.begin(), truth.end(), [&](auto named, auto real) {
           return named.coin == real.first &&
                  (named.direction == (real.second > 0 ? direction::heavy : direction::light) ||
                   (named.direction == direction::either && asked.identify_only));
         });
}

/// Weighs every case, and if asked tries every other outcome too. Returns the first mistake, or "".
[[nodiscard]] std::string mistake_of(const auto& plan, const auto& decode, bool try_all_outcomes) {
  const scale real{plan};
  if (!real.is_legal(plan.problem())) return "illegal pans";
  std::string mistake;
  std::set<std::string> seen;
  each_case(plan.problem(), [&](const fakes& truth) {
    const std::string readings = real.weigh(truth);
    if (try_all_outcomes) seen.insert(readings);
    if (!agrees(decode(readings), truth, plan.problem())) mistake = "wrong verdict for " + readings;
  });
  if (!try_all_outcomes) return mistake;
  for (std::string readings(static_cast<std::size_t>(plan.weighings()), 'B');;) {
    if (!seen.contains(readings) && !decode(readings).is_impossible()) mistake = "a guess for " + readings;
    auto digit = readings.begin();
    for (; digit != readings.end() && *digit == 'R'; ++digit) *digit = 'B';
    if (digit == readings.end()) break;
    *digit = *digit == 'B' ? 'L' : 'R';
  }
  return mistake;
}

[[nodiscard]] std::string mistake_of(const auto& plan, bool try_all_outcomes = false) {
  return mistake_of(
      plan, [&](const std::string& readings) { return plan.decode(readings); }, try_all_outcomes);
}

}  // namespace simulated
