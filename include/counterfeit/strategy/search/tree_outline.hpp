#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/add_step.hpp>
#include <counterfeit/support/slice.hpp>

namespace counterfeit::detail {

/// A tree that has no names for its coins: each step knows its suspects only by their places in a list. So
/// one step serves all the positions that are the same but for names, and their cases need not be weighed.
class tree_outline {
public:
  /// In place of the number of a step.
  static constexpr std::uint32_t tree_ends = ~std::uint32_t{0};

  explicit constexpr tree_outline(const case_list& cases) : cases_{cases} {}

  [[nodiscard]] constexpr std::size_t steps() const noexcept { return steps_.size(); }

  /// Adds a step, with a load for each suspect and with branches that end the tree. The loads must last.
  constexpr void add(slice<const std::int32_t> loads, const list<std::int64_t>& readings) {
    steps_.push_back({loads, branches_.size(), readings.size()});
    for (const std::int64_t reading : readings) branches_.push_back({reading, tree_ends, 0});
  }

  /// Has a branch of a step lead to the `next`. The lists name the suspects of the two steps, each in the
  /// order of its loads, for one position that takes this branch.
  constexpr void link(std::size_t from, std::size_t branch, std::uint32_t next,
                      const list<std::uint32_t>& suspects, const list<std::uint32_t>& next_suspects) {
    outlined_branch& own = branches_[steps_[from].first_branch + branch];
    own = {own.reading, next, static_cast<std::uint32_t>(places_.size())};
    for (std::int32_t place = 0; const std::uint32_t coin : suspects) by_coin_[coin] = place++;
    for (const std::uint32_t coin : next_suspects)
      places_.push_back(static_cast<std::uint32_t>(by_coin_[coin]));
  }

  /// The whole tree, with these suspects at its first step. Its ends have no verdicts yet.
  [[nodiscard]] constexpr decision_tree<> tree_for(const list<std::uint32_t>& suspects) {
    decision_tree<> built{cases_};
    named_ = suspects;
    if (steps() != 0) built.set_root(write_out(built, steps_[0]));
    return built;
  }

private:
  struct outlined_step {
    slice<const std::int32_t> loads;
    std::size_t first_branch;
    std::size_t branches;
  };

  struct outlined_branch {
    std::int64_t reading;
    std::uint32_t next;
    std::uint32_t first_place;  ///< in `places_`
  };

  /// The suspects of the step are the last of `named_`, and it takes them off.
  constexpr tree_link write_out(decision_tree<>& built, const outlined_step& step) {
    const std::size_t first = named_.size() - step.loads.size();
    const bool is_turned = add_pans(built, step, &named_[first]);
    const tree_link added{tree_link::kind::step, built.steps() - 1};
    const outlined_branch* const branches = &branches_[step.first_branch];
    const std::size_t numbers =
        step.branches - (branches[step.branches - 1].reading == stray_reading ? 1 : 0);
    const auto branch_at = [&](std::size_t at) {
      if (!is_turned || at == numbers) return branches[at];
      const outlined_branch opposite = branches[numbers - 1 - at];
      return outlined_branch{-opposite.reading, opposite.next, opposite.first_place};
    };
    readings_.clear();
    for (std::size_t at = 0; !built.has_few_readings() && at != step.branches; ++at)
      readings_.push_back(branch_at(at).reading);
    built.list_branches(added.step(), readings_);
    for (std::size_t at = step.branches; at-- > 0;) {
      const auto [reading, next, first_place] = branch_at(at);
      if (next == tree_ends) continue;
      for (std::size_t each = 0, count = steps_[next].loads.size(); each != count; ++each)
        named_.push_back(named_[first + places_[first_place + each]]);
      built.set(added.step(), reading, write_out(built, steps_[next]));
    }
    named_.resize(first);
    return added;
  }

  /// Fillers go on the right, and between equal pans, the lowest coin goes on the left. Returns whether the
  /// pans were swapped for that.
  constexpr bool add_pans(decision_tree<>& built, const outlined_step& step, const std::uint32_t* suspect) {
    std::int64_t surplus = 0;
    rising_.clear();
    for (const std::int32_t load : step.loads) {
      surplus += by_coin_[*suspect] = load;
      rising_.push_back({*suspect++, 0});
    }
    std::sort(rising_.begin(), rising_.end(),
              [](kinded_coin one, kinded_coin other) { return one.coin < other.coin; });
    std::int64_t lean = surplus;
    for (const kinded_coin* each = rising_.begin(); lean == 0; ++each) lean = by_coin_[each->coin];
    for (std::size_t at = 0; lean < 0 && at != rising_.size(); ++at) by_coin_[rising_[at].coin] *= -1;
    add_step(built, rising_, by_coin_.begin(), static_cast<std::uint32_t>(magnitude_of(surplus)),
             cases_.problem());
    return lean < 0;
  }

  const case_list& cases_;
  list<outlined_step> steps_;
  list<outlined_branch> branches_;  // step after step, each one's lowest reading first
  list<std::uint32_t>
      places_;  // by branch: the place of each of the next step's suspects among those of its own step
  list<std::uint32_t> named_;  // the suspects of each step on the way to the one that is written out

  // These are only scratch.
  list<std::int32_t> by_coin_ = list<std::int32_t>(cases_.problem().coins + 1);
  list<kinded_coin> rising_;
  list<std::int64_t> readings_;
};

}  // namespace counterfeit::detail
