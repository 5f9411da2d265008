#include <counterfeit/codes.hpp>
#include <counterfeit/two_fakes.hpp>
#include <random>

#include "frozen/search.hpp"
#include "support/catch.hpp"
#include "support/scale.hpp"

namespace several_fakes_test {

using namespace counterfeit;

namespace {

constexpr auto twelve = plan_for<problem{.coins = 12, .fakes = 2}>;
static_assert(twelve.weighings() == 6 && verify(twelve));
constexpr auto golay = plan_for<problem{.coins = 11, .fakes = 2, .scale = scale_kind::difference}>;
static_assert(golay.weighings() == 5 && verify(golay));

std::string mistake_with_index(const auto& built) {
  const indexed fast{built};
  return simulated::mistake_of(
      built, [&](const std::string& readings) { return fast.decode(readings); }, false);
}

/// Comparing every pair of coins tells all that equal pans can.
bool comparing_all_pairs_solves(const problem& asked) {
  matrix_plan<> all{asked, static_cast<int>(asked.coins * (asked.coins - 1) / 2)};
  int weighing = 0;
  for (coin_number one = 1; one <= asked.coins; ++one)
    for (coin_number other = 1; other < one; ++other, ++weighing) {
      all.place(weighing, side::left, one);
      all.place(weighing, side::right, other);
    }
  return verify(all);
}

}  // namespace

TEST_CASE("Every stored plan holds on a real balance", "[several_fakes]") {
  for (const direction way : {direction::either, direction::heavy})
    for (const bool exactly : {false, true})
      for (problem asked{.coins = 1, .direction = way, .fakes = 2, .exactly = exactly}; asked.coins <= 100;
           ++asked.coins) {
        CAPTURE(asked.coins, way, exactly);
        if (!is_solvable(asked)) continue;
        const runtime_plan stored = make_plan(asked, two_fake_stock);
        REQUIRE(stored.weighings() >= counting_bound(asked));
        REQUIRE(mistake_with_index(stored).empty());
        if (stored.weighings() <= 6) REQUIRE(simulated::mistake_of(stored, true).empty());
      }
  CHECK(simulated::mistake_of(
            make_plan({.coins = 24, .direction = direction::light, .fakes = 2}, two_fake_stock), true)
            .empty());
}

TEST_CASE("A problem is called unsolvable exactly when it is", "[several_fakes]") {
  for (int fakes = 1; fakes <= max_fakes; ++fakes)
    for (coin_number coins = 1; coins <= 9; ++coins)
      for (const direction way : {direction::either, direction::light})
        for (const bool exactly : {false, true}) {
          CAPTURE(fakes, coins, way, exactly);
          problem asked{.coins = coins, .direction = way, .fakes = fakes, .exactly = exactly};
          if (case_count(asked) == 0) continue;
          REQUIRE(is_solvable(asked) == comparing_all_pairs_solves(asked));
          asked.reference = !is_solvable(asked);
          if (asked.reference) REQUIRE(simulated::mistake_of(make_plan(asked)).empty());
        }
}

TEST_CASE("On a balance the Golay code does not tell its 243 cases apart", "[several_fakes]") {
  matrix_plan<> by_code{{.coins = 11, .fakes = 2}, 5};
  for (coin_number coin = 1; coin <= 11; ++coin) by_code.set_column(coin, ternary_golay.columns()[coin - 1]);
  std::set<std::uint64_t> outcomes;
  model::weigh_each_case(by_code, [&](const imbalance& readings, std::uint64_t /*entry*/) {
    outcomes.insert(readings.signs().value(5));
    return true;
  });
  CHECK(outcomes.size() < 243);
  CHECK_FALSE(verify(matrix_plan<>{{.coins = 11, .fakes = 2}, golay}).passed());
}

TEST_CASE("A difference scale weighs by a code, at any count", "[several_fakes]") {
  for (const auto& [fakes, most] : {std::pair{2, 85U}, {3, 28U}, {4, 15U}})
    for (problem asked{.coins = 1, .fakes = fakes, .scale = scale_kind::difference}; asked.coins <= most;
         ++asked.coins) {
      CAPTURE(fakes, asked.coins);
      asked.direction = asked.coins <= 8 ? direction::light : direction::either;
      if (is_solvable(asked)) REQUIRE(mistake_with_index(make_plan(asked)).empty());
    }
  for (const auto& [weighings, coins] : {std::pair{5, 11U}, {7, 26U}, {9, 80U}, {11, 242U}})
    CHECK(make_plan({.weighings = weighings, .fakes = 2, .scale = scale_kind::difference}).coins() == coins);
}

TEST_CASE("Readings that fit a case only mod 3 are impossible", "[several_fakes]") {
  CHECK(golay.decode("0,0,0,0,0").is_genuine());
  CHECK(golay.decode("3,0,0,0,0").is_impossible());
  CHECK(table<golay>[outcome{0, 0, -3, 0, 0}].is_impossible());
  CHECK_THROWS_WITH(golay.decode(0), says("decode the readings"));
}

TEST_CASE("The search finds plans for two, three and four fakes", "[several_fakes]") {
  for (const problem& asked :
       {problem{.coins = 101, .direction = direction::light, .fakes = 2}, problem{.coins = 7, .fakes = 3},
        problem{.coins = 10, .direction = direction::heavy, .fakes = 3, .exactly = true},
        problem{.coins = 6, .direction = direction::heavy, .fakes = 4}}) {
    const auto found = generator::search_plan(asked, max_weighings);
    REQUIRE(found.has_value());
    CHECK(mistake_with_index(*found).empty());
  }
}

TEST_CASE("Verification agrees with the scale on random plans, under every model", "[several_fakes]") {
  std::mt19937 random{1};
  int valid = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const problem asked{.coins = 6,
                        .direction = static_cast<direction>(trial % 3),
                        .fakes = 1 + trial / 3 % 3,
                        .exactly = random() % 2 == 0,
                        .scale = static_cast<scale_kind>(random() % 2)};
    matrix_plan<> drawn{asked, 3 * asked.fakes + static_cast<int>(random() % 4)};
    std::array<coin_number, 6> order{1, 2, 3, 4, 5, 6};
    for (int weighing = 0; weighing < drawn.weighings(); ++weighing) {
      std::shuffle(order.begin(), order.end(), random);
      for (std::size_t at = 0; at < 4; ++at)
        drawn.place(weighing, at < 2 ? side::left : side::right, order.at(at));
    }
    const simulated::scale real{drawn};
    std::set<std::string> seen;
    bool distinct = true;
    simulated::each_case(asked, [&](const simulated::fakes& truth) {
      distinct = seen.insert(real.weigh(truth)).second && distinct;
    });
    REQUIRE(verify(drawn).passed() == distinct);
    valid += distinct ? 1 : 0;
  }
  CHECK((valid > 100 && valid < 500));
}

}  // namespace several_fakes_test
