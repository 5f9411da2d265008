#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/suspects.hpp>
#include <counterfeit/strategy/search/volume.hpp>

namespace counterfeit::detail {

/// Where each open case goes in a weighing that is being tried out, and the volume that this gives each
/// branch. Branches are numbered from 0, lowest true reading first.
class trial_branches {
public:
  /// Starts with nothing on the scale, so every case reads level.
  constexpr void start(const case_list& cases, const model::open_cases& open, const volume_rule& rule) {
    middle_ = cases.largest_reading();
    count_ = 2 * middle_ + 1;
    shares_answers_ = cases.shares_answers();
    room_ = rule.room;
    cases_.clear();
    cases_.resize(open.size());
    const answer_volume total = shares_answers_ ? list_answers(cases, open, rule) : list_cases(open, rule);
    for (int branch = 0; branch != count_; ++branch) volumes_[branch] = total.in_each;
    volumes_[middle_] += movable_ = total.more_if_true;
    even_share_ = total.in_each + (movable_ + count_ - 1) / count_;
    even_share_ = even_share_ > rule.least_fullest ? even_share_ : rule.least_fullest;
  }

  /// Moves the cases of a coin that has gone `shift` sides to the left. An answer counts once in each branch
  /// that any of its cases is in.
  constexpr void move(const slice<const appearance>& coin, int shift) noexcept {
    for (const appearance* each = coin.first; each != coin.past_last; ++each) {
      weighed_case& moved = cases_[each->place];
      const int from = branch_of(moved.sum);
      const int to = branch_of(moved.sum += shift * each->offset);
      if (from == to || moved.volume == 0) continue;
      std::uint32_t* const cases_in = shares_answers_ ? &counts_[first_counts_[each->place]] : nullptr;
      if (!shares_answers_ || --cases_in[from] == 0) volumes_[from] -= moved.volume;
      if (!shares_answers_ || ++cases_in[to] == 1) volumes_[to] += moved.volume;
    }
  }

  /// The same for three branches and an answer to each case, with no jumps. The search spends most of its
  /// time here: a range-based loop would take 8% more of clang's steps, and `cases_[]` in the loop 10% more.
  constexpr void move_plainly(const slice<const appearance>& coin, int shift) noexcept {
    weighed_case* const cases = cases_.begin();
    std::int64_t to_left = 0;
    std::int64_t to_right = 0;
    for (const appearance* each = coin.first; each != coin.past_last; ++each) {
      const auto [before, volume] = cases[each->place];
      const int after = cases[each->place].sum += shift * each->offset;
      to_left += volume * (static_cast<int>(after > 0) - static_cast<int>(before > 0));
      to_right += volume * (static_cast<int>(after < 0) - static_cast<int>(before < 0));
    }
    volumes_[0] += to_right;
    volumes_[1] -= to_left + to_right;
    volumes_[2] += to_left;
  }

  [[nodiscard]] constexpr int count() const noexcept { return count_; }
  [[nodiscard]] constexpr bool shares_answers() const noexcept { return shares_answers_; }

  /// As in the `volume_rule`.
  [[nodiscard]] constexpr std::int64_t room() const noexcept { return room_; }

  /// The volume that the pans can send to one branch or another.
  [[nodiscard]] constexpr std::int64_t movable() const noexcept { return movable_; }

  /// The least volume that the fullest branch of any weighing can have.
  [[nodiscard]] constexpr std::int64_t even_share() const noexcept { return even_share_; }

  /// The volume of the branch of a reading. One that no case gives has less than any other.
  [[nodiscard]] constexpr std::int64_t volume_after(int reading) const noexcept {
    return reading < -middle_ || reading > middle_ ? 0 : volumes_[reading + middle_];
  }

  /// With `std::max_element`, a search would take 4% more of clang's steps.
  [[nodiscard]] constexpr std::int64_t fullest() const noexcept {
    std::int64_t most = volumes_[0] > volumes_[1] ? volumes_[0] : volumes_[1];
    for (int branch = 2; branch != count_; ++branch) most = volumes_[branch] > most ? volumes_[branch] : most;
    return most;
  }

  /// The volume that is past `limit`, in all the branches together.
  [[nodiscard]] constexpr std::int64_t volume_past(std::int64_t limit) const noexcept {
    std::int64_t total = 0;
    for (int branch = 0; branch != count_; ++branch)
      total += volumes_[branch] > limit ? volumes_[branch] - limit : 0;
    return total;
  }

  /// Whether some two cases give different readings.
  [[nodiscard]] constexpr bool tell_anything() const noexcept {
    const int first = branch_of(cases_[0].sum);
    for (const weighed_case& each : cases_)
      if (branch_of(each.sum) != first) return true;
    return false;
  }

  /// Whether the open case at `place` would give another reading if left minus right changed by this much.
  [[nodiscard]] constexpr bool would_read_otherwise(std::uint32_t place, int change) const noexcept {
    const int sum = cases_[place].sum;
    return branch_of(sum) != branch_of(sum + change);
  }

private:
  struct weighed_case {
    std::int32_t sum;     ///< left minus right
    std::int32_t volume;  ///< that goes with it to the branch of its true reading
  };

  [[nodiscard]] constexpr int branch_of(int sum) const noexcept {
    return (sum > middle_ ? middle_ : sum < -middle_ ? -middle_ : sum) + middle_;
  }

  /// For cases that each have their own answer. Returns the volume of them all.
  constexpr answer_volume list_cases(const model::open_cases& open, const volume_rule& rule) noexcept {
    answer_volume total{0, 0};
    for (weighed_case* next = cases_.begin(); const model::open_case each : open) {
      const auto [in_each, more_if_true] = rule.by_spare[each.spare];
      total = {total.in_each + in_each, total.more_if_true + more_if_true};
      *next++ = {0, static_cast<std::int32_t>(more_if_true)};
    }
    return total;
  }

  /// The same where they share answers. Only an answer's cases that can spare the most decide its volume.
  constexpr answer_volume list_answers(const case_list& cases, const model::open_cases& open,
                                       const volume_rule& rule) {
    answer_volume total{0, 0};
    weighed_case* next = cases_.begin();
    counts_.clear();
    first_counts_.clear();
    for (const model::open_case *first = open.begin(), *end = first; first != open.end(); first = end) {
      end = model::end_of_answer(cases, first, open.end());
      const int spare = model::most_spare(first, end);
      const auto [in_each, more_if_true] = rule.by_spare[spare];
      total = {total.in_each + in_each, total.more_if_true + more_if_true};

      const auto first_count = static_cast<std::uint32_t>(counts_.size());
      std::uint32_t deciding = 0;
      for (const model::open_case* each = first; each != end; ++each) {
        *next++ = {0, each->spare == spare ? static_cast<std::int32_t>(more_if_true) : 0};
        deciding += each->spare == spare ? 1 : 0;
        first_counts_.push_back(first_count);
      }
      for (int branch = 0; branch != count_; ++branch) counts_.push_back(branch == middle_ ? deciding : 0);
    }
    return total;
  }

  list<weighed_case> cases_;
  std::int64_t volumes_[2 * case_list::largest_difference + 1]{};
  std::int64_t room_ = 0;
  std::int64_t movable_ = 0;
  std::int64_t even_share_ = 0;
  int middle_ = 1;  // the branch of a level reading
  int count_ = 3;

  bool shares_answers_ = false;
  list<std::uint32_t> counts_;        // for each answer and branch, its deciding cases there
  list<std::uint32_t> first_counts_;  // for each case, where those of its answer start
};

}  // namespace counterfeit::detail
