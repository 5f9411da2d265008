#include <algorithm>
#include <counterfeit/io.hpp>
#include <counterfeit/puzzle.hpp>
#include <map>
#include <random>
#include <vector>

#include "support/catch.hpp"
#include "support/digital_scale.hpp"
#include "support/scale.hpp"

namespace any_scale_test {

// The library's strategies where the readings are many: on one pan, and for weights that are far apart.

using namespace counterfeit;

namespace {

using spread = simulated::digital_scale::spread;

constexpr problem on_one_pan{.scale = scale_kind::digital};

constexpr auto kits = strategy_for<simulated::sixty_kits>;
static_assert(kits.weighings() == 8 && verify(kits));
static_assert(kits.next_pan({}).size() == 13 && !kits.is_finished({32510, 32400}));
static_assert(kits.decode({32510, 32400, 20010, 9870, 5000, 2380}) == light(24));
static_assert(kits.decode("32510,32400,20010,9870,5000,2380") == light(24));
static_assert(kits.decode({32440}).is_impossible());

constexpr auto any_of_four = strategy_for_puzzle<"0|1*4", on_one_pan>;
static_assert(any_of_four.weighings() == 3 && verify(any_of_four));
static_assert(run_on(any_of_four, [](run_pan pan) { return pan.count_of(2) + pan.count_of(3); }).text() ==
              "0 1 1 0");

verdict found_by(const auto& steps, const simulated::fakes& truth, spread how, int slip = 0) {
  simulated::digital_scale scale{steps.problem(), {truth.begin(), truth.end()}, how};
  return run_on(steps, [&](run_pan pan) {
    coin_number coins = 0;
    for (const coin_number number : pan) {
      REQUIRE(pan.count_of(number) <= steps.problem().bag_size);
      scale.put(number, pan.count_of(number));
      coins += pan.count_of(number);
    }
    REQUIRE(pan.size() == coins);
    REQUIRE(steps.problem().pan_holds(coins));
    return scale.show() + (--slip == 0 ? 77 : 0);
  });
}

verdict verdict_for(const simulated::fakes& truth) {
  verdict all = verdict::genuine();
  for (const auto& [coin, offset] : truth) all = all + (offset > 0 ? heavy(coin) : light(coin));
  return all;
}

}  // namespace

TEST_CASE("The sixty kits are found at either end of their tolerance", "[any_scale]") {
  simulated::each_case(simulated::sixty_kits, [](const simulated::fakes& truth) {
    for (const spread how : {spread::lowest, spread::highest, spread::anywhere})
      REQUIRE(found_by(kits, truth, how) == verdict_for(truth));
  });
}

TEST_CASE("Seeded strategies for one pan name every case, despite a wrong reading", "[any_scale]") {
  std::mt19937 random{25};
  for (int round = 0; round != 40; ++round) {
    problem asked = on_one_pan;
    asked.coins = 2 + random() % 5;
    asked.direction = static_cast<direction>(random() % 3);
    asked.fakes = 1 + static_cast<int>(random() % 2);
    asked.exactly = random() % 2 == 0;
    asked.correct_errors = asked.fakes == 1 ? static_cast<int>(random() % 2) : 0;
    asked.pan_limit = random() % 4;
    asked.bag_size = 1 + static_cast<std::uint32_t>(random() % 3);
    CAPTURE(asked);
    const strategy<> steps = make_strategy(asked);
    REQUIRE(verify(steps));
    simulated::each_case(asked, [&](const simulated::fakes& truth) {
      const verdict found = found_by(steps, truth, spread::anywhere, asked.correct_errors);
      REQUIRE(found == verdict_for(truth));
      REQUIRE(found.wrong_readings() == static_cast<std::uint64_t>(asked.correct_errors));
    });
  }
}

TEST_CASE("A difference scale sorts weights of any size", "[any_scale]") {
  for (const auto& [text, weighings] : {std::pair{"{20 21 22 23 24 26}", 3}, {"{1 1000 1000000}", 1}}) {
    const puzzle asked = parse_puzzle(text);
    const decision_tree<> tree = make_strategy(cases_of(asked, {.scale = scale_kind::difference}));
    CHECK(tree.weighings() == weighings);
    for (std::size_t index = 0; index != asked.cases(); ++index) {
      const auto weigh = [&](run_pan left, run_pan right) {
        REQUIRE(left.size() == right.size());
        long sum = 0;
        for (const coin_number coin : left)
          sum += asked.weights_of(index)[static_cast<std::size_t>(coin - 1)];
        for (const coin_number coin : right)
          sum -= asked.weights_of(index)[static_cast<std::size_t>(coin - 1)];
        return sum;
      };
      REQUIRE(run_on(tree, weigh) == asked.answer_of(index));
    }
  }
}

TEST_CASE("Verification tells what one pan cannot take, and where", "[any_scale]") {
  const problem bags{.coins = 9, .direction = direction::heavy, .scale = scale_kind::digital, .bag_size = 3};
  const decision_tree<> tree = make_strategy(bags).tree();
  CHECK(to_string(tree.pan(0)).starts_with("1 from "));
  problem smaller = bags;
  smaller.bag_size = 2;
  const branch_fault found = verify(tree, case_list::of(smaller)).first_fault;
  CHECK(found.kind == branch_fault_kind::overfull_pans);
  CHECK(found.left == 3);
  CHECK_FALSE(verify(tree, case_list::of(bags.with_coins(10))));
}

TEST_CASE("Readings that an outcome cannot hold, and a scale with other pans, are refused", "[any_scale]") {
  CHECK_THROWS_WITH(kits.is_finished(outcome{32510}),
                    Catch::Matchers::StartsWith("counterfeit: an outcome holds readings from -6 to 6"));
  CHECK_THROWS_WITH(run_on(make_strategy(simulated::sixty_kits), [](run_pan, run_pan) { return 0; }),
                    Catch::Matchers::StartsWith("counterfeit: the scale takes another number of pans"));
}

TEST_CASE("A tree may be hundreds of steps deep", "[any_scale]") {
  constexpr std::uint32_t coins = 300;
  const case_list cases =
      case_list::of({.coins = coins, .direction = direction::light, .scale = scale_kind::digital});
  decision_tree<> tree{cases};
  for (std::uint32_t coin = 1; coin <= coins; ++coin) {
    const coin_run alone{coin, coin};
    const tree_link added = tree.add_step({{&alone, &alone + 1}, {&alone, &alone}});
    tree.list_branches(added.step(), std::vector<std::int64_t>{-1, 0});
    coin == 1 ? tree.set_root(added) : tree.set(added.step() - 1, 0, added);
  }
  CHECK(tree.weighings() == 300);
  CHECK(verify(tree, cases));
}

}  // namespace any_scale_test
