#include "planning/checking_trees.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include <counterfeit/strategy/tree_bounds.hpp>
#include <counterfeit/strategy/tree_copy.hpp>
#include <counterfeit/verify/verify.hpp>
#include <counterfeit/words/faults.hpp>

#include "planning/assembling.hpp"
#include "planning/build_strategy.hpp"
#include "planning/logs.hpp"
#include "subject/tree_form.hpp"
#include "subject/words.hpp"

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

bool is_about_pans(const branch_fault& found) {
  return found.kind != branch_fault_kind::undecided && found.kind != branch_fault_kind::wrong_verdict;
}

}  // namespace

std::vector<branch_fault> faults_in(const listed_weighing& weighing, const problem& asked) {
  std::vector<branch_fault> faults;
  detail::loaded_scale{asked}.with(
      weighing.pans(), [](const std::int32_t* /*loads*/) {},
      [&](const branch_fault& found) {
        if (faults.size() < faults_listed) faults.push_back(found);
      });
  return faults;
}

branch_fault display_fault_in(const listed_weighing& weighing, const case_list& cases,
                              const model::open_cases& open) {
  branch_fault found;
  if (cases.problem().has_display())
    detail::loaded_scale{cases.problem()}.with(weighing.pans(), [&](const std::int32_t* loads) {
      found = detail::fault_on_display(weighing.pans(), cases, open, loads);
    });
  return found;
}

std::string fault_words(const branch_fault& found, const question& posed, const coin_names& names,
                        std::size_t weighing) {
  const problem& asked = posed.asked;
  const std::string place = weighing != 0 ? fmt::format("in weighing {}", weighing)
                            : found.readings.size() == 0
                                ? "at the start"
                                : (asked.has_display() ? "after the readings " : "after ") +
                                      readings_words(found.readings, asked.scale);
  const bool is_overfull = found.kind == branch_fault_kind::overfull_pans;
  if (is_overfull && found.coin != 0)
    return fmt::format("{}, the weighing takes {} coins from bag {}, and --bag-size allows {}", place,
                       found.left, names[found.coin], asked.bag_size);
  if (found.trouble == pan_trouble::uncertain && asked.bag_size == 1 && !posed.puzzle && asked.fakes == 1 &&
      !asked.has_only_fakes())
    return fmt::format("{}, the pan has {}, whose tolerances{} could hide a fake; it takes at most {}", place,
                       counted(found.left, "coin"),
                       (asked.accuracy | asked.accuracy_ppm) == 0 ? "" : " and the scale's accuracy",
                       asked.most_on_pan());
  if (is_overfull && found.right == 0 && found.trouble == pan_trouble::none)
    return fmt::format("{}, the pan has {} coins, and the pan limit is {}", place, found.left,
                       asked.pan_limit);
  if (!posed.puzzle || is_about_pans(found)) {
    const bool lacks_reference =
        found.kind == branch_fault_kind::unknown_coin && found.coin == reference_coin;
    const bool may_be_uneven = found.kind == branch_fault_kind::unequal_pans && posed.puzzle;
    return place + words::phrase([&](auto& out) { words::write_what_is_wrong(out, found, names); }) +
           (lacks_reference                           ? "; give --reference"
            : may_be_uneven                           ? "; see --uneven-pans"
            : found.trouble == pan_trouble::uncertain ? "; take fewer coins, or counts that are further apart"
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

checked_listing check_tree(listing& read, const question& posed, finishing advice) {
  const problem& asked = posed.asked;
  read.names.extend_to(asked.coins);
  require_proper_log(read.log, posed, read.names);
  const case_list cases = posed.cases();
  const position start = position_after(cases, read.log);
  checked_listing checked;
  if (!read.is_tree) checked.plan = read.weighings;
  decision_tree<> tree =
      read.is_tree ? as_tree(asked, [&] { return assembled(read, posed, cases); }) : as_chain(checked.plan);
  const int weighings = tree.weighings();
  const std::uint64_t most_ways = read.is_tree ? max_verification_work : max_listed_cases;
  if (detail::ways_through(cases, start.open, weighings) > most_ways)
    refuse("checking every misreading would take more than {} steps; lower the wrong readings", most_ways);
  if (!tree.has_few_readings())
    tree = detail::tree_copy{tree, cases,
                             read.is_tree ? detail::copied::as_written : detail::copied::until_impossible}
               .tree_for(start.open);

  checked.note_length(weighings, asked);
  const decision_tree<> as_written = read.verdicts.empty() ? decision_tree<>{} : tree;
  std::set<std::tuple<int, branch_fault_kind, coin_number>> of_pans;  // which a plan has in every branch
  conclude(tree, cases, start.open, [&](const branch_fault& found) {
    if (!read.is_tree && is_about_pans(found) &&
        !of_pans.emplace(found.after.size(), found.kind, found.coin).second)
      return true;
    return checked.note(found, [&] { return fault_words(found, posed, read.names); });
  });
  if (advice == finishing::told && read.is_tree) tell_how_to_finish(checked.faults, tree, cases, start);
  // A faulty tree is shown with its own verdicts, which `conclude` has replaced by the true ones.
  if (!read.verdicts.empty() && !checked.is_valid() &&
      std::holds_alternative<branch_fault>(checked.faults.back().found))
    tree = as_written;
  checked.subject = {posed, std::move(tree), {std::move(read.names), std::move(read.log)}};
  return checked;
}

}  // namespace counterfeit::generator
