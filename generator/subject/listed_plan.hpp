#pragma once

#include <functional>
#include <span>

#include "subject/course.hpp"

namespace counterfeit::generator {

/// A fixed plan for one pan, or for a puzzle. It weighs every case, and keeps them in the order of their
/// outcomes. On a balance that errs, a case is there once for each *way* to read it.
class listed_plan final : public course {
public:
  using some_cases = std::span<const model::open_case>;

  /// The most cases times weighings.
  static constexpr std::uint64_t most_readings = std::uint64_t{1} << 25U;

  /// Refuses a plan that is past that.
  listed_plan(const question& posed, std::vector<listed_weighing> pans);

  [[nodiscard]] int weighings() const override { return static_cast<int>(pans_.size()); }
  [[nodiscard]] const listed_weighing& weighing_after(const reading_list& seen) const override {
    return pans_[seen.size()];
  }
  [[nodiscard]] coin_number coins_after(const reading_list& seen) const override {
    return sizes_[seen.size()];
  }
  [[nodiscard]] reading_list branches_after(const reading_list& seen) const override;

  [[nodiscard]] conclusion conclusion_after(const reading_list& seen, const question& posed) const override;

  [[nodiscard]] const case_list& cases() const { return cases_; }

  /// Visits each outcome that several answers share, while `visit` returns true. The plan is sound if there
  /// is none.
  void each_shared_outcome(const std::function<bool(const reading_list&, some_cases)>& visit) const;

private:
  /// Adds the ways that are those so far, but for a wrong reading in this weighing.
  void add_misreadings(std::size_t weighing);
  void sort_by_outcome();

  [[nodiscard]] std::span<const std::int64_t> outcome_of(std::size_t way) const;

  /// `listed` must be in `order_`.
  [[nodiscard]] std::span<const std::int64_t> outcome_of(const model::open_case& listed) const;

  /// The cases whose outcomes start with these readings.
  [[nodiscard]] some_cases cases_after(std::span<const std::int64_t> seen) const;

  [[nodiscard]] model::standing standing_of(some_cases some) const;

  case_list cases_;
  std::vector<listed_weighing> pans_;
  std::vector<coin_number> sizes_;
  std::vector<std::int64_t> readings_;   // way after way
  std::vector<model::open_case> order_;  // highest outcome first, and then by answer
  std::vector<std::uint32_t> ways_;      // the way of each of those
};

}  // namespace counterfeit::generator
