#include <counterfeit/strategy/tree_bounds.hpp>

#include "planning/causes.hpp"
#include "planning/digital/build_digital.hpp"
#include "planning/digital/weighing_down.hpp"
#include "search/digital/trees.hpp"
#include "subject/scale_load.hpp"

namespace counterfeit::generator {
namespace {

/// Each case is counted with the ways to misread it.
constexpr std::uint64_t most_digital_outcomes = std::uint64_t{1} << 21U;

bool has_formula(const problem& asked) { return asked.fakes == 1 && asked.errors() == 0; }

/// About how many ways the cases can go through the shortest tree that there may be.
std::uint64_t least_outcomes(const problem& asked, std::uint64_t cases, int weighings) {
  const auto branches = static_cast<int>(std::min<std::uint64_t>(std::uint64_t{asked.bag_size} + 1, cases));
  return detail::capped_product(
      cases, detail::choices{static_cast<std::uint64_t>(weighings), branches, 0, asked.errors()}.count());
}

/// A plan as a tree, which stops once the answer is known.
tree_link follow_plan(std::span<const listed_weighing> plan, const case_list& cases,
                      const model::open_cases& open, scale_load& load, digital_tree& tree) {
  if (model::standing_of(cases, open) != model::standing::undecided) return {tree_link::kind::open, 0};
  const auto branches = load.put(plan[0]).split(open);
  if (branches.size() == 1) return follow_plan(plan.subspan(1), cases, open, load, tree);
  const tree_link added = tree.add(plan[0]);
  for (const auto& [reading, branch] : branches) {
    const tree_link next = follow_plan(plan.subspan(1), cases, branch, load, tree);
    tree.steps[added.step()].branches.emplace(reading, next);
  }
  return added;
}

/// For several fakes, a fixed plan may be the shorter.
void borrow_plan(const problem& asked, const case_list& cases, const model::open_cases& open,
                 digital_tree_attempt& found) {
  const int most = found.tree ? found.tree->weighings_from(found.tree->root) - 1 : weighings_allowed(asked);
  if (most < found.at_least || asked.errors() != 0 || asked.fakes == 1) return;
  const auto plan = search_digital_plan(asked, most);
  if (!plan) return;
  digital_tree tree;
  scale_load load{cases};
  tree.root = follow_plan(*plan, cases, open, load, tree);
  found.tree = std::move(tree);
}

digital_tree_attempt find_tree(const question& posed, const case_list& cases, const model::open_cases& open,
                               bool is_after_log) {
  constexpr std::uint64_t budget = 300'000'000;
  const problem& asked = posed.asked;
  const int bound = is_after_log ? 0 : posed.counting_bound();
  if (bound > weighings_allowed(asked)) return {std::nullopt, bound};
  if (!posed.puzzle && !is_after_log && has_formula(asked)) return {tree_for_one_fake(asked), bound};
  digital_tree_attempt found = search_digital_tree(cases, open, bound, weighings_allowed(asked), budget);
  if (!posed.puzzle) borrow_plan(asked, cases, open, found);
  return found;
}

}  // namespace

procedure build_digital_strategy(const question& posed, const std::vector<listed_weighing>& log,
                                 const std::optional<coin_names>& names) {
  const problem& asked = posed.asked;
  if (asked.coins == 0 && !has_formula(asked))
    return for_most_coins(asked, [](const problem& sized) { return build_digital_strategy({sized}); });
  if (asked.coins == 0) return build_digital_strategy({asked.with_coins(counting_capacity(asked))});
  if (!is_solvable(asked)) fail_with(obstacle::too_few_coins, asked);
  require_displayable(posed);
  if (least_outcomes(asked, posed.case_count(), posed.counting_bound()) > most_digital_outcomes)
    give_up(
        "a strategy for a digital scale has at most {} outcomes, and this one would have more; split the "
        "coins into batches",
        most_digital_outcomes);
  const case_list cases = posed.cases();
  const model::open_cases open = open_after(posed, cases, log);
  if (model::standing_of(cases, open) == model::standing::impossible)
    answer_no("the readings contradict each other, for {}", posed.words());

  const digital_tree_attempt found = find_tree(posed, cases, open, !log.empty());
  if (!found.tree && asked.weighings == 0) fail_with(obstacle::search_gave_up, asked);
  if (!found.tree && (posed.puzzle || !log.empty()))
    fail_to_finish(asked.weighings, found.at_least, !log.empty());
  if (!found.tree) fail_for_weighings("strategy", asked, found.at_least);
  const auto fail = [](const branch_fault& /*found*/, const reading_list& /*after*/) -> bool {
    refuse("the search made a faulty strategy, which is a bug; please report the problem");
  };
  auto made = std::make_shared<digital_strategy>(posed, weighed_down(*found.tree, posed, cases, open, fail));
  made->log = log;
  made->at_least = found.at_least;
  if (names) made->names = *names;
  return procedure{std::move(made)};
}

bool surely_has_digital_strategy(const problem& asked, std::uint64_t& work_left) {
  constexpr std::uint64_t work_per_outcome = 1000;
  const problem sized = asked.coins != 0 ? asked : asked.with_coins(counting_capacity(asked));
  if (!is_solvable(sized) || counting_bound(sized) > weighings_allowed(asked)) return false;
  const std::uint64_t outcomes = least_outcomes(asked, case_count(sized), counting_bound(sized));
  if (has_formula(asked)) return outcomes <= most_digital_outcomes;
  if (asked.coins == 0 || outcomes > work_left / work_per_outcome) return false;
  work_left -= outcomes * work_per_outcome;
  const case_list cases = case_list::of(asked);
  return search_digital_tree(cases, model::all_open(cases), 0, weighings_allowed(asked), 0).tree.has_value();
}

std::optional<coin_number> digital_strategy_capacity(const problem& asked) {
  std::uint64_t no_search = 0;
  return surely_has_digital_strategy(asked, no_search) ? std::optional{counting_capacity(asked)}
                                                       : std::nullopt;
}

}  // namespace counterfeit::generator
