#include "planning/assembling.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <counterfeit/core/outcome_text.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {
namespace {

tree_link add_pans(decision_tree<>& tree, const listed_weighing& weighing) {
  for (const coin_run run : in_order(weighing.left)) tree.add_run(run);
  tree.end_left_pan();
  for (const coin_run run : in_order(weighing.right)) tree.add_run(run);
  return tree.end_right_pan();
}

/// Puts the steps and verdicts of a listing in their places, each after the step that leads to it.
class tree_assembler {
public:
  explicit tree_assembler(const case_list& cases) : tree{cases}, asked_{cases.problem()} {}

  decision_tree<> tree;

  void add(const listed_weighing& weighing) {
    attach(add_pans(tree, weighing), weighing.after, weighing.line);
  }

  void add(const listed_verdict& end) { attach(link_for(end, asked_), end.after, end.line); }

private:
  [[nodiscard]] outcome readings_in(const std::string& after, std::size_t line) const {
    const bool in_letters = std::ranges::all_of(after, is_letter);
    if (!in_letters && asked_.scale == scale_kind::balance)
      refuse_at(line, fmt::format("the readings {} are not L, R and B; for numbers, give --scale difference",
                                  cited(after)));
    const parsed_outcome parsed = parse_outcome(after.data(), after.size(), any_number_of_weighings,
                                                in_letters ? scale_kind::balance : scale_kind::difference);
    if (parsed.error != text_error::none)
      refuse_at(line, fmt::format("{} is not up to {} readings, such as LRB or 2,0,-1", cited(after),
                                  max_weighings));
    return parsed.value;
  }

  void attach(tree_link added, const std::string& after, std::size_t line) {
    const outcome readings = readings_in(after, line);
    if (added.is_step() && readings.size() == max_weighings)
      refuse_at(line, fmt::format("a strategy has at most {} weighings", max_weighings));
    tree_link before = added;
    tree_link there = tree.root();
    for (int index = 0; index < readings.size(); ++index) {
      if (!there.is_step())
        refuse_at(line,
                  fmt::format("nothing leads to the readings {}: there is no weighing after the first {}",
                              cited(after), index));
      if (std::abs(readings.reading(index)) > tree.widest_reading())
        refuse_at(line, fmt::format("the scale never reads {}; see --fakes", readings.reading(index)));
      before = there;
      there = tree.after(before.step(), readings.reading(index));
    }
    if (there.to() != tree_link::kind::open)
      refuse_at(line, fmt::format("{} already has a weighing or a verdict; give each branch one",
                                  after.empty() ? "the start" : "the branch " + cited(after)));
    if (readings.size() == 0)
      tree.set_root(added);
    else
      tree.set(before.step(), readings.reading(readings.size() - 1), added);
  }

  problem asked_;
};

/// Adds the weighings of a plan from `index` on, for as long as some case goes on.
tree_link unfold(const std::vector<listed_weighing>& plan, std::size_t index, const case_list& cases,
                 const model::open_cases& open, decision_tree<>& tree) {
  if (index == plan.size() || model::standing_of(cases, open) == model::standing::impossible)
    return {tree_link::kind::open, 0};
  const tree_link added = add_pans(tree, plan[index]);
  std::vector<std::int8_t> sides(static_cast<std::size_t>(cases.problem().coins) + 1);
  each_load(plan[index], [&](coin_number coin, std::int64_t load) {
    sides[static_cast<std::size_t>(coin)] = static_cast<std::int8_t>(load);
  });
  detail::stack<model::open_cases> branches;
  model::split(cases, open, sides.data(), branches);
  for (int reading = -tree.widest_reading(); reading <= tree.widest_reading(); ++reading)
    tree.set(added.step(), reading, unfold(plan, index + 1, cases, branches[tree.branch_of(reading)], tree));
  return added;
}

}  // namespace

void refuse_at(std::size_t line, const std::string& message) {
  if (line != 0) refuse_line(line, "{}", message);
  refuse("in a step, {}", message);
}

tree_link link_for(const listed_verdict& end, const problem& asked) {
  if (end.answer) return {tree_link::kind::answer, *end.answer};
  for (const fake each : end.stated)
    if (each.coin > asked.coins)
      refuse_at(end.line,
                fmt::format("its verdict names a coin past the problem's {}; raise --coins", asked.coins));
  if (end.stated.size() > static_cast<std::size_t>(asked.fakes))
    refuse_at(end.line, fmt::format("its verdict names {} fakes; give --fakes {}", end.stated.size(),
                                    end.stated.size()));
  return {end.stated.is_impossible() ? tree_link::kind::impossible : tree_link::kind::answer,
          model::numbering::with_unknown(asked).entry_of(end.stated)};
}

decision_tree<> unfolded(const std::vector<listed_weighing>& plan, const case_list& cases) {
  decision_tree<> tree{cases};
  tree.set_root(unfold(plan, 0, cases, model::all_open(cases), tree));
  return tree;
}

decision_tree<> assembled(listing& read, const case_list& cases) {
  std::vector<std::uint32_t> order(read.weighings.size());
  std::iota(order.begin(), order.end(), 0U);
  // A step's readings are longer than those of the step before it, in letters and in numbers.
  std::ranges::stable_sort(order, {}, [&](std::uint32_t at) { return read.weighings[at].after.size(); });
  tree_assembler assembler{cases};
  for (const std::uint32_t at : order) assembler.add(std::exchange(read.weighings[at], {}));
  read.weighings = {};
  for (const listed_verdict& end : read.verdicts) assembler.add(end);
  return std::move(assembler.tree);
}

}  // namespace counterfeit::generator
