#include "planning/planner.hpp"

#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/too_few.hpp>
#include <numeric>
#include <random>

#include "base/failure.hpp"
#include "search/orbit_codes.hpp"
#include "support/adaptive_scale.hpp"
#include "support/catch.hpp"
#include "support/exact_solver.hpp"

namespace planner_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

/// A solvable problem of any kind that this kind of answer takes.
problem random_problem(std::mt19937& random, coin_number most_coins, answer_kind kind) {
  for (;;) {
    const auto one_in = [&](unsigned count) { return random() % count == 0; };
    problem asked{.coins = 2 + random() % (most_coins - 1)};
    asked.direction = one_in(2) ? direction::light : direction::either;
    asked.fakes = 1 + static_cast<int>(random() % (asked.coins > 7 ? 2 : 3));
    asked.exactly = one_in(2);
    asked.identify_only = one_in(3);
    asked.reference = one_in(3);
    asked.correct_errors = asked.fakes == 1 && one_in(4) ? 1 : 0;
    asked.detect_errors = asked.fakes < 3 && one_in(5) ? 1 : 0;
    asked.scale = one_in(5) ? scale_kind::difference : scale_kind::balance;
    asked.unequal = asked.fakes == 2 && asked.errors() == 0 && one_in(4);
    asked.pan_limit = one_in(3) ? 1 + random() % 2 : 0;
    if (method_for({asked, kind}).obstacle_to(asked) == obstacle::none && is_solvable(asked)) return asked;
  }
}

bool claims_fewest(const procedure& answer) {
  return answer.size_words().find("the fewest possible") != std::string::npos;
}

/// The problem with each option made easier in turn, as the manual lists them.
std::vector<problem> easings_of(const problem& asked) {
  std::vector<problem> all(9, asked);
  all[0].direction = direction::light;
  all[1].exactly = true;
  all[2].identify_only = true;
  all[3].reference = true;
  all[4].pan_limit += asked.pan_limit == 0 ? 0 : 1;
  all[5].unequal = false;
  all[6].correct_errors = 0;
  all[7].detect_errors = 0;
  all[8].scale = scale_kind::difference;
  std::erase(all, asked);
  return all;
}

}  // namespace

TEST_CASE("For a few coins, an exact solver agrees with 'the fewest possible' and 'none exists'",
          "[planner]") {
  std::mt19937 random{1};
  for (const answer_kind kind : {answer_kind::strategy, answer_kind::best_plan})
    for (int trial = 0; trial < 100; ++trial) {
      problem asked = random_problem(random, 5, kind);
      if (case_count(asked) > (asked.errors() > 0 ? 20U : 60U)) continue;  // which the solver takes long over
      const procedure answer = answer_to({asked, kind});
      CAPTURE(asked, kind, answer.weighings());
      simulated::exact_solver solver{asked};
      const auto exists = [&](int weighings) {
        return kind == answer_kind::strategy ? solver.has_strategy(weighings) : solver.has_plan(weighings);
      };
      CHECK(claims_fewest(answer));
      CHECK(exists(answer.weighings()));
      asked.weighings = answer.weighings() - 1;
      if (asked.weighings < 1) continue;
      CHECK_FALSE(exists(asked.weighings));
      CHECK_THROWS_WITH(answer_to({asked, kind}), says(" exists for "));
    }
}

TEST_CASE("A problem with too many outcomes to search is not called impossible", "[planner]") {
  // Each of the 6 pairs weighed 6 times, and two weighings more, leave 31 readings between any two cases.
  const problem asked{.coins = 4, .direction = direction::heavy, .exactly = true, .correct_errors = 15};
  const case_list cases = case_list::of(asked);
  for (const int weighings : {38, 39, 40})
    CHECK(!is_proven_too_few(cases, position::at_start(cases), weighings));
}

TEST_CASE("An easier problem never takes more weighings", "[planner]") {
  std::mt19937 random{2};
  for (const auto& [kind, most_coins, trials] :
       {std::tuple{answer_kind::strategy, 11U, 40}, {answer_kind::best_plan, 6U, 12}})
    for (int trial = 0; trial < trials; ++trial) {
      const problem asked = random_problem(random, most_coins, kind);
      const int weighings = answer_to({asked, kind}).weighings();
      CAPTURE(asked, kind, weighings);
      if (kind == answer_kind::best_plan) CHECK(make_strategy(asked).weighings() <= weighings);
      for (const problem& easier : easings_of(asked)) {
        CAPTURE(easier);
        CHECK(is_no_harder(easier, asked));
        if (method_for({easier, kind}).obstacle_to(easier) == obstacle::none)
          CHECK(answer_to({easier, kind}).weighings() <= weighings);
      }
    }
}

TEST_CASE("What solves a harder problem solves the easier one on a real scale", "[planner]") {
  std::mt19937 random{3};
  for (int trial = 0; trial < 15; ++trial) {
    const problem asked = random_problem(random, 5, answer_kind::strategy);
    each_harder(asked, [&](const problem& harder) {
      CAPTURE(asked, harder);
      CHECK(is_no_harder(asked, harder));
      CHECK_FALSE(is_no_harder(harder, asked));
      if (harder.unequal || obstacle_to_strategy(harder) != obstacle::none) return;
      const case_list cases = case_list::of(asked);
      const model::open_cases all = model::all_open(cases);
      decision_tree<> tree =
          counterfeit::detail::tree_copy{make_strategy(harder).tree(), cases}.tree_for(all);
      conclude(tree, cases, all, [](const branch_fault& /*found*/) { return true; });
      CHECK(simulated::mistake_of_strategy(strategy<>{asked, tree}).empty());
    });
  }
}

TEST_CASE("Leaving out the directions costs nothing, and the library gives the command's tree", "[planner]") {
  for (const auto& [asked, weighings] :
       {std::pair{problem{.coins = 57, .fakes = 2, .identify_only = true}, 8},
        {problem{.coins = 10, .fakes = 2, .identify_only = true}, 5},
        {problem{.coins = 30, .correct_errors = 1, .pan_limit = 1}, 32}}) {
    CAPTURE(asked);
    const strategy<> own = make_strategy(asked);
    const procedure commands = answer_to({asked, answer_kind::strategy});

    CHECK(own.weighings() == weighings);
    CHECK(simulated::mistake_of_strategy(own).empty());
    REQUIRE(own.tree().steps() == commands.steps());
    commands.each_node([&](const tree_node& node) {
      if (node.is_step())
        REQUIRE(
            std::ranges::equal(own.next_pan(as_outcome(node.after), side::right), as_range(node.pans.right)));
    });
  }
}

TEST_CASE("Three weighings tell whether ten coins are all alike", "[planner]") {
  case_list cases{{.coins = 10}};
  for (unsigned heavy = 0; heavy < 1023; ++heavy) {  // all heavy would look like none
    std::vector<coin_offset> fakes;
    for (std::uint32_t coin = 1; coin <= 10; ++coin)
      if ((heavy >> (coin - 1) & 1U) != 0) fakes.push_back({coin, 1});
    cases.add(fakes.data(), fakes.size(), heavy == 0 ? 0 : 1);
  }
  const decision_tree<> tree = make_strategy(cases);
  CHECK(tree.weighings() == 3);
  for (unsigned heavy = 0; heavy < 1024; ++heavy) {
    simulated::fakes truth;
    for (simulated::coin coin = 1; coin <= 10; ++coin)
      truth[coin] = static_cast<int>(heavy >> (coin - 1) & 1U);
    const auto scale = [&](run_pan left, run_pan right) {
      return simulated::reading_of(left, right, truth, cases.problem());
    };
    REQUIRE(run_on(tree, scale) == (heavy % 1023 == 0 ? 0U : 1U));
  }
}

TEST_CASE("With a known direction, the best plans are the largest known codes", "[planner]") {
  for (const auto& [weighings, words] : {std::pair{5, 18U}, {6, 38U}, {7, 99U}, {8, 252U}})
    for (const bool exactly : {true, false}) {
      const problem asked{.coins = words - (exactly ? 0 : 1),
                          .direction = direction::light,
                          .exactly = exactly,
                          .correct_errors = 1};
      CAPTURE(asked);
      CHECK(largest_orbit_code(weighings).size() == words);
      const procedure answer = answer_to({asked, answer_kind::best_plan});
      CHECK(answer.weighings() == weighings);
      const simulated::scale scale{*answer.matrix()};
      CHECK(scale.is_legal(asked));
      std::vector<std::string> outcomes;
      simulated::each_case(asked,
                           [&](const simulated::fakes& truth) { outcomes.push_back(scale.weigh(truth)); });
      int nearest = weighings;
      for (std::size_t one = 0; one < outcomes.size(); ++one)
        for (std::size_t other = 0; other < one; ++other)
          nearest = std::min(
              nearest, std::inner_product(outcomes[one].begin(), outcomes[one].end(), outcomes[other].begin(),
                                          0, std::plus{}, std::not_equal_to{}));
      CHECK(nearest == 3);
    }
}

}  // namespace planner_test
