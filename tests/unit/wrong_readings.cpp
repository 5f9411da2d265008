#include <counterfeit/counterfeit.hpp>
#include <random>

#include "support/catch.hpp"
#include "support/scale.hpp"

namespace wrong_readings_test {

using namespace counterfeit;

namespace {

static_assert(verify(plan_for<problem{.coins = 12, .weighings = 4, .detect_errors = 1}>));
static_assert(verify(plan_for<problem{.coins = 15, .weighings = 6, .correct_errors = 1}>));
static_assert(verify(plan_for<problem{.coins = 39, .weighings = 9, .correct_errors = 2}>));
static_assert(plan_for<problem{.coins = 363, .correct_errors = 2}>.weighings() == 11);
static_assert(!verify(matrix_plan<12>{{.coins = 12, .detect_errors = 1}, plan<3>}));

/// Changes `count` readings, and returns a bit for each.
std::uint64_t misread(std::string& readings, int count, std::mt19937& random) {
  std::uint64_t changed = 0;
  while (std::popcount(changed) < count) {
    const std::size_t at = random() % readings.size();
    const char other = "BLR"[random() % 3];
    if ((changed >> at & 1U) != 0 || other == readings[at]) continue;
    readings[at] = other;
    changed |= std::uint64_t{1} << at;
  }
  return changed;
}

/// Tries each case with each number of wrong readings that is allowed for. Returns the first mistake, or "".
std::string mistake_despite_errors(const auto& built) {
  std::mt19937 random{1};
  const problem& asked = built.problem();
  const simulated::scale real{built};
  std::string mistake = real.is_legal(asked) ? "" : "illegal pans";
  simulated::each_case(asked, [&](const simulated::fakes& truth) {
    for (int count = 0; count <= std::min(asked.errors(), built.weighings()); ++count) {
      std::string readings = real.weigh(truth);
      const std::uint64_t changed = misread(readings, count, random);
      const verdict found = built.decode(readings);
      if (count > asked.correct_errors
              ? !found.is_impossible()
              : !simulated::agrees(found, truth, asked) || found.wrong_readings() != changed)
        mistake = "wrong verdict for " + readings;
    }
  });
  return mistake;
}

}  // namespace

TEST_CASE("Plans for a scale that errs reach their sizes", "[wrong_readings]") {
  for (const auto& [errors, coins, weighings] : {std::tuple{1, 18U, 6},
                                                 {1, 40U, 7},
                                                 {1, 120U, 8},
                                                 {1, 363U, 9},
                                                 {2, 12U, 8},
                                                 {2, 39U, 9},
                                                 {2, 363U, 11},
                                                 {3, 39U, 13}}) {
    CAPTURE(errors, coins);
    const runtime_plan built = make_plan({.coins = coins, .correct_errors = errors});
    CHECK(built.weighings() == weighings);
    CHECK(verify(built).passed());
    CHECK(mistake_despite_errors(built).empty());
    CHECK(make_plan({.weighings = weighings, .correct_errors = errors}).coins() >= coins);
  }
}

TEST_CASE("Any count and variant survives its wrong readings", "[wrong_readings]") {
  for (const auto& [correct, detect] : {std::pair{0, 1}, {1, 0}, {0, 2}, {1, 2}, {2, 0}, {0, 4}, {3, 0}})
    for (const problem& variant :
         {problem{}, problem{.reference = true}, problem{.direction = direction::light},
          problem{.direction = direction::heavy, .exactly = true}})
      for (problem asked = variant.with_coins(1); asked.coins <= 52; ++asked.coins) {
        CAPTURE(correct, detect, asked.coins, asked.direction, asked.reference);
        asked.correct_errors = correct;
        asked.detect_errors = detect;
        if (!is_solvable(asked)) continue;
        const runtime_plan built = make_plan(asked);
        REQUIRE(built.weighings() >= counting_bound(asked));
        REQUIRE(verify(built).passed());
        REQUIRE(mistake_despite_errors(built).empty());
      }
}

TEST_CASE("Large counts are corrected with no search through the coins", "[wrong_readings]") {
  std::mt19937 random{1};
  for (const coin_number coins : {1'000ULL, 1'000'001ULL, 1'000'000'000'002ULL})
    for (int errors = 1; errors <= 2; ++errors) {
      const runtime_plan built = make_plan({.coins = coins, .correct_errors = errors});
      for (const coin_number coin : {coin_number{2}, coins / 3, coins}) {
        std::string readings;
        for (int weighing = 0; weighing < built.weighings(); ++weighing)
          readings += built.left(weighing).contains(coin)    ? 'R'
                      : built.right(weighing).contains(coin) ? 'L'
                                                             : 'B';
        const std::uint64_t changed = misread(readings, errors, random);
        CHECK(built.decode(readings) == light(coin));
        CHECK(built.decode(readings).wrong_readings() == changed);
      }
    }
  CHECK(mistake_despite_errors(indexed{make_plan({.coins = 1'001, .correct_errors = 1})}).empty());
}

TEST_CASE("Verification finds cases that are too near, among few coins and among many", "[wrong_readings]") {
  for (const coin_number coins : {coin_number{12}, coin_number{1'000}}) {
    const runtime_plan detecting = make_plan({.coins = coins, .detect_errors = 1});
    CHECK(verify(detecting).passed());
    CHECK(verify(matrix_plan<>{{.coins = coins, .correct_errors = 1}, detecting}).first_fault.kind ==
          fault_kind::look_alike);
  }
}

}  // namespace wrong_readings_test
