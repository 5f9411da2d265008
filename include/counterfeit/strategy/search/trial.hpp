#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/branches.hpp>
#include <counterfeit/strategy/search/pans.hpp>
#include <counterfeit/strategy/search/suspects.hpp>

namespace counterfeit::detail {

/// Work that a search has yet to take off its budget. The unit is one case looked at.
struct work_meter {
  std::uint64_t count = 0;

  /// Starts again from 0.
  [[nodiscard]] constexpr std::uint64_t collect() noexcept { return std::exchange(count, 0); }
};

/// A weighing that is being tried out. It keeps its branches in step with its pans, so moving a coin costs
/// only as much as the cases that it appears in.
class trial {
public:
  work_meter work;

  /// Starts with every coin off the scale. `scratch` has room for a number for every coin.
  constexpr void start(const case_list& cases, const position_view& now, const volume_rule& rule,
                       std::uint32_t* scratch) {
    among_.gather(cases, now, scratch);
    pans_.start(cases.problem(), among_.size());
    branches_.start(cases, now.open, rule);
    is_plain_ = branches_.count() == 3 && !cases.shares_answers();
    first_suspect_ = among_.begin();
    work.count += now.open.size() + among_.size();
  }

  /// Moves a suspect to the left pan for 1, to the right for -1, or off for 0.
  constexpr void put(std::size_t index, int side) noexcept {
    const int shift = pans_.put(index, side);
    if (shift == 0) return;
    // With `among_[index]` and `moved.size()`, a search would take 5% more of clang's steps.
    const slice<const appearance>& moved = first_suspect_[index].appearances;
    work.count += static_cast<std::uint64_t>(moved.past_last - moved.first);
    if (is_plain_)
      branches_.move_plainly(moved, shift);
    else
      branches_.move(moved, shift);
  }

  [[nodiscard]] constexpr const suspects& among() const noexcept { return among_; }
  [[nodiscard]] constexpr const trial_pans& pans() const noexcept { return pans_; }
  [[nodiscard]] constexpr const trial_branches& branches() const noexcept { return branches_; }

private:
  suspects among_;
  trial_pans pans_;
  trial_branches branches_;
  const suspect* first_suspect_ = nullptr;
  bool is_plain_ = true;  // there are three branches, and each case has its own answer
};

}  // namespace counterfeit::detail
