#include "planning/finishing.hpp"

#include <algorithm>

#include "planning/build_strategy.hpp"

namespace counterfeit::generator {
namespace {

/// How things stand where a fault is; nothing if a weighing on the way has a coin that there is not.
std::optional<position> position_at(const decision_tree<>& tree, const case_list& cases, position now,
                                    const branch_fault& found) {
  for (tree_link at = tree.root(); const std::int64_t reading : found.readings) {
    const run_weighing pans = tree.weighing(at.step());
    const auto is_unknown = [&](coin_number coin) { return coin > cases.problem().coins; };
    if (std::ranges::any_of(pans.left, is_unknown) || std::ranges::any_of(pans.right, is_unknown))
      return std::nullopt;
    now = now.after(cases, pans, reading);
    at = tree.after(at.step(), reading);
  }
  return now;
}

}  // namespace

void tell_how_to_finish(std::vector<listed_fault>& faults, const decision_tree<>& tree,
                        const case_list& cases, const position& start) {
  constexpr std::uint64_t most_cases_advised = 4'000'000;  // looked at, for all the branches together
  constexpr std::size_t most_ranked_advised = 4;           // since each may take a second
  for (std::size_t at = 0; at != faults.size() && at * cases.size() <= most_cases_advised; ++at) {
    const branch_fault* found = std::get_if<branch_fault>(&faults[at].found);
    if (found == nullptr || found->kind != branch_fault_kind::undecided ||
        ((!cases.is_of_problem() || !cases.has_few_readings()) && at >= most_ranked_advised))
      continue;
    const std::optional<position> now = position_at(tree, cases, start, *found);
    if (const std::string finish = now ? how_to_finish(cases, *now) : ""; !finish.empty())
      faults[at].message.append("; ").append(finish);
  }
}

}  // namespace counterfeit::generator
