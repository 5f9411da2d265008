#include "recipes/resized.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <span>

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::generator {
namespace {

/// Left minus right, in each weighing.
class surplus {
public:
  surplus(std::span<const ternary> columns, int weighings) : sums_(static_cast<std::size_t>(weighings)) {
    for (const ternary column : columns) add(column, 1);
  }

  void add(ternary column, int times) {
    int place = 0;
    for (int& sum : sums_) sum += times * detail::load_at(column, place++);
  }

  [[nodiscard]] int total() const {
    return std::accumulate(sums_.begin(), sums_.end(), 0,
                           [](int all, int sum) { return all + std::abs(sum); });
  }

  /// What is left of `total()` at best, however the columns are negated.
  [[nodiscard]] int odd() const {
    return static_cast<int>(std::count_if(sums_.begin(), sums_.end(), [](int sum) { return sum % 2 != 0; }));
  }

private:
  std::vector<int> sums_;
};

std::vector<ternary> best_subset(std::vector<ternary> columns, const problem& wanted, int weighings,
                                 detail::random_numbers& random) {
  constexpr int most_doublings = 15;  // of the tries; the most even subset is not always the best start
  std::vector<ternary> best;
  int least = std::numeric_limits<int>::max();
  const std::size_t dropped = columns.size() - wanted.coins;
  for (int tries = 1 << random.below(most_doublings); tries > 0 && least > 0; --tries) {
    for (std::size_t at = 0; at < dropped; ++at)
      std::swap(columns[at], columns[at + random.below(columns.size() - at)]);
    const surplus gone{std::span{columns}.first(dropped), weighings};
    const int uneven = wanted.knows_direction() ? gone.total() : gone.odd();
    if (uneven >= least) continue;
    least = uneven;
    best.assign(columns.begin() + static_cast<std::ptrdiff_t>(dropped), columns.end());
  }
  return best;
}

void choose_signs(std::vector<ternary>& columns, int weighings, detail::random_numbers& random) {
  surplus pans{columns, weighings};
  constexpr int most_steps = 1'000'000;  // far more than a reachable goal takes
  const int goal = pans.odd();
  for (int steps = most_steps, uneven = pans.total(); steps > 0 && uneven > goal; --steps) {
    ternary& column = columns[random.below(columns.size())];
    pans.add(column, -2);
    if (pans.total() > uneven + 2 * std::countr_zero(random.next())) {
      pans.add(column, 2);
      continue;
    }
    column = -column;
    uneven = pans.total();
  }
}

}  // namespace

std::vector<ternary> resized(std::vector<ternary> columns, const problem& wanted, int weighings,
                             std::uint64_t seed) {
  if (columns.size() <= wanted.coins) {
    columns.resize(wanted.coins);
    return columns;
  }
  detail::random_numbers random{seed};
  columns = best_subset(std::move(columns), wanted, weighings, random);
  if (!wanted.knows_direction()) choose_signs(columns, weighings, random);
  return columns;
}

}  // namespace counterfeit::generator
