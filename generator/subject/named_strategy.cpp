#include "subject/named_strategy.hpp"

#include <counterfeit/strategy/too_few.hpp>

namespace counterfeit::generator {
namespace {

void copy_pans(const decision_tree<>& tree, std::size_t step, listed_weighing& into) {
  for (const side where : {side::left, side::right}) {
    listed_pan& pan = where == side::left ? into.left : into.right;
    pan.clear();
    tree.pan(step, where).each_run([&](coin_number first, coin_number last) {
      pan.push_back({static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last)});
    });
  }
}

/// `after` and `pans` are shared by all the nodes, of which there may be millions.
void each_node_from(const decision_tree<>& tree, tree_link at, reading_list& after, listed_weighing& pans,
                    const node_visitor& visit) {
  using enum tree_node::kind;
  if (at.to() == tree_link::kind::impossible) return;
  if (!at.is_step()) return visit({after, at.to() == tree_link::kind::open ? open : end, pans});
  copy_pans(tree, at.step(), pans);
  visit({after, step, pans});
  for (int reading = tree.widest_reading(); reading >= -tree.widest_reading(); --reading) {
    after.push_back(reading);
    each_node_from(tree, tree.after(at.step(), reading), after, pans, visit);
    after.pop_back();
  }
}

}  // namespace

std::optional<listed_weighing> named_strategy::next(const outcome& seen) const {
  const tree_link at = tree.after(seen);
  if (!at.is_step()) return std::nullopt;
  listed_weighing pans;
  copy_pans(tree, at.step(), pans);
  return pans;
}

conclusion named_strategy::decode(const outcome& seen) const {
  const tree_link end = tree.end_of(seen);
  if (end.to() != tree_link::kind::answer) return {};
  std::vector<made_weighing> made;
  for (tree_link at = tree.root(); question.asked.correct_errors > 0 && at.is_step();) {
    const int reading = seen.reading(static_cast<int>(made.size()));
    made.push_back({{}, reading});
    copy_pans(tree, at.step(), made.back().pans);
    at = tree.after(at.step(), reading);
  }
  return question.despite(question.conclusion_of(end.value()), made);
}

void named_strategy::each_node(const node_visitor& visit) const {
  reading_list after;
  listed_weighing pans;
  each_node_from(tree, tree.root(), after, pans, visit);
}

bool named_strategy::is_proven_shortest() const {
  if (at_least) return weighings <= *at_least;
  if (weighings <= (log.empty() ? question.counting_bound() : 0)) return true;
  const case_list cases = question.cases();
  return is_proven_too_few(cases, position_after(cases, log), weighings - 1);
}

position position_after(const case_list& cases, const std::vector<listed_weighing>& log) {
  position now = position::at_start(cases);
  for (const listed_weighing& made : log)
    now = now.after(cases, as_range(made.left), as_range(made.right),
                    outcome{made.seen.value_or(tilt::level)}.reading(0));
  return now;
}

}  // namespace counterfeit::generator
