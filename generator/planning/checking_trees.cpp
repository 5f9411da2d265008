#include "planning/checking_trees.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include <counterfeit/strategy/tree_bounds.hpp>
#include <counterfeit/verify/verify.hpp>
#include <counterfeit/words/faults.hpp>

#include "planning/assembling.hpp"
#include "planning/build_strategy.hpp"
#include "planning/digital/check_digital.hpp"
#include "planning/digital/weighing_down.hpp"
#include "planning/logs.hpp"
#include "subject/tree_form.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// How things stand at the end of some readings; nothing if a weighing on the way has a coin that there is
/// not.
std::optional<position> position_at(const decision_tree<>& tree, const case_list& cases, position now,
                                    const outcome& after) {
  tree_link at = tree.root();
  for (int index = 0; index < after.size(); at = tree.after(at.step(), after.reading(index++))) {
    const run_pan left = tree.pan(at.step(), side::left);
    const run_pan right = tree.pan(at.step(), side::right);
    const auto is_unknown = [&](coin_number coin) { return coin > cases.problem().coins; };
    if (std::ranges::any_of(left, is_unknown) || std::ranges::any_of(right, is_unknown)) return std::nullopt;
    now = now.after(cases, left, right, after.reading(index));
  }
  return now;
}

void tell_how_to_finish(std::vector<tree_fault>& faults, const decision_tree<>& tree, const case_list& cases,
                        const position& start) {
  constexpr std::uint64_t most_cases_advised = 4'000'000;  // looked at, for all the branches together
  constexpr std::size_t most_puzzles_advised = 4;          // since each may take a second
  for (std::size_t at = 0; at != faults.size() && at * cases.size() <= most_cases_advised; ++at) {
    if (faults[at].kind != branch_fault_kind::undecided ||
        (!cases.is_of_problem() && at >= most_puzzles_advised))
      continue;
    const std::optional<position> now = position_at(tree, cases, start, faults[at].after);
    if (const std::string finish = now ? how_to_finish(cases, *now) : ""; !finish.empty())
      faults[at].message.append("; ").append(finish);
  }
}

bool is_about_pans(const branch_fault& found) {
  return found.kind != branch_fault_kind::undecided && found.kind != branch_fault_kind::wrong_verdict;
}

}  // namespace

void checked_tree::note_length(int weighings, const problem& asked) {
  if (asked.weighings != 0 && weighings > asked.weighings)
    faults.push_back(
        {{}, {}, fmt::format("it has {} weighings, and --weighings allows {}", weighings, asked.weighings)});
}

std::string fault_words(const branch_fault& found, const std::string& readings, const question& posed,
                        const coin_names& names) {
  const std::string place = readings.empty()
                                ? "at the start"
                                : (posed.asked.has_display() ? "after the readings " : "after ") + readings;
  if (posed.asked.has_one_pan() && is_about_pans(found))
    return place + pan_fault_words(found, posed.asked, names);
  if (!posed.puzzle || is_about_pans(found)) {
    const bool lacks_reference =
        found.kind == branch_fault_kind::unknown_coin && found.coin == reference_coin;
    const bool may_be_uneven = found.kind == branch_fault_kind::unequal_pans && posed.puzzle;
    return place + words::phrase([&](auto& out) { words::write_what_is_wrong(out, found, names); }) +
           (lacks_reference ? "; give --reference"
            : may_be_uneven ? "; see --uneven-pans"
                            : "");
  }
  const std::string first = posed.puzzle->case_words(found.first_case);
  if (found.kind == branch_fault_kind::undecided)
    return fmt::format("{}, {} answers are left: the weights may be {}, or else {}", place, found.answers,
                       first, posed.puzzle->case_words(found.second_case));
  return fmt::format("{}, the answer is {}, but the weights {} give these readings", place,
                     found.stated_answer == 0
                         ? "impossible"
                         : posed.conclusion_of(found.stated_answer - 1).words(names, wording::quoted),
                     first);
}

checked_tree check_tree(listing& read, const problem_options& options, finishing advice) {
  const question posed = question_of(read, options);
  const problem& asked = posed.asked;
  if (asked.has_one_pan()) return check_digital(read, posed);
  if (!read.log.empty()) require_proper_log(read.log, asked, read.names);
  const case_list cases = posed.cases();
  const position start = position_after(cases, read.log);
  checked_tree checked;
  if (!read.is_tree) checked.plan = read.weighings;
  decision_tree<> tree = read.is_tree ? as_tree([&] { return assembled(read, cases); }) : decision_tree<>{};
  const int weighings = read.is_tree ? tree.weighings() : static_cast<int>(checked.plan.size());
  const std::uint64_t most_ways = read.is_tree ? max_verification_work : max_listed_cases;
  if (detail::ways_through(cases, start.open, weighings) > most_ways)
    refuse("checking every misreading would take more than {} steps; lower the wrong readings", most_ways);
  if (!read.is_tree) tree = unfolded(checked.plan, cases);

  read.names.extend_to(asked.coins);
  checked.note_length(weighings, asked);
  const decision_tree<> as_written = read.verdicts.empty() ? decision_tree<>{} : tree;
  std::set<std::tuple<int, branch_fault_kind, coin_number>> of_pans;  // which a plan has in every branch
  conclude(tree, cases, start.open, [&](const branch_fault& found) {
    if (!read.is_tree && is_about_pans(found) &&
        !of_pans.emplace(found.after.size(), found.kind, found.coin).second)
      return true;
    return checked.note([&] {
      const std::string readings = outcome_words(found.after, asked.scale);
      return tree_fault{found, readings, fault_words(found, readings, posed, read.names)};
    });
  });
  if (advice == finishing::told && read.is_tree) tell_how_to_finish(checked.faults, tree, cases, start);
  if (std::ranges::any_of(checked.faults,
                          [](const tree_fault& each) { return each.kind != branch_fault_kind::none; }) &&
      !read.verdicts.empty())
    tree = as_written;
  checked.subject = procedure{named_strategy{{asked.with_coins(asked.coins), posed.puzzle},
                                             std::move(tree),
                                             std::move(read.names),
                                             std::move(read.log)}};
  return checked;
}

}  // namespace counterfeit::generator
