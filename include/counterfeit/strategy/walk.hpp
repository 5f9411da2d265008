#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <counterfeit/model/numbering.hpp>
#include <counterfeit/strategy/branch_fault.hpp>
#include <counterfeit/strategy/decision_tree.hpp>
#include <counterfeit/strategy/position.hpp>

namespace counterfeit {

namespace detail {

/// Whether a verdict is true, though it may leave out a direction.
[[nodiscard]] constexpr bool is_true_of(const verdict& stated, const verdict& truth) noexcept {
  if (stated.is_impossible() || stated.size() != truth.size()) return false;
  for (const fake *said = stated.begin(), *real = truth.begin(); said != stated.end(); ++said, ++real)
    if (said->coin != real->coin ||
        (said->direction != real->direction && said->direction != direction::either))
      return false;
  return true;
}

/// The fault of an end at which open cases with several answers arrive.
[[nodiscard]] constexpr branch_fault undecided_among(const case_list& cases, const model::open_case* first,
                                                     const model::open_case* end, const outcome& after = {}) {
  branch_fault found{branch_fault_kind::undecided, after};
  found.first_case = first->index;
  found.second_case = (end - 1)->index;
  for (; first != end; ++found.answers) {
    const model::open_case* const next = model::end_of_answer(cases, first, end);
    if (cases.is_of_problem() && found.answers < 2)
      (found.answers == 0 ? found.first : found.second) = model::shared_verdict(cases, first, next);
    first = next;
  }
  return found;
}

/// Weighs every case down a tree. It calls `report(fault)` for each fault while that returns true, and unless
/// the tree is constant, gives each end the answer of the cases that arrive there.
template <class Tree, class Report>
class tree_walk {
public:
  constexpr tree_walk(Tree& tree, const case_list& cases, Report& report)
      : tree_{tree}, cases_{cases}, report_{report} {
    sides_.assign(static_cast<std::size_t>(cases.problem().coins) + 1, 0);
    branches_.resize(max_weighings);
  }

  constexpr void run(const model::open_cases& open) {
    const tree_link root = follow(tree_.root(), open, {});
    if constexpr (!std::is_const_v<Tree>) tree_.set_root(root);
  }

  /// The same from any link, which these cases reach after these readings. Returns what the link should be.
  constexpr tree_link follow(tree_link from, const model::open_cases& open, const outcome& after) {
    if (!from.is_step()) return end_at(from, open, after);
    stack<model::open_cases>& branches = branches_[static_cast<std::size_t>(after.size())];
    weigh(from.step(), open, after, branches);
    const int widest = tree_.widest_reading();
    for (int reading = widest; reading >= -widest && goes_on_; --reading) {
      outcome further = after;
      further.push_back(reading);
      const tree_link next =
          follow(tree_.after(from.step(), reading), branches[tree_.branch_of(reading)], further);
      if constexpr (!std::is_const_v<Tree>) tree_.set(from.step(), reading, next);
    }
    return from;
  }

  /// Checks the pans of one step, and sorts the cases into its branches.
  constexpr void weigh(std::size_t step, const model::open_cases& open, const outcome& after,
                       stack<model::open_cases>& branches) {
    const run_pan left = tree_.pan(step, side::left);
    const run_pan right = tree_.pan(step, side::right);
    load(left, 1, after);
    load(right, -1, after);
    const coin_number held = left.size();
    if (held != right.size() && !cases_.problem().uneven_pans)
      note({branch_fault_kind::unequal_pans, after, 0, held, right.size()});
    else if (!cases_.problem().pan_holds(held) || !cases_.problem().pan_holds(right.size()))
      note({branch_fault_kind::overfull_pans, after, 0, held, right.size()});
    model::split(cases_, open, sides_.begin(), branches);
    load(left, 0, after);
    load(right, 0, after);
  }

private:
  /// Puts the coins of a pan on a side, or takes them off for side 0.
  constexpr void load(const run_pan& pan, std::int8_t where, const outcome& after) {
    const problem& rules = cases_.problem();
    pan.each_run([&](coin_number first, coin_number last) {
      if (where != 0 && (last > rules.coins || (first == reference_coin && !rules.reference)))
        note({branch_fault_kind::unknown_coin, after, last});
      for (auto coin = static_cast<std::size_t>(first); coin <= last && coin <= rules.coins; ++coin) {
        if (where != 0 && sides_[coin] != 0) note({branch_fault_kind::coin_used_twice, after, coin});
        sides_[coin] = where;
      }
    });
  }

  constexpr tree_link end_at(tree_link stated, const model::open_cases& open, const outcome& after) {
    const model::standing found = model::standing_of(cases_, open);
    if (found == model::standing::undecided) {
      note(undecided_among(cases_, open.begin(), open.end(), after));
      return {tree_link::kind::open, 0};
    }
    // A case with too many wrong readings may be called impossible, but never something that it is not.
    const bool must_be_true =
        stated.to() == tree_link::kind::answer ||
        (stated.to() == tree_link::kind::impossible && found == model::standing::settled);
    for (const model::open_case* each = open.begin(); must_be_true && each != open.end(); ++each) {
      if (is_true_for(stated, each->index)) continue;
      branch_fault wrong{branch_fault_kind::wrong_verdict, after};
      if (cases_.is_of_problem()) wrong.first = cases_.verdict_of(each->index);
      if (cases_.is_of_problem()) wrong.stated = numbers_.verdict_of(stated.value());
      wrong.stated_answer = stated.to() == tree_link::kind::answer ? stated.value() + 1 : 0;
      wrong.first_case = each->index;
      note(wrong);
      break;
    }
    if (found == model::standing::impossible) return {tree_link::kind::impossible, 0};
    return {tree_link::kind::answer, cases_.is_of_problem() ? numbers_.entry_of(model::shared_verdict(
                                                                  cases_, open.begin(), open.end()))
                                                            : cases_.answer_of(open[0].index)};
  }

  [[nodiscard]] constexpr bool is_true_for(tree_link stated, std::size_t index) const {
    if (stated.to() != tree_link::kind::answer) return false;
    return cases_.is_of_problem() ? is_true_of(numbers_.verdict_of(stated.value()), cases_.verdict_of(index))
                                  : stated.value() == cases_.answer_of(index);
  }

  constexpr void note(const branch_fault& found) { goes_on_ = goes_on_ && report_(found); }

  Tree& tree_;
  const case_list& cases_;
  Report& report_;
  model::numbering numbers_ = model::numbering::with_unknown(cases_.problem());
  stack<std::int8_t> sides_;
  stack<stack<model::open_cases>> branches_;  // for each depth
  bool goes_on_ = true;
};

}  // namespace detail

/// Weighs the open cases down a tree, gives each end the answer of those that arrive there, and calls
/// `report(fault)` for each fault while it returns true. An end that had another answer is a fault.
template <class Report>
constexpr void conclude(decision_tree<>& tree, const case_list& cases, const model::open_cases& open,
                        Report&& report) {
  detail::tree_walk{tree, cases, report}.run(open);
}

/// Proves, by weighing each case, that the pans are equal and that every end has the right answer.
template <detail::tree_size Size>
[[nodiscard]] constexpr strategy_verification verify(const decision_tree<Size>& tree,
                                                     const case_list& cases) {
  if (tree.widest_reading() != model::widest_reading(cases))
    detail::fail(
        "counterfeit: the tree is for another scale than the cases; give those that it was made for");
  strategy_verification result;
  detail::tree_walk{tree, cases, result}.run(model::all_open(cases));
  return result;
}

}  // namespace counterfeit
