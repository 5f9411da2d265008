#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

#include <counterfeit/model/case_list.hpp>
#include <counterfeit/support/slice.hpp>

// What a list of cases asks of a digital scale.

namespace counterfeit::detail {

/// The largest number that divides every change in a coin's offset from one case to the next.
[[nodiscard]] constexpr std::uint64_t grain_of(const case_list& cases) {
  std::uint64_t grain = 0;
  list<std::int64_t> change;  // by coin
  change.assign(static_cast<std::size_t>(cases.problem().coins) + 1, 0);
  for (std::size_t index = 1; index < cases.size() && grain != 1; ++index) {
    const slice<const coin_offset> both{cases.fakes_of(index - 1), cases.fakes_of(index + 1)};
    for (const coin_offset& each : both)
      change[each.coin] += &each < cases.fakes_of(index) ? -each.offset : each.offset;
    for (const coin_offset each : both)
      grain = std::gcd(grain, magnitude_of(std::exchange(change[each.coin], 0)));
  }
  return std::max<std::uint64_t>(grain, 1);
}

/// `problem::span` for any cases.
[[nodiscard]] constexpr case_span span_of(const case_list& cases) {
  const problem& rules = cases.problem();
  if (cases.is_of_problem() || !rules.has_display()) return rules.span();
  case_span span{grain_of(cases)};
  for (std::size_t index = 0; index != cases.size(); ++index) {
    std::uint64_t all = 0;
    for (const coin_offset each : cases.each_fake_of(index)) {
      const std::uint64_t load = each.offset < 0 && rules.weight != 0 ? 0 : magnitude_of(each.offset);
      span.of_one_coin = std::max(span.of_one_coin, load);
      all += load;
    }
    span.of_one_case = std::max(span.of_one_case, all);
  }
  return span;
}

}  // namespace counterfeit::detail
