// Large puzzles, by the library and by a plain search, as the rows of a Markdown table.

#include <chrono>
#include <cstdio>

#include "plain_search.hpp"

using namespace counterfeit;

namespace {

struct large_puzzle {
  const char* name;
  const char* text;
  problem rules;
  int weighings;
  std::size_t branches;
};

constexpr large_puzzle puzzles[] = {
    {"sorting 8, two at a time", "{1 2 3 4 5 6 7 8}", {.pan_limit = 1}, 16, 2},
    {"whether weights of 1 to 8 g are labelled rightly",
     "1 2 3 4 5 6 7 8 : yes\n{1 2 3 4 5 6 7 8} : no",
     {.uneven_pans = true},
     3,
     3},
    {"whether the last of 8 is the heaviest, two at a time",
     "{1 2 3 4 5 6 7} 8 : yes\n{1 2 3 4 5 6 7 8} : no",
     {.pan_limit = 1},
     7,
     2},
    {"whether one or two of 100 are light", "{-1 0*99} : one\n{-1*2 0*98} : two", {}, 6, 3},
    {"how a heavy and a light coin among 22 compare with two true ones",
     "{2 -1 0*20} : more\n{1 -1 0*20} : same\n{1 -2 0*20} : less",
     {},
     4,
     3}};

/// Notes when the search has reached some number of weighings, which is when it starts on fewer.
struct stopwatch : lone_search {
  int goal = 0;
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  double at_goal = 0;

  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }

  void starts(coin_number /*coins*/, int weighings) {
    if (weighings < goal && at_goal == 0) at_goal = seconds();
  }
};

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape)
  constexpr int rounds = 3;
  for (const large_puzzle& each : puzzles) {
    const puzzle read = parse_puzzle(each.text);
    double plain = 1e9;
    double to_goal = 1e9;
    double whole = 1e9;
    tree_attempt found;
    for (int round = 0; round != rounds; ++round) {
      const stopwatch baseline;
      plain_search{read, each.rules, each.branches}.reach(each.weighings);
      plain = std::min(plain, baseline.seconds());

      stopwatch watch{{}, each.weighings};
      const case_list cases = cases_of(read, each.rules);
      found = shortest_tree(cases, position::at_start(cases), max_weighings, watch);
      whole = std::min(whole, watch.seconds());
      to_goal = std::min(to_goal, watch.at_goal == 0 ? whole : watch.at_goal);
    }
    if (found.weighings > each.weighings) return 1;
    std::printf("| %s | %d | %s | %.2f (%.2f s) | %.2f (%.2f s) |\n", each.name, found.weighings,
                found.at_least == found.weighings ? "yes" : "no", to_goal / plain, to_goal, whole / plain,
                whole);
  }
}
