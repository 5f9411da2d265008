#pragma once

#include <cstddef>

#include <counterfeit/code/cyclic.hpp>
#include <counterfeit/code/hamming.hpp>
#include <counterfeit/code/linear_map.hpp>
#include <counterfeit/core/ternary.hpp>
#include <counterfeit/support/choices.hpp>
#include <counterfeit/support/list.hpp>
#include <counterfeit/support/random.hpp>

// Equal pans come from codes that hold the all-ones word, for a difference scale and for a scale that errs
// alike. To get one of any length, take a codeword of that weight from a longer code, keep the columns where
// it is not zero, and scale each by its digit. Released plans depend on every step here, random draws
// included.

namespace counterfeit::detail {

/// A check matrix with independent rows; no columns if none was found.
struct check_matrix {
  list<ternary> columns;
  int checks = 0;
};

/// The same code with independent rows: the first independent columns become the unit vectors.
[[nodiscard]] constexpr check_matrix systematic(const list<ternary>& columns) {
  linear_map coordinates;
  check_matrix reduced{columns};
  for (ternary& column : reduced.columns) {
    coordinates.define(column, ternary::unit(coordinates.rank()));
    column = coordinates(column).image;
  }
  reduced.checks = coordinates.rank();
  return reduced;
}

/// How many random changes may go into finding a codeword of this weight.
[[nodiscard]] constexpr std::uint64_t steps_to_codeword(std::size_t weight, int checks) noexcept {
  constexpr std::uint64_t steps_to_fill_a_digit =
      30;  // ample, though most changes hit a digit that is filled
  constexpr int spare_doublings = 6;
  // At worst no check digit may be zero. That takes about (3/2)^checks tries, which is 2^(3/5 checks).
  return steps_to_fill_a_digit * weight + power_of_2(spare_doublings + checks * 3 / 5);
}

/// The columns of a codeword of `weight` nonzero digits, scaled by them, so that they add up to zero.
/// `others` are a code's columns besides its `checks` unit vectors.
[[nodiscard]] constexpr check_matrix scaled_codeword(const list<ternary>& others, int checks,
                                                     std::size_t weight, random_numbers& random) {
  // The digits at `others` fix those at the unit vectors. Change one at a time, towards the weight.
  list<int> factors(smaller(others.size(), weight));
  std::size_t used = 0;
  ternary sum;
  const auto total = [&] { return used + static_cast<std::size_t>(sum.weight()); };
  for (std::uint64_t steps = steps_to_codeword(weight, checks); total() != weight; --steps) {
    if (steps == 0 || factors.size() == 0) return {};
    const std::size_t at = random.below(factors.size());
    const int factor = total() < weight ? random.nonzero_digit() : 0;
    used = used - (factors[at] != 0 ? 1 : 0) + (factor != 0 ? 1 : 0);
    sum = sum - others[at] * factors[at] + others[at] * factor;
    factors[at] = factor;
  }

  list<ternary> columns(weight);
  ternary* next = columns.begin();
  for (int place = 0; place < checks; ++place)
    if (sum.digit(place) != 0) *next++ = -ternary::unit(place) * sum.digit(place);
  for (std::size_t at = 0; at < factors.size(); ++at)
    if (factors[at] != 0) *next++ = others[at] * factors[at];
  return systematic(columns);
}

/// A code will do if it has at least this length and this distance, with at most this many checks.
struct code_wanted {
  std::size_t length;
  int distance;
  int most_checks;
};

/// Calls `visit(others, checks)` for codes at least as long and as good as wanted, fewest checks first, while
/// it returns true. `others` are the columns besides the unit vectors.
template <class Visit>
constexpr void each_parent_code(code_wanted wanted, Visit visit) {
  constexpr int most_hamming_checks = 5;  // distance 3 serves plans only, and those have at most 40 weighings
  constexpr int least_bch_degree = 3;     // the known codes beat those of length 8
  constexpr int most_bch_degree = 8;      // its 6,560 coins have more cases than are ever listed
  const auto offer = [&](const list<ternary>& columns, int checks) {
    const auto units = static_cast<std::size_t>(checks);
    return visit(list<ternary>(columns.begin() + units, columns.size() - units), checks);
  };
  if (wanted.distance <= 2 && wanted.most_checks >= 1 && !offer(powers_of_x(digits("12"), wanted.length), 1))
    return;

  for (int checks = 2; wanted.distance == 3 && checks <= wanted.most_checks && checks <= most_hamming_checks;
       ++checks) {
    if (repunit(checks) < wanted.length) continue;
    list<ternary> others(repunit(checks) - static_cast<std::size_t>(checks));
    for (std::size_t number = 1, kept = 0; kept < others.size(); ++number)
      if (const ternary column = hamming_column(number, checks); column.weight() > 1) others[kept++] = column;
    if (!visit(others, checks)) return;
  }

  for (const known_code& known : known_codes) {
    if (known.distance < wanted.distance || known.length < wanted.length) continue;
    const ternary generator = digits(known.generator);
    const int checks = generator.width() - 1;
    if (checks <= wanted.most_checks && !offer(powers_of_x(generator, known.length), checks)) return;
  }

  for (int degree = least_bch_degree; degree <= most_bch_degree; ++degree) {
    if (power_of_3(degree) <= wanted.length) continue;
    const bch_design design{degree, wanted.distance};
    if (design.checks() > wanted.most_checks || !offer(design.columns(), design.checks())) return;
  }
}

/// Offers `accept` check matrices of codes that hold the all-ones word, fewest checks first, until it takes
/// one.
template <class Accept>
constexpr bool find_code_with_all_ones(code_wanted wanted, Accept accept) {
  constexpr int codewords_per_parent = 4;
  constexpr int hopeless_checks = 30;  // a codeword's digits at the unit vectors are too rarely right
  wanted.most_checks = wanted.most_checks < hopeless_checks ? wanted.most_checks : hopeless_checks;
  bool found = false;
  each_parent_code(wanted, [&](const list<ternary>& others, int checks) {
    random_numbers random{wanted.length};
    for (int tries = 0; tries < codewords_per_parent && !found; ++tries) {
      const check_matrix matrix = scaled_codeword(others, checks, wanted.length, random);
      if (matrix.columns.size() == 0) break;
      found = accept(matrix);
    }
    return !found;
  });
  return found;
}

}  // namespace counterfeit::detail
