#pragma once

#include <cstddef>
#include <utility>

#include <counterfeit/fixed/digital/any_weights.hpp>

namespace counterfeit::detail {

/// Each of the coins before `end` against each later one. With all the coins that puts them in order, and
/// with just the reference coin it tells which way each is off. Empty if that is more than a plan can have.
[[nodiscard]] constexpr load_rows single_pairs(const row_rules& rules, std::size_t end) {
  load_rows rows;
  for (std::size_t one = rules.first_coin; one != end; ++one)
    for (std::size_t other = one + 1; other != rules.row_length; ++other) {
      if (std::cmp_equal(rows.size(), max_weighings)) return {};
      rows.push_back(rules.empty_row());
      rows.end()[-1][one] = 1;
      rows.end()[-1][other] = -1;
    }
  return rows;
}

/// For one fake on one pan: each row takes of a coin one binary digit of its place among these.
[[nodiscard]] constexpr load_rows binary_digit_rows(const row_rules& rules, const list<varying_coin>& coins) {
  const std::size_t first = rules.all.size() > coins.size() ? 1 : 0;  // since "no fake" reads as 0
  load_rows rows;
  for (std::size_t digit = 1; rules.cases.width() == 1 && digit < first + coins.size(); digit *= 2) {
    load_row loads = rules.empty_row();
    for (std::size_t at = 0; at != coins.size(); ++at)
      loads[coins[at].coin] = ((first + at) & digit) != 0 ? 1 : 0;
    rows.push_back(std::move(loads));
  }
  return rows;
}

/// The plans that need no search, for the scale of these rules. They may be empty, break the rules or fail.
[[nodiscard]] constexpr list<load_rows> constructions_for(const row_rules& rules) {
  list<load_rows> all;
  if (rules.has_right_pan) {
    all.push_back(single_pairs(rules, rules.row_length));
  } else {
    const list<varying_coin> coins = varying_coins(rules.cases);
    all.push_back(binary_digit_rows(rules, coins));
    all.push_back(detecting_rows(rules, coins));
    all.push_back(place_value_rows(rules, coins));
  }
  return all;
}

}  // namespace counterfeit::detail
