#include "planning/balancing.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <counterfeit/matrix/plans.hpp>
#include <counterfeit/verify/verify.hpp>

namespace counterfeit::generator {
namespace {

/// Whether a fault of a plan, or of a puzzle's plan, is of the kind that has this name in both.
bool is_of_kind(const listed_fault& one, fault_kind of_plan, branch_fault_kind of_puzzle) {
  const auto* in_plan = std::get_if<fault>(&one.found);
  const auto* in_puzzle = std::get_if<branch_fault>(&one.found);
  return (in_plan != nullptr && in_plan->kind == of_plan) ||
         (in_puzzle != nullptr && in_puzzle->kind == of_puzzle);
}

bool is_unequal_pans(const listed_fault& one) {
  return is_of_kind(one, fault_kind::unequal_pans, branch_fault_kind::unequal_pans);
}

/// Checks other weighings for the question and the coins of `given`. The reference coin, if there is one,
/// fills up the pans.
checked_listing check_like(const procedure& given, const matrix<>& digits) {
  const ternary reference = detail::row_sums{digits}.missing_column();
  listing read;
  read.coins = digits.columns();
  read.names = given.names();
  read.stated = given.problem();
  read.puzzle = given.question().puzzle;
  read.stays_fixed = true;
  for (int place = digits.rows() - 1; place >= 0; --place) {
    listed_weighing& pans = read.weighings.emplace_back();
    for (coin_number coin = reference_coin; coin <= digits.columns(); ++coin) {
      const int digit = (coin == reference_coin ? reference : digits.column(coin)).digit(place);
      pans.add(run_of(coin), digit == 2 ? -1 : digit);
    }
  }
  return check(read, {});
}

std::vector<coin_number> negated_between(const matrix<>& given, const matrix<>& result) {
  std::vector<coin_number> coins;
  for (coin_number coin = 1; coin <= given.columns(); ++coin)
    if (given.column(coin) != result.column(coin)) coins.push_back(coin);
  return coins;
}

/// With a known direction, two coins may have columns that are equal but for their signs, and those must then
/// be opposite. This takes such pairs out of a matrix, and returns them as a matrix of their own.
matrix<> take_out_twins(matrix<>& digits) {
  matrix<> twins(digits.rows(), digits.columns());
  std::map<std::uint64_t, coin_number> single;  // by the column that leads with 1
  for (coin_number coin = 1; coin <= digits.columns(); ++coin) {
    const auto [earlier, is_new] = single.emplace(digits.column(coin).quotient().value(digits.rows()), coin);
    if (is_new) continue;
    twins.set_column(earlier->second, digits.column(earlier->second));
    twins.set_column(coin, -digits.column(earlier->second));
    digits.set_column(earlier->second, {});
    digits.set_column(coin, {});
    single.erase(earlier);
  }
  return twins;
}

/// Goes through further balancings, and puts the first that solves the problem in `best`.
void seek_valid_balancing(const procedure& given, const matrix<>& digits, const balance_options& options,
                          rebalanced& best) {
  constexpr std::uint64_t most_cases_weighed = 10'000'000;
  constexpr std::uint64_t cases_per_check = 2000;  // what the rest of one costs
  const question& posed = given.question();
  const std::uint64_t cases =
      posed.puzzle ? posed.puzzle->puzzle().cases() : verification_work(posed.asked, digits.rows());
  const std::uint64_t most_checks = 1 + most_cases_weighed / (cases + cases_per_check);

  matrix<> others = digits;
  const matrix<> twins = posed.puzzle ? matrix<>(digits.rows(), digits.columns()) : take_out_twins(others);
  std::set<std::vector<coin_number>> tried;
  const auto ends_the_search = [&](matrix<> whole) {
    for (coin_number coin = 1; coin <= whole.columns(); ++coin)
      whole.set_column(coin, whole.column(coin) + twins.column(coin));
    const auto [negated, is_new] = tried.insert(negated_between(digits, whole));
    if (!is_new) return false;
    if (tried.size() > most_checks) return true;
    checked_listing checked = check_like(given, whole);
    if (checked.is_valid()) best = {.negated = *negated, .checked = std::move(checked)};
    return best.checked.is_valid();
  };
  const balancing end = detail::first_balancing(others, options, ends_the_search).result;
  best.may_have_better = !best.checked.is_valid() && end != balancing::impossible;
}

}  // namespace

const listed_fault* lasting_fault_of(const checked_listing& checked) {
  const auto found = std::ranges::find_if(checked.faults, [](const listed_fault& each) {
    return !is_unequal_pans(each) && !is_of_kind(each, fault_kind::look_alike, branch_fault_kind::undecided);
  });
  return found == checked.faults.end() ? nullptr : &*found;
}

bool may_need_balancing(const checked_listing& checked) {
  return checked.subject.columns() != nullptr && std::ranges::any_of(checked.faults, is_unequal_pans) &&
         lasting_fault_of(checked) == nullptr;
}

rebalanced rebalance(const procedure& given, std::uint64_t work) {
  const matrix<> digits = matrix_of(*given.columns());
  const balance_options options{given.problem().reference, work};
  const balance_attempt<> first = try_balance(digits, options);
  if (first.result != balancing::found) return {first.result, first.row};

  rebalanced best{.negated = negated_between(digits, first.matrix),
                  .checked = check_like(given, first.matrix)};
  // Where a fake may be off either way, negating only renames heavy and light, so all balancings are alike.
  const bool signs_matter = given.question().puzzle != nullptr || given.problem().knows_direction();
  if (!best.checked.is_valid() && signs_matter && lasting_fault_of(best.checked) == nullptr)
    seek_valid_balancing(given, digits, options, best);
  return best;
}

}  // namespace counterfeit::generator
