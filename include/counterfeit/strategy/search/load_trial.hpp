#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/proposer.hpp>
#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// A `trial` where the readings are many: a load for each suspect, and the sum that each open case gives.
class load_trial {
public:
  work_meter work;

  /// Starts with every coin off the scale. `scratch` has room for a number for every coin.
  constexpr void start(const case_list& cases, const position_view& now, std::uint32_t* scratch) {
    among_.gather(cases, now, scratch);
    pans_.start(cases.problem(), among_.size());
    loads_.assign(among_.size(), 0);
    sums_.assign(now.open.size(), 0);
    coins_ = 0;
    work.count += now.open.size() * cases.width();
  }

  constexpr void put(std::size_t suspect, std::int32_t load) noexcept {
    const std::int32_t before = loads_[suspect];
    if (load == before) return;
    std::int64_t* const sums = sums_.begin();
    const slice<const appearance>& moved = among_[suspect].appearances;
    for (const appearance each : moved) sums[each.place] += std::int64_t{load - before} * each.offset;
    coins_ += (load < 0 ? -load : load) - (before < 0 ? -before : before);
    loads_[suspect] = load;
    work.count += moved.size() / 4 + 1;
  }

  [[nodiscard]] constexpr const suspects& among() const noexcept { return among_; }
  [[nodiscard]] constexpr const list<std::int32_t>& loads() const noexcept { return loads_; }
  [[nodiscard]] constexpr const list<std::int64_t>& sums() const noexcept { return sums_; }

  /// How many are on the scale.
  [[nodiscard]] constexpr std::uint64_t coins() const noexcept { return static_cast<std::uint64_t>(coins_); }

  /// Only for what two pans can hold: `put` does not change them.
  [[nodiscard]] constexpr const trial_pans& pans() const noexcept { return pans_; }

private:
  suspects among_;
  trial_pans pans_;
  list<std::int32_t> loads_;
  list<std::int64_t> sums_;
  std::int64_t coins_ = 0;
};

/// Takes every coin off the scale, and returns the suspects: in their own order, or in a random one.
[[nodiscard]] constexpr list<std::size_t> empty_in_order(load_trial& weighing, random_numbers& random,
                                                         bool is_shuffled) {
  list<std::size_t> order;
  for (std::size_t at = 0; at != weighing.among().size(); ++at) {
    weighing.put(at, 0);
    order.push_back(at);
    if (is_shuffled) std::swap(order[at], order[random.below(at + 1)]);
  }
  return order;
}

/// A case that can spare wrong readings stays open for longer, so it counts for more.
[[nodiscard]] constexpr std::int64_t weight_by_spare(std::int64_t spare) noexcept {
  return (1 + spare) * (1 + spare);
}

/// Lists such trials in a ranking. It numbers their branches as they come, and leaves out a weighing that
/// tells nothing, that a display cannot be trusted with, or that has more answers in a branch than there is
/// room for.
class load_lister {
public:
  constexpr void start(const case_list& cases, const model::open_cases& open, std::uint64_t room,
                       ranking<std::int32_t>& ranked) {
    cases_ = &cases;
    open_ = &open;
    room_ = room;
    ranked_ = &ranked;
    branch_of_.resize(open.size());
    for (mask_ = 1; mask_ < 2 * open.size();) mask_ = 2 * mask_ + 1;
    if (slots_.size() <= mask_) slots_.assign(mask_ + 1, {0, 0, 0, 0, 0});
    for (int spare = 0; spare <= cases.problem().errors(); ++spare)
      ranked.set_weights(spare, {weight_by_spare(spare), weight_by_spare(spare)}, {});
  }

  /// Returns whether it parts all the answers.
  constexpr bool offer(load_trial& weighing) {
    constexpr std::uint64_t work_of_an_entry = 30;
    const std::int64_t* const sums = weighing.sums().begin();
    const model::open_case* const open = open_->begin();
    case_sorting sorted{0, 0, weighing.coins()};
    ++round_;
    for (std::size_t place = 0, cases = open_->size(); place != cases; ++place, weighing.work.count += 2) {
      slot& own = slot_of(sums[place]);
      const std::uint32_t answer = cases_->answer_of(open[place].index);
      if (own.round != round_)
        own = {sums[place], round_, static_cast<std::uint32_t>(sorted.branches++), answer, 1};
      if (own.last_answer != answer && ++own.answers > room_) return false;
      own.last_answer = answer;
      sorted.partition = (sorted.partition + (branch_of_[place] = own.branch)) * odd_factor;
    }
    if (sorted.branches == 1 || (cases_->problem().offset != 0 && !is_certain(weighing, sorted.branches)))
      return false;
    weighing.work.count += work_of_an_entry;
    return ranked_->add(*cases_, *open_, branch_of_.begin(), sorted, weighing.loads().begin());
  }

private:
  /// The branch of a reading. Slots are never cleared, since most weighings are refused after a few cases.
  struct slot {
    std::int64_t reading;
    std::uint64_t round;  ///< it is free unless this is the current one
    std::uint32_t branch;
    std::uint32_t last_answer;
    std::uint32_t answers;
  };

  constexpr bool is_certain(load_trial& weighing, std::size_t branches) {
    readings_.resize(branches);
    for (std::size_t place = 0; place != open_->size(); ++place)
      readings_[branch_of_[place]] = weighing.sums()[place];
    std::sort(readings_.begin(), readings_.end());
    weighing.work.count += 10 * branches;
    return display{cases_->problem(), weighing.coins()}.trouble_with(readings_) == pan_trouble::none;
  }

  constexpr slot& slot_of(std::int64_t reading) noexcept {
    slot* const slots = slots_.begin();
    auto at = static_cast<std::size_t>(static_cast<std::uint64_t>(reading) * odd_factor >> 32U & mask_);
    while (slots[at].round == round_ && slots[at].reading != reading) at = (at + 1) & mask_;
    return slots[at];
  }

  const case_list* cases_ = nullptr;
  const model::open_cases* open_ = nullptr;
  ranking<std::int32_t>* ranked_ = nullptr;
  std::uint64_t room_ = 0;
  list<slot> slots_;
  std::size_t mask_ = 0;
  std::uint64_t round_ = 0;
  list<std::uint32_t> branch_of_;  // each open case
  list<std::int64_t> readings_;
};

}  // namespace counterfeit::detail
