#pragma once

#include <algorithm>
#include <counterfeit/core/outcome.hpp>
#include <counterfeit/problem/problem.hpp>
#include <map>
#include <random>
#include <string>
#include <vector>

// Puzzles on a simulated scale, which shares no code with the library.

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
