#pragma once

#include <algorithm>
#include <counterfeit/core/outcome.hpp>
#include <counterfeit/problem/problem.hpp>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

// Puzzles on a simulated scale, which shares no code with the library: every weighing, and the shortest tree
// or plan.

namespace simulated {

using weights = std::vector<int>;

/// Each case with its answer.
using puzzle_cases = std::map<weights, int>;

/// Some cases whose weights are `least` and one or two `unit`s more, and the text that lists them.
inline std::pair<puzzle_cases, std::string> random_cases(std::mt19937& random, std::size_t coins, int least,
                                                         int unit) {
  puzzle_cases cases;
  std::string text;
  for (std::size_t count = 2 + random() % 30, answers = 2 + random() % 5; count > 0; --count) {
    weights row(coins);
    for (int& weight : row) weight = static_cast<int>(random() % 3) * unit + least;
    const auto answer = static_cast<int>(random() % answers);
    if (!cases.emplace(row, answer).second) continue;
    for (const int weight : row) text += std::to_string(weight) + ' ';
    text += ": " + std::to_string(answer) + '\n';
  }
  return {cases, text};
}

class puzzle_solver {
public:
  puzzle_solver(const puzzle_cases& cases, const counterfeit::problem& rules)
      : cases_{cases.begin(), cases.end()}, rules_{rules} {
    std::vector<int> sides;
    list_weighings(sides);
  }

  /// Whether some weighing gives two cases different readings.
  [[nodiscard]] bool can_part(const weights& one, const weights& other) const {
    return std::ranges::any_of(
        weighings_, [&](const auto& sides) { return reading(sides, one) != reading(sides, other); });
  }

  [[nodiscard]] bool is_solvable() const {
    for (const auto& [one, answer] : cases_)
      for (const auto& [other, other_answer] : cases_)
        if (answer < other_answer && !can_part(one, other)) return false;
    return true;
  }

  [[nodiscard]] bool has_strategy(int weighings) { return can_finish(cases_, weighings); }

  [[nodiscard]] bool has_plan(int weighings) const {
    case_pairs together;
    for (const auto& [one, answer] : cases_)
      for (const auto& [other, other_answer] : cases_)
        if (answer < other_answer) together.emplace_back(&one, &other);
    return can_part_all(together, weighings);
  }

private:
  using open_cases = std::vector<std::pair<weights, int>>;
  using case_pairs = std::vector<std::pair<const weights*, const weights*>>;

  /// Some weighing of a plan parts the first pair.
  [[nodiscard]] bool can_part_all(const case_pairs& together, int weighings) const {
    if (together.empty() || weighings == 0) return together.empty();
    return std::ranges::any_of(weighings_, [&](const std::vector<int>& sides) {
      const auto are_parted = [&](const auto& pair) {
        return reading(sides, *pair.first) != reading(sides, *pair.second);
      };
      if (!are_parted(together[0])) return false;
      case_pairs rest = together;
      std::erase_if(rest, are_parted);
      return can_part_all(rest, weighings - 1);
    });
  }

  [[nodiscard]] int reading(const std::vector<int>& sides, const weights& coins) const {
    int sum = 0;
    for (std::size_t at = 0; at != coins.size(); ++at) sum += sides[at] * coins[at];
    return rules_.scale == counterfeit::scale_kind::balance ? std::clamp(sum, -1, 1) : sum;
  }

  /// The reference coin, if there is one, comes last.
  void list_weighings(std::vector<int>& sides) {
    if (sides.size() == cases_[0].first.size() + (rules_.reference ? 1 : 0)) {
      const auto left = static_cast<std::uint64_t>(std::ranges::count(sides, 1));
      const auto right = static_cast<std::uint64_t>(std::ranges::count(sides, -1));
      if ((rules_.has_one_pan() ? right == 0 : left == right || rules_.uneven_pans) &&
          (rules_.pan_limit == 0 || std::max(left, right) <= rules_.pan_limit))
        weighings_.push_back(sides);
      return;
    }
    for (const int side : {0, 1, -1}) {
      sides.push_back(side);
      list_weighings(sides);
      sides.pop_back();
    }
  }

  bool can_finish(const open_cases& open, int weighings) {
    if (std::ranges::all_of(open, [&](const auto& each) { return each.second == open[0].second; }))
      return true;
    if (weighings == 0 || hopeless_.contains({open, weighings})) return false;
    for (const std::vector<int>& sides : weighings_) {
      std::map<int, open_cases> branches;
      for (const auto& each : open) branches[reading(sides, each.first)].push_back(each);
      if (branches.size() > 1 && std::ranges::all_of(branches, [&](const auto& branch) {
            return can_finish(branch.second, weighings - 1);
          }))
        return true;
    }
    hopeless_.emplace(open, weighings);
    return false;
  }

  open_cases cases_;
  counterfeit::problem rules_;
  std::vector<std::vector<int>> weighings_;
  std::set<std::pair<open_cases, int>> hopeless_;
};

/// A balance with coins of these weights on it, for `run_on`. The reference coin weighs 0.
constexpr auto balance_with(const auto& coins) {
  return [coins](const auto& left, const auto& right) {
    long excess = 0;
    for (const auto each : left) excess += each == 0 ? 0 : coins[static_cast<std::size_t>(each - 1)];
    for (const auto each : right) excess -= each == 0 ? 0 : coins[static_cast<std::size_t>(each - 1)];
    return excess > 0   ? counterfeit::tilt::left
           : excess < 0 ? counterfeit::tilt::right
                        : counterfeit::tilt::level;
  };
}

}  // namespace simulated
