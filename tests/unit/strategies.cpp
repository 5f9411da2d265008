#include <random>

#include "support/adaptive_scale.hpp"
#include "support/catch.hpp"

namespace strategies_test {

using namespace counterfeit;

namespace {

bool is_proven_best(const problem& asked, int weighings) {
  const case_list cases = case_list::of(asked);
  return is_proven_too_few(cases, position::at_start(cases), weighings - 1);
}

/// Whether some case's reading changes when any one coin comes off each pan, and some answer is still open.
bool needs_every_coin(const strategy<>& built, const std::vector<simulated::fakes>& open,
                      const outcome& seen) {
  if (built.is_finished(seen)) return true;
  const std::vector<coin_number> left(built.next_pan(seen, side::left).begin(),
                                      built.next_pan(seen, side::left).end());
  const std::vector<coin_number> right(built.next_pan(seen, side::right).begin(),
                                       built.next_pan(seen, side::right).end());
  const auto reading = [&](const simulated::fakes& truth) {
    return simulated::reading_of(left, right, truth, built.problem());
  };
  for (const coin_number one : left)
    for (const coin_number other : right)
      if (std::ranges::all_of(open, [&](simulated::fakes truth) {
            const int before = reading(truth);
            truth.erase(one);
            truth.erase(other);
            return reading(truth) == before;
          }))
        return false;
  for (const int next : {-1, 0, 1}) {
    std::vector<simulated::fakes> fitting;
    std::ranges::copy_if(open, std::back_inserter(fitting),
                         [&](const auto& truth) { return reading(truth) == next; });
    outcome further = seen;
    further.push_back(next);
    if (!needs_every_coin(built, fitting, further)) return false;
  }
  return open.size() > 1;
}

/// Forks at every chance, though it does the tasks one after another, last first.
struct forking_helper : lone_search {
  static bool has_idle_thread() { return true; }
  static void each_task(std::size_t count, const auto& task) {
    while (count-- > 0) task(count);
  }
};

}  // namespace

TEST_CASE("Every small problem gets a strategy that holds on a real scale", "[strategies]") {
  for (int fakes = 1; fakes <= 3; ++fakes)
    for (unsigned flags = 0; flags < 32; ++flags)
      for (coin_number coins = 1; coins <= (fakes == 1 ? 14U : 7U); ++coins) {
        const problem asked{.coins = coins,
                            .direction = (flags & 1U) != 0 ? direction::light : direction::either,
                            .fakes = fakes,
                            .exactly = (flags & 2U) != 0,
                            .identify_only = (flags & 4U) != 0,
                            .reference = (flags & 8U) != 0,
                            .scale = static_cast<scale_kind>(flags >> 4U)};
        CAPTURE(asked);
        if (fakes == 3 && (flags & 12U) != 0 && coins != 4) continue;  // only to save time
        const strategy_attempt tried = try_make_strategy(asked);
        REQUIRE(tried.obstacle == (is_solvable(asked) ? obstacle::none : obstacle::too_few_coins));
        if (tried.obstacle != obstacle::none) continue;
        REQUIRE(simulated::mistake_of_strategy(tried.strategy).empty());
        if (fakes == 1) REQUIRE(tried.strategy.weighings() <= fewest_weighings(coins, asked));
      }
}

TEST_CASE("Wrong readings are survived with any fakes, on either scale", "[strategies]") {
  for (const problem& asked :
       {problem{.coins = 9, .correct_errors = 1}, problem{.coins = 12, .detect_errors = 1},
        problem{.coins = 7, .correct_errors = 2},
        problem{.coins = 8, .correct_errors = 1, .detect_errors = 2},
        problem{.coins = 6, .fakes = 2, .correct_errors = 1},
        problem{.coins = 7, .direction = direction::heavy, .fakes = 2, .detect_errors = 2},
        problem{.coins = 10, .exactly = true, .identify_only = true, .correct_errors = 1},
        problem{.coins = 9, .correct_errors = 1, .scale = scale_kind::difference},
        problem{.coins = 6, .fakes = 2, .detect_errors = 1, .scale = scale_kind::difference}}) {
    CAPTURE(asked);
    CHECK(simulated::mistake_of_strategy(make_strategy(asked)).empty());
  }
  CHECK(make_strategy({.coins = 12, .detect_errors = 1}).weighings() == 4);
}

TEST_CASE("Strategies reach the counting bound, or are proven unable to", "[strategies]") {
  for (const auto& [asked, coins] :
       {std::pair{problem{.weighings = 8, .direction = direction::light, .fakes = 2, .exactly = true}, 115U},
        {problem{.weighings = 5, .fakes = 2}, 11U},
        {problem{.weighings = 6, .fakes = 2}, 18U},
        {problem{.weighings = 7, .fakes = 3}, 12U},
        {problem{.weighings = 6, .direction = direction::heavy, .fakes = 4, .exactly = true}, 13U},
        {problem{.weighings = 6, .correct_errors = 1}, 26U},
        {problem{.weighings = 7, .correct_errors = 2}, 7U}}) {
    CAPTURE(asked);
    const strategy<> built = make_strategy(asked);
    CHECK(built.coins() == coins);
    CHECK(simulated::mistake_of_strategy(built).empty());
    CHECK(is_proven_best(asked.with_coins(coins + 1), asked.weighings + 1));
    CHECK_FALSE(is_proven_best(asked.with_coins(coins), asked.weighings + 1));
  }
}

TEST_CASE("For one fake, the proof agrees with the known bounds", "[strategies]") {
  for (const problem& variant :
       {problem{}, problem{.reference = true}, problem{.exactly = true, .identify_only = true}})
    for (coin_number coins = 3; coins <= 42; ++coins) {
      CAPTURE(variant, coins);
      CHECK(is_proven_best(variant.with_coins(coins), fewest_weighings(coins, variant)));
      CHECK_FALSE(is_proven_best(variant.with_coins(coins), fewest_weighings(coins, variant) + 1));
    }
}

TEST_CASE("No pan holds a coin that it does not need, and no branch goes on past its verdict",
          "[strategies]") {
  for (const problem& asked :
       {problem{.coins = 39}, problem{.coins = 14, .fakes = 2},
        problem{.coins = 30, .direction = direction::light, .fakes = 2, .exactly = true},
        problem{.coins = 8, .fakes = 3}}) {
    CAPTURE(asked);
    std::vector<simulated::fakes> all;
    simulated::each_case(asked, [&](const simulated::fakes& truth) { all.push_back(truth); });
    CHECK(needs_every_coin(make_strategy(asked), all, {}));
  }
}

TEST_CASE("The tree does not depend on how the work is shared out", "[strategies]") {
  const problem asked{.coins = 260, .direction = direction::light, .fakes = 2, .exactly = true};
  const strategy<> alone = make_strategy(asked);
  const strategy<> forked = try_make_strategy(asked, forking_helper{}).strategy;
  REQUIRE(alone.tree().steps() == forked.tree().steps());
  bool same = true;
  for (std::size_t step = 0; step < alone.tree().steps(); ++step)
    same = same &&
           std::ranges::equal(alone.tree().pan(step, side::left), forked.tree().pan(step, side::left)) &&
           alone.tree().after(step, 0) == forked.tree().after(step, 0);
  CHECK(same);
}

TEST_CASE("Verification finds a strategy that has been tampered with", "[strategies]") {
  const strategy<> built = make_strategy({.coins = 11, .fakes = 2});
  CHECK(verify(built).passed());
  std::mt19937 random{1};
  for (int trial = 0; trial < 50; ++trial) {
    decision_tree<> tree = built.tree();
    const std::size_t step = random() % tree.steps();
    const tree_link left = tree.after(step, 1);
    tree.set(step, 1, tree.after(step, 0));
    tree.set(step, 0, left);
    CHECK_FALSE(verify(strategy<>{built.problem(), tree}).passed());
  }
}

TEST_CASE("A strategy that is out of reach or misused is refused", "[strategies]") {
  CHECK(try_make_strategy({.coins = 13, .weighings = 3}).obstacle == obstacle::too_many_coins);
  CHECK(try_make_strategy({.coins = 6000, .direction = direction::light, .fakes = 2}).obstacle ==
        obstacle::too_many_outcomes);
  CHECK(try_make_strategy({.weighings = 30}).obstacle == obstacle::too_many_outcomes);
  CHECK(try_make_strategy({.weighings = 1}).obstacle == obstacle::too_few_weighings);
  const strategy<> twelve = make_strategy({.coins = 12});
  CHECK_THROWS_WITH(twelve.decode("LL"), says("not one whole way"));
  CHECK_THROWS_WITH(twelve.decode("BBBB"), says("not one whole way"));
  CHECK_THROWS_WITH(twelve.next_pan({tilt::level, tilt::level, tilt::level}, side::left),
                    says("no weighing comes after"));
  CHECK(twelve.decode(outcome{2}).is_impossible());

  case_list alike{{.coins = 2}};
  alike.add({{1, +1}}, 0);
  alike.add({{2, -1}}, 1);
  CHECK_THROWS_WITH(make_strategy(alike), says("no two answers look alike"));
  CHECK_THROWS_WITH(alike.add({{3, +1}}, 2), says("no such coin"));
  CHECK_THROWS_WITH(alike.add({{1, +1}, {1, -1}}, 2), says("one coin twice"));
}

TEST_CASE("A plan runs on a scale as a strategy does", "[strategies]") {
  const problem asked{.coins = 20, .correct_errors = 1};
  const runtime_plan fixed = make_plan(asked);
  const auto scale = [&](const auto& left, const auto& right) {
    return outcome{simulated::reading_of(left, right, {{17, -1}}, asked)}[0];
  };
  CHECK(run_on(fixed, scale) == light(17));
  CHECK(run_on(make_strategy(asked), scale) == light(17));
}

}  // namespace strategies_test
