#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/rows.hpp>

// Plans for one pan that tell the weight of every coin, however many are off. docs/mathematics.md has the
// proofs.

namespace counterfeit::detail {

/// A coin whose weight is not the same in every case.
struct varying_coin {
  std::uint32_t coin;
  std::int64_t spread;  ///< from its least weight to its greatest, in steps of `grain_of`
};

[[nodiscard]] constexpr list<varying_coin> varying_coins(const case_list& cases) {
  struct range {
    std::int32_t least = INT32_MAX;
    std::int32_t most = INT32_MIN;
    std::size_t cases = 0;  ///< in which it is off
  };
  list<range> ranges(cases.problem().coins + 1);
  for (std::size_t index = 0; index != cases.size(); ++index)
    for (const auto [coin, offset] : cases.each_fake_of(index))
      ranges[coin] = {std::min(ranges[coin].least, offset), std::max(ranges[coin].most, offset),
                      ranges[coin].cases + 1};
  const auto grain = static_cast<std::int64_t>(grain_of(cases));
  list<varying_coin> varying;
  for (std::uint32_t coin = 1; coin != ranges.size(); ++coin) {
    range own = ranges[coin];
    if (own.cases != cases.size())
      own = {std::min<std::int32_t>(own.least, 0), std::max<std::int32_t>(own.most, 0)};
    if (own.least != own.most) varying.push_back({coin, (own.most - own.least) / grain});
  }
  return varying;
}

/// From bags: 1, 2, 4, ... coins, or larger steps for wider spreads, so that a reading has a digit for each.
[[nodiscard]] constexpr load_rows place_value_rows(const row_rules& rules, const list<varying_coin>& coins) {
  load_rows rows;
  std::int64_t count = 0;
  std::int64_t held = 0;
  for (const varying_coin each : coins) {
    if (rows.size() == 0 || count > rules.most_load || held + count > rules.surely_held) {
      if (std::cmp_greater(rows.size(), max_weighings)) break;
      rows.push_back(rules.empty_row());
      count = 1;
      held = 0;
    }
    rows.end()[-1][each.coin] = static_cast<std::int32_t>(count);
    held += count;
    count *= each.spread + 1;
  }
  return rows;
}

/// Adds Lindström's detecting matrix for some coins that each have one of two weights, and returns how many
/// coins its fullest row has. Row `number` brings a coin for each 1 among its binary digits.
constexpr std::int64_t add_detecting_rows(const row_rules& rules, slice<const varying_coin> coins,
                                          load_rows& rows) {
  list<std::uint32_t> numbers;  // of the row that brought each coin
  list<std::uint32_t> lowest;   // the 1s of that, up to the coin's own
  for (std::uint32_t number = 1; numbers.size() < coins.size(); ++number)
    for (std::uint32_t higher = number; higher != 0;) {
      numbers.push_back(number);
      higher &= higher - 1;
      lowest.push_back(number - higher);
    }
  std::int64_t fullest = 0;
  for (std::uint32_t row = 1; row <= numbers.end()[-1]; ++row) {
    load_row loads = rules.empty_row();
    for (std::size_t at = 0; at != coins.size(); ++at)
      if (const std::uint32_t shared = row & numbers[at]; (shared & ~lowest[at]) == 0)
        loads[coins.first[at].coin] = std::popcount(shared) % 2;
    fullest = std::max(fullest, pan_sizes::of(loads).left);
    rows.push_back(std::move(loads));
  }
  return fullest;
}

/// Those matrices for one batch of coins after another, each as large as the pan allows.
[[nodiscard]] constexpr load_rows detecting_rows(const row_rules& rules, const list<varying_coin>& coins) {
  constexpr std::size_t most_coins = 102;  // in `max_weighings`
  load_rows rows;
  for (const varying_coin* first = coins.begin();
       first != coins.end() && std::cmp_less_equal(rows.size(), max_weighings);) {
    const varying_coin* end = first + std::min(static_cast<std::size_t>(coins.end() - first), most_coins);
    const std::size_t before = rows.size();
    while (add_detecting_rows(rules, {first, end}, rows) > rules.surely_held && end != first + 1) {
      rows.resize(before);
      --end;
    }
    first = end;
  }
  return rows;
}

}  // namespace counterfeit::detail
