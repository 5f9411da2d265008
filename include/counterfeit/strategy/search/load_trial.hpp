#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/strategy/search/trial.hpp>

namespace counterfeit::detail {

/// The ranked search's `trial`, on any scale: a load for each suspect, and the sum that each open case gives.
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
    work.count += moved.size() / 3 + 1;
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
[[nodiscard]] constexpr std::int32_t weight_by_spare(std::int32_t spare) noexcept {
  return (1 + spare) * (1 + spare);
}

}  // namespace counterfeit::detail
