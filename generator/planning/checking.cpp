#include "planning/checking.hpp"

#include <algorithm>

#include <counterfeit/verify/verify.hpp>

#include "base/failure.hpp"
#include "planning/build.hpp"
#include "planning/build_puzzle.hpp"
#include "planning/causes.hpp"
#include "planning/checking_lists.hpp"
#include "planning/checking_trees.hpp"
#include "planning/weaker.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

bool is_checkable(const problem& asked, int weighings) {
  return case_count(asked) != 0 && case_count(asked) <= max_listed_cases &&
         verification_work(asked, weighings) <= max_verification_work;
}

/// Its words come later, when the matrix is whole.
bool note(checked_listing& checked, const fault& found) {
  return checked.note(found, [] { return ""; });
}

/// Fills the matrix, noting each coin that it cannot hold. The pans are counted as listed.
void place_coins(const listing& read, matrix_plan<>& plan, checked_listing& checked) {
  for (int index = 0; index < plan.weighings(); ++index) {
    const listed_weighing& weighing = read.weighings[static_cast<std::size_t>(index)];
    const auto place = [&](side where, coin_number coin) {
      fault_kind kind = plan.place(index, where, coin);
      if (kind == fault_kind::none && coin == reference_coin && !plan.problem().reference)
        kind = fault_kind::unknown_coin;
      if (kind != fault_kind::none && checked.has_counted_all()) note(checked, {kind, index, coin});
    };
    for (const side where : {side::left, side::right})
      for (const coin_run run : where == side::left ? weighing.left : weighing.right)
        for (coin_number coin = run.first; coin <= run.last; ++coin) place(where, coin);
    const coin_number left = count_of(weighing.left);
    const coin_number right = count_of(weighing.right);
    if (left != right) note(checked, {fault_kind::unequal_pans, index, 0, left, right});
    if (left == right && !plan.problem().pan_holds(left))
      note(checked, {fault_kind::overfull_pans, index, 0, left, right});
  }
}

problem problem_of(const listing& read, const problem_options& options,
                   obstacle (*obstacle_to)(const problem&)) {
  problem asked = options.over(read.stated);
  if (asked.coins == 0) asked.coins = read.coins;
  if (const obstacle found = obstacle_to(asked); found != obstacle::none) fail_with(found, asked);
  if (asked.coins > max_listed_coins) refuse("a plan from a file has at most {} coins", max_listed_coins);
  if (case_count(asked) == 0) fail_with(obstacle::too_few_coins, asked);
  if (case_count(asked) > max_listed_cases) fail_with(obstacle::too_many_cases, asked);
  return asked;
}

/// For a plan with two pans, which is weighed a column at a time.
checked_listing check_matrix(listing& read, const problem& asked) {
  read.names.extend_to(asked.coins);
  matrix_plan<> plan{asked, static_cast<int>(read.weighings.size())};
  checked_listing checked;
  checked.note_length(plan.weighings(), asked);
  place_coins(read, plan, checked);
  if (checked.has_counted_all() && !is_checkable(asked, plan.weighings())) {
    // The plan that we build for the problem is right by construction, and decodes with no index.
    plan_attempt own = try_stock_or_build(asked);
    if (!checked.is_valid() || own.obstacle != obstacle::none || own.plan != plan)
      refuse("checking every misreading would take more than {} steps; lower the coins or the wrong readings",
             max_verification_work);
    checked.subject = procedure{std::move(own.plan), {read.names}};
    return checked;
  }
  auto report = [&](const fault& found) { return note(checked, found); };
  if (checked.has_counted_all()) detail::each_case_fault(plan, report);
  checked.subject = procedure{runtime_plan{std::move(plan)}, {read.names}};
  for (listed_fault& each : checked.faults)
    if (const fault* found = std::get_if<fault>(&each.found))
      each.message = fault_words(*checked.subject.matrix(), read.names, *found);
  return checked;
}

}  // namespace

question question_of(const listing& read, const problem_options& options) {
  question posed{problem_of(read, options, detail::misuse_in), read.puzzle};
  posed.puzzle ? require_weighable(posed) : require_displayable(posed);
  if (!posed.puzzle && posed.asked.uneven_pans) fail_with(obstacle::uneven_pans_need_weights, posed.asked);
  return posed;
}

void checked_listing::note_length(int weighings, const problem& asked) {
  if (asked.weighings != 0 && weighings > asked.weighings)
    faults.push_back(
        {{}, fmt::format("it has {} weighings, and --weighings allows {}", weighings, asked.weighings)});
}

checked_listing check(listing& read, const problem_options& options, finishing advice) {
  if (!read.is_tree && (read.pans == 1 || (read.puzzle && read.stays_fixed)))
    return check_listed_plan(read, question_of(read, options));
  if (read.is_tree || read.puzzle) return check_tree(read, question_of(read, options), advice);
  return check_matrix(read, problem_of(read, options, obstacle_in));
}

std::optional<problem> weaker_problem_solved(const checked_listing& checked) {
  const auto may_be_mended = [](const listed_fault& each) {
    const fault* found = std::get_if<fault>(&each.found);
    return found != nullptr && (found->kind == fault_kind::look_alike ||
                                (found->kind == fault_kind::unknown_coin && found->coin == reference_coin));
  };
  if (checked.is_valid() || !std::ranges::all_of(checked.faults, may_be_mended)) return std::nullopt;

  const runtime_plan& plan = *checked.subject.matrix();
  const auto solves = [&](const problem& asked) {
    // No option takes these two away from a file.
    const bool can_be_asked =
        asked.unequal == plan.problem().unequal && asked.pan_limit == plan.problem().pan_limit;
    return can_be_asked && obstacle_in(asked) == obstacle::none && is_checkable(asked, plan.weighings()) &&
           verify(matrix_plan<>{asked, plan}).passed();
  };
  const bool uses_reference = !plan.column(reference_coin).is_zero();
  for (const problem& weaker : weaker_than(plan.problem()))
    if (weaker.reference == (uses_reference || plan.problem().reference) && solves(weaker)) return weaker;
  return std::nullopt;
}

}  // namespace counterfeit::generator
