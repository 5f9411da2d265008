#pragma once

#include <string_view>

#include <counterfeit/problem/problem.hpp>

#include "base/failure.hpp"

namespace counterfeit::generator {

/// What follows whenever the text of a tree is refused: the least that one has to type.
[[nodiscard]] inline std::string_view shortest_tree_form(const problem& asked) {
  constexpr std::string_view by_pans[] = {R"(A tree needs only its weighings, and no verdicts:
  1-4
    if 0: 5, 6
    if -1: 1, 2
Each 'if' has the reading, or with --weight and --offset what the display shows.)",
                                          R"(A tree needs only its weighings, and no verdicts:
  1 2 3 vs 4 5 6
    if left: 1 vs 2
    if level: 7 vs 8
    if right: mirror
'if left' is for the left pan going down. 'mirror' is the opposite branch, with the coins of the two pans exchanged.)"};
  return by_pans[asked.pans() - 1];
}

[[noreturn]] inline void refuse_as_possible_tree(const failure& cause, const problem& asked) {
  refuse("{}\nIf this is a tree, retype it. {}", cause.what(), shortest_tree_form(asked));
}

/// Returns `read()`, and shows the shortest form after any refusal.
template <class Read>
[[nodiscard]] auto as_tree(const problem& asked, Read read) {
  try {
    return read();
  } catch (const failure& error) {
    throw failure{error.status(), fmt::format("{}\n{}", error.what(), shortest_tree_form(asked))};
  }
}

}  // namespace counterfeit::generator
