#include "subject/digital/digital_procedure.hpp"

#include <algorithm>

#include <counterfeit/model/plan_bounds.hpp>

namespace counterfeit::generator {
namespace {

/// The commonest slips get their own branches, so that a program can follow a file without the rule for the
/// others. `weighed_down` reads them back.
reading_list with_numbers_for_stray(reading_list branches) {
  if (branches.empty() || branches.back() != stray_reading) return branches;
  branches.pop_back();
  const std::size_t given = branches.size();
  for (const std::int64_t small : {0, 1, 2})
    if (std::ranges::find(branches, small) == branches.end()) branches.push_back(small);
  if (branches.size() == given) branches.push_back(branches[0] + 1);
  std::ranges::sort(branches, std::greater{});
  return branches;
}

}  // namespace

digital_procedure::digital_procedure(const generator::question& posed)
    : question{posed.asked.with_coins(posed.asked.coins), posed.puzzle},
      names{posed.puzzle ? posed.puzzle->names() : coin_names{}} {}

conclusion digital_procedure::decode(const reading_list& seen) const {
  std::vector<made_weighing> made;
  for (reading_list so_far; question.asked.correct_errors > 0 && !is_finished(so_far);
       so_far.push_back(made.back().reading))
    made.push_back({pan_after(so_far), seen.at(so_far.size())});
  return question.despite(conclusion_after(seen), made);
}

reading_list digital_procedure::readings_of(const std::vector<std::int64_t>& shown) const {
  reading_list seen;
  for (const std::int64_t each : shown)
    seen.push_back(is_finished(seen) ? stray_reading
                                     : question.display_with(coins_after(seen)).reading_of(each));
  return seen;
}

void digital_procedure::each_node(const node_visitor& visit, strays how) const {
  reading_list after;
  each_node_from(after, visit, how);
}

void digital_procedure::each_node_from(reading_list& after, const node_visitor& visit, strays how) const {
  using enum tree_node::kind;
  if (is_finished(after)) return visit({after, conclusion_after(after).is_impossible() ? open : end, {}});
  visit({after, step, pan_after(after)});
  const reading_list branches = branches_after(after);
  for (const std::int64_t reading : how == strays::as_one ? branches : with_numbers_for_stray(branches)) {
    after.push_back(reading);
    each_node_from(after, visit, how);
    after.pop_back();
  }
}

bool digital_procedure::is_proven_shortest() const {
  if (weighings() <= at_least) return true;
  if (!log.empty()) return false;
  return weighings() <=
         (is_fixed() && !question.puzzle ? weighings_needed(question.asked) : question.counting_bound());
}

}  // namespace counterfeit::generator
