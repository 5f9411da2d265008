#include <counterfeit/codes.hpp>
#include <counterfeit/matrix.hpp>
#include <counterfeit/puzzle.hpp>
#include <counterfeit/two_fakes.hpp>

#include "support/catch.hpp"
#include "support/scale.hpp"

namespace matrices_test {

using namespace counterfeit;

namespace {

constexpr auto hamming = hamming_matrix<3>;
static_assert(std::is_same_v<decltype(hamming), const matrix<3, 13>>);
static_assert(hamming == matrix{"0000111111111", "0111000111222", "1012012012012"});  // the paper's section 5
static_assert(hamming.rows() == 3 && hamming.columns() == 13 && hamming.at(0, 5) == 1 &&
              hamming.at(2, 13) == 2);
static_assert(hamming.column(9) == test_matrix{3}.column(9) && hamming == matrix_of(test_matrix{3}));
static_assert(first_columns<2>(hamming) == matrix{"00", "01", "10"} && first_columns(hamming, 13) == hamming);
static_assert(matrix{"12"} != matrix{"00", "12"} && matrix{"12"} != matrix{"120"} &&
              matrix{"12"} != matrix{"21"});
static_assert(!is_balanced(hamming) && is_balanced(matrix{"120", "012"}) && !is_balanced(matrix{"111"}));

constexpr matrix twelve{"000011112222", "012200012211", "102101202102"};
static_assert(twelve == matrix_of(plan<3>) && plan_from<problem{}, twelve> == plan<3>);
static_assert(table<plan_from<problem{}, twelve>>[26] == heavy(9));
static_assert(plan_from<problem{.coins = 13, .exactly = true, .identify_only = true}, twelve> ==
              plan_for<problem{.coins = 13, .exactly = true, .identify_only = true}>);
static_assert(verify(plan_from<problem{}, hamming>).first_fault.kind == fault_kind::unequal_pans);

static_assert(matrix_of(binary_hamming<2>) == matrix{"011", "101"} &&
              matrix_of(ternary_hamming<3>) == hamming);
constexpr auto pair = plan_for_puzzle<"{1 0}">;
static_assert(matrix_of(pair).at(0, *pair.left(0).begin()) == 1 &&
              matrix_of(pair).at(0, *pair.right(0).begin()) == 2);

}  // namespace

TEST_CASE("A plan comes back from its matrix, with its reference coin", "[matrices]") {
  for (coin_number coins = 5; coins <= 41; ++coins)
    for (problem asked :
         {problem{}, problem{.reference = true}, problem{.direction = direction::light, .reference = true},
          problem{.correct_errors = 1}, problem{.fakes = 2}}) {
      const runtime_plan made = make_plan(asked.with_coins(coins), two_fake_stock);
      const matrix_plan<> back = make_plan(asked, matrix_of(made));
      REQUIRE(back == made);
      REQUIRE(simulated::scale{back}.is_legal(back.problem()));
    }
}

TEST_CASE("A matrix is made at run time from texts, or digit by digit", "[matrices]") {
  const std::vector<std::string> rows{"120", "012"};
  matrix<> built(2, 3);
  for (int row = 0; row != 2; ++row)
    for (coin_number column = 1; column <= 3; ++column) {
      built.set(row, column, 2);
      built.set(row, column, rows[static_cast<std::size_t>(row)][column - 1] - '0');
    }
  CHECK(built == matrix<>{rows});
  CHECK(built == matrix<>{rows[0], "012"});
  CHECK(matrix<2, 3>{built} == matrix{"120", "012"});
  built.negate(2);
  CHECK(built == matrix{"110", "022"});
}

TEST_CASE("A mistake with a matrix names its cause", "[matrices]") {
  CHECK_THROWS_WITH((matrix<>{"120", "01"}), says("rows differ in length"));
  CHECK_THROWS_WITH((matrix<>{"12", "012"}), says("rows differ in length"));
  for (const char* row : {"130", "1 2", "-12", "12\xff"}) CHECK_THROWS_WITH(matrix<>{row}, says("bad digit"));
  CHECK_THROWS_WITH(matrix<>{std::vector<std::string>(41, "12")}, says("at most 40 rows"));
  CHECK_THROWS_WITH((matrix<2, 3>{matrix<>{"12"}}), says("another size than its type"));
  CHECK_THROWS_WITH(twelve.at(3, 1), says("no such row"));
  CHECK_THROWS_WITH(twelve.at(0, 0), says("no such column"));
  CHECK_THROWS_WITH(twelve.column(13), says("no such column"));
  CHECK_THROWS_WITH(first_columns(twelve, 13), says("fewer columns"));
  CHECK_THROWS_WITH(matrix<>(1, 1).set_column(1, ternary::unit(1)), says("one digit per row"));
  CHECK_THROWS_WITH(matrix_of(linear_code<12>{golay_code()}), says("shorter than its type"));
  CHECK_THROWS_WITH(matrix_of(paper_plan(30)), says("16,777,216 columns"));
  CHECK_THROWS_WITH(make_plan({.coins = 11}, twelve), says("more columns than .coins"));
  CHECK_THROWS_WITH(make_plan({.weighings = 2}, twelve), says("more rows than .weighings"));
  CHECK_THROWS_WITH(make_plan({.scale = scale_kind::digital}, twelve), says("two pans"));
}

}  // namespace matrices_test
