#pragma once

#include <cstddef>
#include <utility>

#include <counterfeit/fixed/digital/any_weights.hpp>

namespace counterfeit::detail {

/// Each coin against each other, which puts them in order. Empty if that is more than a plan can have.
[[nodiscard]] constexpr load_rows every_pair(const row_rules& rules) {
  load_rows rows;
  for (std::size_t one = rules.first_coin; one != rules.row_length; ++one)
    for (std::size_t other = one + 1; other != rules.row_length; ++other) {
      if (std::cmp_equal(rows.size(), max_weighings)) return {};
      rows.push_back(rules.empty_row());
      rows.end()[-1][one] = 1;
      rows.end()[-1][other] = -1;
    }
  return rows;
}

/// The plans that need no search, for the scale of these rules. They may be empty, break the rules or fail.
[[nodiscard]] constexpr list<load_rows> constructions_for(const row_rules& rules) {
  list<load_rows> all;
  if (rules.has_right_pan) {
    all.push_back(every_pair(rules));
  } else {
    const list<varying_coin> coins = varying_coins(rules.cases);
    all.push_back(detecting_rows(rules, coins));
    all.push_back(place_value_rows(rules, coins));
  }
  return all;
}

}  // namespace counterfeit::detail
