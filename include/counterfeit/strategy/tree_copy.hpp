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

  [[nodiscard]] constexpr decision_tree<> tree_for(const model::open_cases& open) {
    own_.set_root(follow(original_.root(), open));
    return std::move(own_);
  }

  /// Whether that tree settles all the cases.
  [[nodiscard]] constexpr bool is_enough() const noexcept { return is_enough_; }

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

  /// Sorts the cases into branches. A file may have only numbers for readings, and then has the branch for
  /// all the others under some that no case gives: 1 and 2, say, where the true readings are 0 and -1. Each
  /// of those gets the stray cases. The highest, which is returned, also stands for every reading that has no
  /// branch.
  constexpr std::int64_t split(std::size_t step, const model::open_cases& open, const std::int32_t* loads,
                               model::branch_list& into) const {
    model::split(cases_, open, loads, into);
    if (how_ != copied::as_written || into.readings.size() == 0 || into.readings.end()[-1] != stray_reading)
      return stray_reading;
    list<std::int64_t> unused;
    for (const std::int64_t reading : original_.listed_readings(step))
      if (reading == stray_reading ||
          !std::binary_search(into.readings.begin(), into.readings.end(), reading))
        unused.push_back(reading);
    // On a display that is not sharp, the band of an unused reading could take what a true one shows.
    if (unused.size() > 1 && cases_.problem().sheet().is_sharp())
      model::split(cases_, open, loads, into, {unused.begin(), unused.end() - 1});
    return unused.size() == 0 ? stray_reading : unused.end()[-1];
  }

  constexpr tree_link follow(tree_link from, model::open_cases open) {
    if (!from.is_step() && model::standing_of(cases_, open) == model::standing::undecided) is_enough_ = false;
    if (!from.is_step() || ends_with(open))
      return how_ == copied::as_written ? from : tree_link{tree_link::kind::open, 0};
    const std::size_t step = from.step();
    model::branch_list branches;
    std::int64_t only = stray_reading;
    std::int64_t for_strays = stray_reading;
    scale_.with(original_.weighing(step), [&](const std::int32_t* loads) {
      only = only_reading(open, loads);
      for_strays = split(step, open, loads, branches);
    });
    if (only != stray_reading) return follow(original_after(step, only), std::move(open));
    open = {};  // or a deep tree would hold its cases at every depth

    const tree_link added = own_.add_step(original_.weighing(step));
    own_.list_branches(added.step(), branches.readings);
    for (std::size_t at = branches.cases.size(); at-- > 0;) {
      const std::int64_t reading = branches.readings[at];
      own_.set(added.step(), reading,
               follow(original_after(step, reading == stray_reading ? for_strays : reading),
                      std::move(branches.cases[at])));
    }
    return added;
  }

  const decision_tree<>& original_;
  const case_list& cases_;
  copied how_;
  decision_tree<> own_;
  loaded_scale scale_;
  bool is_enough_ = true;
};

}  // namespace counterfeit::detail
