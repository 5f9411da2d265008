#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/decode/look_up.hpp>
#include <counterfeit/detail/list.hpp>
#include <counterfeit/problem/cases.hpp>
#include <counterfeit/problem/obstacle.hpp>

namespace counterfeit::detail {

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
    if (!each_case(plan, [&](const imbalance& readings, std::uint64_t code) {
          return index.insert(plan, readings, code) == code;
        }))
      fail(ambiguous);
    return index;
  }

  /// Returns `code`, or the code of an earlier case with the same readings.
  template <class Plan>
  constexpr std::uint64_t insert(const Plan& plan, const imbalance& readings, std::uint64_t code) {
    const std::uint64_t hashed = hash(readings);
    slot& found = slots_[place_of(plan, readings, hashed)];
    if (found.code == 0) found = {static_cast<std::uint32_t>(hashed), static_cast<std::uint32_t>(code)};
    return found.code;
  }

  /// The code of the case with exactly these readings, or the impossible one.
  template <class Plan>
  [[nodiscard]] constexpr std::uint64_t find(const Plan& plan, const imbalance& readings) const {
    return slots_[place_of(plan, readings, hash(readings))].code;
  }

  /// Looks up each misreading or scans the cases, whichever are fewer.
  template <class Plan>
  [[nodiscard]] constexpr verdict verdict_of(const Plan& plan, const imbalance& seen) const {
    const int errors = plan.problem().correct_errors;
    if (errors == 0) return verdict_for(plan, find(plan, seen), seen);
    if (seen != imbalance::of(seen.signs())) return verdict::impossible();
    if (case_count(plan.problem()) < misreadings(plan.weighings(), errors).count())
      return only_fit(plan, seen);
    std::uint64_t code = codebook::impossible_code;
    each_word_near(seen.signs(), plan.weighings(), errors, [&](ternary near) {
      return (code = find(plan, imbalance::of(near))) == codebook::impossible_code;
    });
    return verdict_for(plan, code, seen);
  }

private:
  struct slot {
    std::uint32_t tag;
    std::uint32_t code;  // fits: the largest code is below 256 times the number of cases
  };

  [[nodiscard]] static constexpr std::uint64_t hash(const imbalance& readings) noexcept {
    return (readings.bit0 * 0x9e3779b97f4a7c15U + readings.bit1 * 0xbf58476d1ce4e5b9U +
            readings.bit2 * 0x94d049bb133111ebU + readings.negative * 0xd6e8feb86659fd93U);
  }

  template <class Plan>
  [[nodiscard]] constexpr std::size_t place_of(const Plan& plan, const imbalance& readings,
                                               std::uint64_t hashed) const {
    auto at = static_cast<std::size_t>(hashed >> 38U) & mask_;
    for (const slot* all = slots_.begin(); all[at].code != 0; at = (at + 1) & mask_)
      if (all[at].tag == static_cast<std::uint32_t>(hashed) &&
          readings_of(plan, codebook{plan.problem()}.verdict_of(all[at].code)) == readings)
        break;
    return at;
  }

  list<slot, Slots> slots_;
  std::size_t mask_ = 0;
};

}  // namespace counterfeit::detail
