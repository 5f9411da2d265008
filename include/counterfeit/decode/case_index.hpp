#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/decode/look_up.hpp>
#include <counterfeit/model/outcomes.hpp>
#include <counterfeit/problem/obstacle.hpp>
#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// The size of a problem's index: a power of two, of which the cases fill at most two thirds.
[[nodiscard]] constexpr std::size_t index_slots(const problem& asked) {
  if (case_count(asked) > max_listed_cases) refuse(obstacle::too_many_cases);
  return std::bit_ceil(static_cast<std::size_t>(case_count(asked) * 3 / 2 + 1));
}

/// A hash table from readings to the case that gives them, in 8 bytes a slot. It keeps only part of each
/// hash, and weighs a case again to confirm a match, so every member takes the plan that it was filled from.
template <std::size_t Slots = dynamic>
class case_index {
public:
  constexpr case_index() = default;
  explicit constexpr case_index(const problem& asked)
      : slots_(index_slots(asked)), mask_{slots_.size() - 1} {}

  /// Holds every case of a plan, which must be valid.
  template <class Plan>
  [[nodiscard]] static constexpr case_index of(const Plan& plan) {
    case_index index{plan.problem()};
    if (!model::weigh_each_case(plan, [&](const imbalance& readings, std::uint64_t entry) {
          return index.insert(plan, readings, entry) == entry;
        }))
      fail(ambiguous);
    return index;
  }

  /// Adds a case and returns its `entry`. If an earlier case has the same readings, returns that one's
  /// instead.
  template <class Plan>
  constexpr std::uint64_t insert(const Plan& plan, const imbalance& readings, std::uint64_t entry) {
    const std::uint64_t hashed = hash(readings);
    slot& found = slots_[place_of(plan, readings, hashed)];
    if (found.entry == 0) found = {static_cast<std::uint32_t>(hashed), static_cast<std::uint32_t>(entry)};
    return found.entry;
  }

  /// The entry of the case with exactly these readings, or the impossible one.
  template <class Plan>
  [[nodiscard]] constexpr std::uint64_t find(const Plan& plan, const imbalance& readings) const {
    return slots_[place_of(plan, readings, hash(readings))].entry;
  }

  /// The verdict of some readings. Where wrong readings are corrected, it looks up each misreading or scans
  /// the cases, whichever are fewer.
  template <class Plan>
  [[nodiscard]] constexpr verdict verdict_of(const Plan& plan, const imbalance& seen) const {
    const int errors = plan.problem().correct_errors;
    if (errors == 0) return model::verdict_for(plan, find(plan, seen), seen);
    if (seen != imbalance::of(seen.signs())) return verdict::impossible();
    if (case_count(plan.problem()) < model::misreadings(plan.weighings(), errors).count())
      return only_fit(plan, seen);
    std::uint64_t entry = model::numbering::impossible_entry;
    model::each_misreading(seen.signs(), plan.weighings(), errors, [&](ternary misread) {
      entry = find(plan, imbalance::of(misread));
      return entry == model::numbering::impossible_entry;
    });
    return model::verdict_for(plan, entry, seen);
  }

private:
  /// The top bits of a product are its best mixed, and 26 of them number the slots of the largest index.
  static constexpr unsigned unused_hash_bits = 64 - 26;

  struct slot {
    std::uint32_t tag;
    std::uint32_t entry;  // fits: the largest entry is below 256 times the number of cases
  };

  [[nodiscard]] static constexpr std::uint64_t hash(const imbalance& readings) noexcept {
    return (readings.bit0 * 0x9e3779b97f4a7c15U + readings.bit1 * 0xbf58476d1ce4e5b9U +
            readings.bit2 * 0x94d049bb133111ebU + readings.negative * 0xd6e8feb86659fd93U);
  }

  template <class Plan>
  [[nodiscard]] constexpr std::size_t place_of(const Plan& plan, const imbalance& readings,
                                               std::uint64_t hashed) const {
    auto at = static_cast<std::size_t>(hashed >> unused_hash_bits) & mask_;
    for (const slot* all = slots_.begin(); all[at].entry != 0; at = (at + 1) & mask_)
      if (all[at].tag == static_cast<std::uint32_t>(hashed) &&
          model::can_give(plan, model::numbering{plan.problem()}.verdict_of(all[at].entry), readings))
        break;
    return at;
  }

  list<slot, Slots> slots_;
  std::size_t mask_ = 0;
};

}  // namespace counterfeit::detail
