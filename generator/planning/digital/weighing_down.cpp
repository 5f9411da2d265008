#include "planning/digital/weighing_down.hpp"

#include <algorithm>

#include <counterfeit/strategy/walk.hpp>
#include <counterfeit/words/faults.hpp>

#include "base/decimal.hpp"
#include "planning/causes.hpp"
#include "subject/scale_load.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

class digital_walk {
public:
  digital_tree reached;

  digital_walk(const digital_tree& tree, const question& posed, const case_list& cases,
               const fault_report& report)
      : tree_{tree}, posed_{posed}, cases_{cases}, report_{report}, load_{cases} {}

  tree_link follow(tree_link from, const model::open_cases& open) {
    if (!from.is_step()) return end_at(from, open);
    const digital_tree::step& step = tree_.steps[from.step()];
    if (const branch_fault found = fault_in_pan(step.pan, posed_.asked);
        found.kind != branch_fault_kind::none)
      note(found);
    const tree_link added = reached.add(step.pan);
    std::map<std::int64_t, model::open_cases> branches = load_.put(step.pan).split(open);
    const std::int64_t takes_strays = add_branches_of_strays(step, branches);
    for (auto branch = branches.rbegin(); branch != branches.rend() && goes_on_; ++branch) {
      const std::int64_t reading = after_.emplace_back(branch->first);
      auto written = step.branches.find(reading == stray_reading ? takes_strays : reading);
      if (written == step.branches.end()) written = step.branches.find(stray_reading);
      const tree_link next =
          follow(written == step.branches.end() ? tree_link{tree_link::kind::open, 0} : written->second,
                 branch->second);
      reached.steps[added.step()].branches.emplace(reading, next);
      after_.pop_back();
    }
    return added;
  }

private:
  /// JSON has only numbers for readings, so `strays::as_numbers` writes the branch for all others under some
  /// that no case gives: 1 and 2, say, where the true readings are 0 and -1. This reads that back. Each such
  /// branch gets the stray cases, and the highest, which is returned, also stands for every reading that has
  /// none.
  static std::int64_t add_branches_of_strays(const digital_tree::step& step,
                                             std::map<std::int64_t, model::open_cases>& branches) {
    std::optional<std::int64_t> highest;
    for (auto each = step.branches.rbegin(); each != step.branches.rend() && branches.contains(stray_reading);
         ++each) {
      if (!highest && (each->first == stray_reading || !branches.contains(each->first)))
        highest = each->first;
      else
        branches.try_emplace(each->first, branches.at(stray_reading));
    }
    return highest.value_or(stray_reading);
  }

  tree_link end_at(tree_link stated, const model::open_cases& open) {
    const model::standing found = model::standing_of(cases_, open);
    if (found == model::standing::undecided) {
      note(undecided_among(cases_, open));
      return {tree_link::kind::open, 0};
    }
    // A case with too many wrong readings may be called impossible, but never something that it is not.
    if (stated.to() == tree_link::kind::answer ||
        (stated.to() == tree_link::kind::impossible && found == model::standing::settled))
      require_true(stated, open);
    if (found == model::standing::impossible) return {tree_link::kind::impossible, 0};
    return {tree_link::kind::answer, posed_.end_for(cases_, open)};
  }

  void require_true(tree_link stated, const model::open_cases& open) {
    const conclusion said =
        stated.to() == tree_link::kind::answer ? posed_.conclusion_of(stated.value()) : conclusion{};
    for (const model::open_case each : open) {
      const verdict truth = posed_.puzzle ? verdict::impossible() : cases_.verdict_of(each.index);
      if (said.answer ? said.answer->number == cases_.answer_of(each.index)
                      : detail::is_true_of(said.fakes, truth))
        continue;
      return note({.kind = branch_fault_kind::wrong_verdict,
                   .stated = said.fakes,
                   .first = truth,
                   .stated_answer = stated.to() == tree_link::kind::answer ? stated.value() + 1 : 0,
                   .first_case = each.index});
    }
  }

  void note(const branch_fault& found) { goes_on_ = goes_on_ && report_(found, after_); }

  const digital_tree& tree_;
  const question& posed_;
  const case_list& cases_;
  const fault_report& report_;
  scale_load load_;
  reading_list after_;
  bool goes_on_ = true;
};

}  // namespace

branch_fault fault_in_pan(const listed_weighing& pan, const problem& asked) {
  using enum branch_fault_kind;
  for (std::size_t run = 0; run != pan.left.size(); ++run) {
    const auto [first, last] = pan.left[run];
    if (last > asked.coins) return {.kind = unknown_coin, .coin = last};
    if (run != 0 && first <= pan.left[run - 1].last) return {.kind = coin_used_twice, .coin = first};
    if (pan.count_in(run) > asked.bag_size)
      return {.kind = overfull_pans, .coin = first, .left = pan.count_in(run)};
  }
  if (coins_on_pan(pan) > asked.most_on_pan()) return {.kind = overfull_pans, .left = coins_on_pan(pan)};
  return {};
}

std::string pan_fault_words(const branch_fault& found, const problem& asked, const coin_names& names) {
  if (found.kind != branch_fault_kind::overfull_pans)
    return words::phrase([&](auto& out) { words::write_what_is_wrong(out, found, names); });
  if (found.coin != 0)
    return fmt::format(", the weighing takes {} coins from bag {}, and --bag-size allows {}", found.left,
                       names[found.coin], asked.bag_size);
  return fmt::format(", the pan has {} coins, {} {}", found.left,
                     asked.pan_holds(found.left) ? "whose tolerances could hide a fake; it takes at most"
                                                 : "and the pan limit is",
                     asked.pan_holds(found.left) ? asked.most_on_pan() : asked.pan_limit);
}

branch_fault undecided_among(const case_list& cases, std::span<const model::open_case> open) {
  return detail::undecided_among(cases, open.data(), open.data() + open.size());
}

digital_tree weighed_down(const digital_tree& tree, const question& posed, const case_list& cases,
                          const model::open_cases& open, const fault_report& report) {
  digital_walk walk{tree, posed, cases, report};
  walk.reached.root = walk.follow(tree.root, open);
  return std::move(walk.reached);
}

model::open_cases open_after(const question& posed, const case_list& cases,
                             const std::vector<listed_weighing>& log) {
  model::open_cases open = model::all_open(cases);
  scale_load load{cases};
  for (const listed_weighing& made : log) open = load.put(made).open_after(open, posed.reading_in(made));
  return open;
}

void require_displayable(const question& posed) {
  const problem& asked = posed.asked;
  if (asked.has_display() && asked.weight == 0 && !posed.puzzle)
    refuse("--offset needs --weight, which is what a genuine coin weighs");
  std::int32_t offsets = 1;
  for (std::size_t index = 0; posed.puzzle && index != posed.puzzle->puzzle().cases(); ++index)
    for (const std::int32_t weight : posed.puzzle->puzzle().weights_of(index))
      offsets = std::max(offsets, std::abs(weight));
  const coin_number fullest =
      std::min(detail::capped_product(asked.coins, asked.bag_size), asked.most_on_pan());
  const bool can_show = asked.has_display()
                            ? display::can_show(asked, fullest, static_cast<std::uint64_t>(offsets))
                            : !posed.puzzle || display::can_show({.offset = decimal_unit}, fullest,
                                                                 static_cast<std::uint64_t>(offsets));
  if (!can_show) fail_with(obstacle::display_too_large, asked);
}

}  // namespace counterfeit::generator
