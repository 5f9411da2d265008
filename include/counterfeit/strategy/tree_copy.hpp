#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/decision_tree.hpp>
#include <counterfeit/strategy/loaded_scale.hpp>

namespace counterfeit::detail {

/// Where a copy of a tree ends.
enum class copied : std::uint8_t {
  until_settled,     ///< and without the steps that tell the cases nothing
  until_impossible,  ///< so a plan keeps all its weighings
  as_written         ///< as far as any case goes, with what it states at its ends
};

/// Copies the part of a tree that some cases reach, with just the branches that they need. The tree may be
/// for a harder problem, and may lead to one step in several ways.
class tree_copy {
public:
  constexpr tree_copy(const decision_tree<>& original, const case_list& cases,
                      copied how = copied::until_settled)
      : original_{original}, cases_{cases}, how_{how}, own_{cases}, scale_{cases.problem()} {}

  [[nodiscard]] constexpr decision_tree<> tree_for(const model::open_cases& open) && {
    own_.set_root(follow(original_.root(), open));
    return std::move(own_);
  }

private:
  [[nodiscard]] constexpr bool ends_with(const model::open_cases& open) const noexcept {
    const model::standing found = model::standing_of(cases_, open);
    return how_ == copied::until_settled
               ? found != model::standing::undecided
               : how_ == copied::until_impossible && found == model::standing::impossible;
  }

  /// A balance shows only the sign of what a difference scale reads. What a tree does not say stays open.
  [[nodiscard]] constexpr tree_link original_after(std::size_t step, std::int64_t reading) const noexcept {
    if (const std::int64_t widest = original_.widest_reading(); widest >= 0)
      return original_.after(step, std::clamp(reading, -widest, widest));
    const bool is_said = original_.has_branch(step, reading) || original_.has_branch(step, stray_reading);
    return is_said ? original_.after(step, reading) : tree_link{tree_link::kind::open, 0};
  }

  /// The reading that all the cases give, if a step may be left out for that; else `stray_reading`.
  [[nodiscard]] constexpr std::int64_t only_reading(const model::open_cases& open,
                                                    const std::int32_t* loads) const {
    const auto truth = [&](model::open_case each) { return model::reading_of(cases_, each.index, loads); };
    const auto is_alike = [&](model::open_case each) { return truth(each) == truth(open[0]); };
    return how_ == copied::until_settled && std::all_of(open.begin(), open.end(), is_alike) ? truth(open[0])
                                                                                            : stray_reading;
  }

  /// A file may have only numbers for readings, and then has the branch for all the others under some that no
  /// case gives: 1 and 2, say, where the true readings are 0 and -1. Each of those gets the stray cases. The
  /// highest, which is returned, also stands for every reading that has no branch.
  constexpr std::int64_t add_numbered_strays(std::size_t step, model::branch_list& into) const {
    stack<std::int64_t>& readings = into.readings;
    if (how_ != copied::as_written || readings.size() == 0 || readings.end()[-1] != stray_reading)
      return stray_reading;
    bool has_highest = original_.has_branch(step, stray_reading);
    std::int64_t highest = stray_reading;
    for (std::size_t branch = original_.branches(step).size(); branch-- > 0;) {
      const std::int64_t reading = original_.reading_at(step, branch);
      const auto place = std::lower_bound(readings.begin(), readings.end(), reading) - readings.begin();
      if (readings.begin()[place] == reading) continue;
      if (!std::exchange(has_highest, true)) {
        highest = reading;
        continue;
      }
      readings.push_back(reading);
      into.cases.push_back(into.cases.end()[-1]);
      std::rotate(readings.begin() + place, readings.end() - 1, readings.end());
      std::rotate(into.cases.begin() + place, into.cases.end() - 1, into.cases.end());
    }
    return highest;
  }

  constexpr tree_link follow(tree_link from, const model::open_cases& open) {
    if (!from.is_step() || ends_with(open))
      return how_ == copied::as_written ? from : tree_link{tree_link::kind::open, 0};
    const std::size_t step = from.step();
    model::branch_list branches;
    std::int64_t only = stray_reading;
    scale_.with(original_.weighing(step), [&](const std::int32_t* loads) {
      only = only_reading(open, loads);
      model::split(cases_, open, loads, branches);
    });
    if (only != stray_reading) return follow(original_after(step, only), open);

    const std::int64_t for_strays = add_numbered_strays(step, branches);
    const tree_link added = own_.add_step(original_.weighing(step));
    own_.list_branches(added.step(), branches.readings);
    for (std::size_t at = branches.cases.size(); at-- > 0;) {
      const std::int64_t reading = branches.readings[at];
      own_.set(
          added.step(), reading,
          follow(original_after(step, reading == stray_reading ? for_strays : reading), branches.cases[at]));
    }
    return added;
  }

  const decision_tree<>& original_;
  const case_list& cases_;
  copied how_;
  decision_tree<> own_;
  loaded_scale scale_;
};

}  // namespace counterfeit::detail
