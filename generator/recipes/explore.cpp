#include "recipes/explore.hpp"

#include <algorithm>
#include <cstdlib>

#include <counterfeit/model/bounds.hpp>
#include <counterfeit/support/random.hpp>

#include "frozen/symmetry.hpp"

namespace counterfeit::generator {
namespace {

using detail::random_numbers;

// Exploring is free to change: only the recipes that it finds are released.
constexpr int first_sweeps = 48;  // for a count that has no plan yet, where any will do
constexpr int plain_sweeps = 200;
constexpr int symmetric_sweeps = 1500;          // which are quicker, by the order of the symmetry
constexpr coin_number most_coins_added = 2;     // to a parent; each is a new source of collisions
constexpr coin_number most_coins_dropped = 12;  // from a parent; each only unbalances the pans

/// Mostly long cycles of one length, since short ones leave little room in their weighings.
std::vector<int> random_cycles(int weighings, random_numbers& random) {
  const int longest = 2 + random.below(std::max(weighings - 1, 1));
  std::vector<int> cycles;
  for (int left = weighings; left > 0; left -= std::abs(cycles.back())) {
    int length = std::min(longest, left);
    if (random.below(6) == 0) length = 1 + random.below(length);
    while (longest % length != 0) --length;
    cycles.push_back(random.below(4) == 0 ? -length : length);
  }
  return cycles;
}

/// Whether a plan solves the problem of a shelf too, in this many weighings.
bool serves(const plan_label& plan, std::size_t shelf, int weighings) {
  const problem& asked = shelves.at(shelf).asked;
  const problem& solved = shelves.at(plan.shelf).asked;
  return plan.weighings == weighings && solved.fakes == asked.fakes &&
         solved.correct_errors == asked.correct_errors &&
         (asked.knows_direction() || !solved.knows_direction()) && (asked.exactly || !solved.exactly);
}

/// A known plan of nearly the size wanted.
std::optional<plan_label> random_parent(const plan_label& wanted, const known_plans& known,
                                        random_numbers& random) {
  std::vector<plan_label> near;
  for (const auto& [label, plan] : known)
    if (serves(label, wanted.shelf, wanted.weighings) && label.coins + most_coins_added >= wanted.coins &&
        label.coins <= wanted.coins + most_coins_dropped)
      near.push_back(label);
  if (near.empty()) return std::nullopt;
  return near[random.below(near.size())];
}

/// The plans to try for: in each number of weighings, the gaps below the record, and one coin beyond it.
std::vector<plan_label> wanted_on(std::size_t shelf, const known_plans& known) {
  const auto best = best_on(shelf, known);
  std::vector<plan_label> wanted;
  for (int weighings = 1; weighings <= best.rbegin()->second->how.made.weighings; ++weighings) {
    coin_number record = best.begin()->first - 1;
    for (const auto& [label, plan] : known)
      if (serves(label, shelf, weighings)) record = std::max(record, label.coins);
    for (const auto& [coins, plan] : best)
      if (coins <= record + 1 && plan->how.made.weighings > weighings &&
          counting_bound(shelves.at(shelf).asked.with_coins(coins)) <= weighings)
        wanted.push_back({shelf, weighings, coins});
  }
  return wanted;
}

recipe random_recipe(plan_label wanted, const known_plans& known, random_numbers& random) {
  recipe how{wanted, random.below(std::uint64_t{1'000'000}), {}, {}};
  // Of 16 attempts, 1 starts from nothing, 4 from a parent, and the rest from a symmetry, which pays best.
  constexpr int ways = 16;
  constexpr int ways_from_a_parent = 4;
  const int way = random.below(ways);
  if (way > ways_from_a_parent) {
    how.cycles = random_cycles(wanted.weighings, random);
    const auto order = static_cast<coin_number>(symmetry{how.cycles}.order());
    // A symmetry that suits the problem can leap well past the record.
    how.made.coins = ((wanted.coins + order - 1) / order + (way == ways - 1 ? 1 : 0)) * order;
  } else if (way > 0) {
    how.parent = random_parent(wanted, known, random);
  }
  return how;
}

}  // namespace

void explore(std::size_t shelf, std::uint64_t attempts, std::uint64_t seed, known_plans& known,
             const std::function<void(const recipe&)>& found) {
  const problem& most = shelves.at(shelf).asked;
  const auto best = best_on(shelf, known);
  for (coin_number coins = 1; coins <= most.coins; ++coins) {
    if (best.contains(coins) || !is_solvable(most.with_coins(coins))) continue;
    recipe how{{shelf, counting_bound(most.with_coins(coins)), coins}, seed, {}, {}};
    while (!follow_recipe(how, first_sweeps, known)) ++how.made.weighings;
    found(how);
  }

  random_numbers random{seed};
  for (; attempts > 0; --attempts) {
    const std::vector<plan_label> wanted = wanted_on(shelf, known);
    if (wanted.empty()) return;
    const recipe how = random_recipe(wanted[random.below(wanted.size())], known, random);
    const int sweeps = how.cycles.empty() ? plain_sweeps : symmetric_sweeps;
    if (!known.contains(how.made) && follow_recipe(how, sweeps, known)) found(how);
  }
}

}  // namespace counterfeit::generator
