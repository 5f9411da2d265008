#include <counterfeit/codes.hpp>
#include <counterfeit/matrix.hpp>
#include <counterfeit/two_fakes.hpp>
#include <random>
#include <set>

#include "support/catch.hpp"
#include "support/scale.hpp"
#include "support/scrambled.hpp"

namespace balancing_test {

using namespace counterfeit;

namespace {

using row_texts = std::vector<std::string>;

constexpr matrix golay{"11122010000", "11210201000", "12101200100", "12012100010", "10221100001"};
constexpr problem two_by_difference{.fakes = 2, .scale = scale_kind::difference};
static_assert(verify(plan_from<two_by_difference, balanced(golay)>));
static_assert(verify(plan_from<two_by_difference, balanced(matrix_of(ternary_golay))>));

static_assert(try_balance(matrix{"001111", "110012", "121200"}).result == balancing::impossible);
static_assert(try_balance(matrix{"1100", "1110"}).result == balancing::odd_row &&
              try_balance(matrix{"1100", "1110"}).row == 1);
static_assert(
    verify(plan_from<problem{.reference = true}, balanced(hamming_matrix<3>, {.reference = true})>));

/// Whether no row is off by more than `slack` coins, with the columns whose bits are set negated.
bool is_even(const row_texts& rows, unsigned negated, int slack) {
  return std::all_of(rows.begin(), rows.end(), [&](const std::string& row) {
    int excess = 0;
    for (unsigned at = 0; at != row.size(); ++at)
      if (row[at] != '0') excess += (row[at] == '1') == ((negated >> at & 1U) == 0) ? 1 : -1;
    return std::abs(excess) <= slack;
  });
}

balancing by_brute_force(const row_texts& rows, bool reference) {
  for (const std::string& row : rows)
    if (!reference && (std::ssize(row) - std::count(row.begin(), row.end(), '0')) % 2 != 0)
      return balancing::odd_row;
  for (unsigned negated = 0; negated != 1U << rows[0].size(); ++negated)
    if (is_even(rows, negated, reference ? 1 : 0)) return balancing::found;
  return balancing::impossible;
}

/// Whether each column is that of `given`, or its negation.
bool only_negates(const matrix<>& given, const matrix<>& result) {
  for (coin_number number = 1; number <= given.columns(); ++number)
    if (result.column(number).quotient() != given.column(number).quotient()) return false;
  return result.columns() == given.columns();
}

balancing checked_result(const row_texts& rows, bool reference) {
  const matrix<> given{rows};
  const balance_attempt<> tried = try_balance(given, {.reference = reference});
  row_texts result = rows;
  for (int row = 0; std::string & text : result) {
    for (coin_number column = 1; char& digit : text)
      digit = static_cast<char>('0' + tried.matrix.at(row, column++));
    ++row;
  }
  const bool is_right = tried.result == balancing::found
                            ? is_even(result, 0, reference ? 1 : 0) && only_negates(given, tried.matrix)
                            : result == rows;
  if (!is_right || tried.result != by_brute_force(rows, reference))
    FAIL(to_string(given) << "\nreference: " << reference);
  return tried.result;
}

/// Counts the digits up as one number in base 3. Returns false when they come round to all zeros.
bool advance(row_texts& rows) {
  for (std::string& row : rows)
    for (char& digit : row) {
      digit = digit == '2' ? '0' : static_cast<char>(digit + 1);
      if (digit != '0') return true;
    }
  return false;
}

}  // namespace

TEST_CASE("Balancing agrees with brute force on every small matrix", "[balancing]") {
  std::set<balancing> results;
  for (std::size_t height = 1; height <= 10; ++height)
    for (std::size_t width = 1; height * width <= 10; ++width) {
      row_texts rows(height, std::string(width, '0'));
      do {
        for (const bool reference : {false, true}) results.insert(checked_result(rows, reference));
      } while (advance(rows));
    }
  CHECK(results == std::set{balancing::found, balancing::odd_row, balancing::impossible});
}

TEST_CASE("Balancing agrees with brute force on random matrices with even rows", "[balancing]") {
  std::mt19937 random{35};
  std::map<balancing, int> counts;
  for (int round = 0; round != 3000; ++round) {
    const bool reference = round % 4 == 0;
    const std::size_t width = 4 + random() % 10;
    row_texts rows(2 + random() % 6, std::string(width, '0'));
    for (std::string& row : rows) do {
        for (char& digit : row) digit = static_cast<char>('0' + random() % 3);
      } while (!reference && (std::ssize(row) - std::count(row.begin(), row.end(), '0')) % 2 != 0);
    ++counts[checked_result(rows, reference)];
  }
  CHECK(counts[balancing::found] > 500);
  CHECK(counts[balancing::impossible] > 500);
}

TEST_CASE("Trying every sign meets each of the Golay matrix's balancings", "[balancing]") {
  std::set<std::string> met;
  const auto note = [&](matrix<> found) {
    met.insert(to_string(found));
    for (coin_number number = 1; number <= found.columns(); ++number) found.negate(number);
    met.insert(to_string(found));
    return false;
  };
  CHECK(detail::first_balancing(golay, {}, note).result == balancing::impossible);
  CHECK(met.size() == 4);
}

TEST_CASE("A scrambled plan is balanced again, and works on a real scale", "[balancing]") {
  std::vector<problem> all{{.coins = 9840},
                           {.coins = 32, .fakes = 2},
                           {.coins = 18, .correct_errors = 1},
                           {.coins = 13, .reference = true},
                           two_by_difference.with_coins(20)};
  for (coin_number coins = 3; coins <= 120; ++coins) all.push_back({.coins = coins});
  for (const problem& asked : all) {
    CAPTURE(asked);
    const matrix<> given = simulated::scrambled(matrix_of(make_plan(asked, two_fake_stock)), asked.coins);
    const matrix<> result = balanced(given, {.reference = asked.reference});
    CHECK(only_negates(given, result));
    CHECK(simulated::mistake_of(indexed{make_plan(asked, result)}).empty());
  }
}

TEST_CASE("Compilers find the balancing that run time does", "[balancing]") {
  constexpr auto given = simulated::scrambled(matrix_of(plan<5>), 1);
  constexpr auto while_compiling = balanced(given);
  CHECK(while_compiling == balanced(matrix<>{given}));
  CHECK(balanced(while_compiling) == while_compiling);
}

TEST_CASE("A search that runs out does not say that there is no balancing", "[balancing]") {
  const matrix<> hard =
      simulated::scrambled(matrix_of(make_plan({.coins = 57, .fakes = 2}, two_fake_stock)), 1);
  CHECK(try_balance(hard, {.work = 1000}).result == balancing::gave_up);
  CHECK_THROWS_WITH(balanced(hard, {.work = 1000}), says("gave up"));
  CHECK(is_balanced(balanced(hard)));
  CHECK_THROWS_WITH(balanced(matrix{"11", "12"}), says("impossible"));
  CHECK_THROWS_WITH(balanced(hamming_matrix<3>), says("odd number of coins"));
}

TEST_CASE("Parity proves a matrix impossible that is too wide to exhaust", "[balancing]") {
  const auto widened = [](const std::string& row) {
    std::string copies;
    for (int copy = 0; copy != 101; ++copy) copies += row;
    return copies;
  };
  CHECK(try_balance(matrix<>{widened("001111"), widened("110012"), widened("121200")}).result ==
        balancing::impossible);
}

}  // namespace balancing_test
