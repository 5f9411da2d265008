// The search's two promises: whatever has a solution gets one, and a smaller question never costs more.

#include <counterfeit/puzzle.hpp>
#include <numeric>
#include <random>

#include "base/failure.hpp"
#include "planning/plan_in_hand.hpp"
#include "support/catch.hpp"
#include "support/puzzle_scale.hpp"
#include "support/requests.hpp"

namespace never_stuck_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

problem random_scale(std::mt19937& random) {
  problem rules{.scale = static_cast<scale_kind>(random() % 3)};
  rules.pan_limit = random() % 2 == 0 ? 1 + random() % 3 : 0;
  rules.bag_size = rules.has_one_pan() && random() % 4 == 0 ? 2 : 1;
  return rules;
}

/// What a scale shows when the coins have these weights, for `run_on`.
struct scale_with {
  const simulated::weights& coins;
  scale_kind kind;

  std::int64_t operator()(const run_pan& pan) const {
    std::int64_t sum = 0;
    pan.each_counted_run([&](coin_run run, std::uint32_t count) {
      for (std::size_t coin = std::max(run.first, 1U); coin <= run.last; ++coin)
        sum += std::int64_t{count} * coins[coin - 1];
    });
    return sum;
  }

  std::int64_t operator()(const run_pan& left, const run_pan& right) const {
    const std::int64_t excess = (*this)(left) - (*this)(right);
    return kind == scale_kind::balance ? std::clamp<std::int64_t>(excess, -1, 1) : excess;
  }
};

/// The weighings of the tree for some cases, each of which is weighed down it. Nothing if two look alike.
std::optional<int> weighings_for(const simulated::puzzle_cases& listed, const problem& rules) {
  std::string text;
  for (const auto& [weights, answer] : listed) {
    for (const int weight : weights) text += std::to_string(weight) + ' ';
    text += ": " + std::to_string(answer) + '\n';
  }
  const puzzle read = parse_puzzle(text);
  const case_list cases = cases_of(read, rules);
  if (look_alikes_in(cases, model::all_open(cases))) return std::nullopt;
  const tree_attempt found = shortest_tree(cases, position::at_start(cases));
  REQUIRE(found.obstacle == obstacle::none);
  std::size_t wrong = 0;
  for (const auto& [weights, answer] : listed) {
    const scale_with scale{weights, rules.scale};
    const auto said = rules.has_one_pan() ? run_on(found.tree, [&](const run_pan& pan) { return scale(pan); })
                                          : run_on(found.tree, scale);
    wrong += said && read.text_of(*said) == std::to_string(answer) ? 0U : 1U;
  }
  REQUIRE(wrong == 0);
  return found.weighings;
}

/// Up to so many cases with weights from 1 to 3, each with an answer of its own.
simulated::puzzle_cases random_cases(std::mt19937& random, std::size_t coins, int count) {
  simulated::puzzle_cases cases;
  while (count-- > 0) {
    simulated::weights row(coins);
    for (int& weight : row) weight = 1 + static_cast<int>(random() % 3);
    cases.emplace(row, static_cast<int>(cases.size()));
  }
  return cases;
}

tree_attempt solved(std::string_view text, const problem& rules = {}) {
  const case_list cases = cases_of(parse_puzzle(text), rules);
  return shortest_tree(cases, position::at_start(cases));
}

std::string refusal_of(const std::string& options) {
  try {
    return "answered in " + answer_to(request_of(options)).size_words();
  } catch (const failure& cause) {
    return cause.what();
  }
}

}  // namespace

TEST_CASE("A thousand small problems on all three scales are all solved", "[never_stuck]") {
  std::mt19937 random{27};
  const auto one_in = [&](unsigned count) { return random() % count == 0; };
  for (int left = share_of_sweep(1000); left != 0;) {
    request wanted{random_scale(random), one_in(2) ? answer_kind::strategy : answer_kind::plan};
    problem& asked = wanted.asked;
    asked.coins = 2 + random() % 6;
    asked.fakes = 1 + static_cast<int>(random() % 3);
    asked.direction = one_in(2) ? direction::light : direction::either;
    asked.exactly = one_in(2);
    asked.identify_only = one_in(4);
    asked.reference = !asked.has_one_pan() && one_in(3);
    asked.detect_errors = asked.fakes == 1 && one_in(5) ? 1 : 0;
    if (method_for(wanted).obstacle_to(asked) != obstacle::none || !is_solvable(asked)) continue;
    CAPTURE(asked, wanted.kind);
    CHECK_NOTHROW(answer_to(wanted));
    --left;
  }
}

TEST_CASE("An easier puzzle never takes more weighings", "[never_stuck]") {
  std::mt19937 random{5};
  for (int left = share_of_sweep(90); left != 0;) {
    const problem rules = random_scale(random);
    const std::size_t coins = 4 + random() % 3;
    const simulated::puzzle_cases cases = random_cases(random, coins, 10 + static_cast<int>(random() % 70));
    const std::optional<int> weighings = weighings_for(cases, rules);
    if (!weighings) continue;
    CAPTURE(left, rules);
    --left;

    simulated::puzzle_cases merged = cases;
    for (const int answers = 2 + static_cast<int>(random() % 6); auto& [weights, answer] : merged)
      answer %= answers;
    CHECK(weighings_for(merged, rules).value() <= *weighings);
    simulated::puzzle_cases fewer = cases;
    std::erase_if(fewer, [&](const auto& each) { return each.second != 0 && random() % 8 == 0; });
    CHECK(weighings_for(fewer, rules).value() <= *weighings);

    std::vector<problem> better(3, rules);
    better[0].pan_limit += rules.pan_limit == 0 ? 0 : 1;
    better[1].uneven_pans = !rules.has_one_pan();
    better[2].bag_size += rules.has_one_pan() ? 1U : 0U;
    std::erase(better, rules);
    for (const problem& each : better) CHECK(weighings_for(cases, each).value() <= *weighings);
  }
}

TEST_CASE("On one pan, a larger pan or bag, or a strategy for a plan, never takes more", "[never_stuck]") {
  std::mt19937 random{6};
  for (int left = share_of_sweep(60); left != 0; --left) {
    const problem asked{.coins = 3 + random() % 5,
                        .direction = random() % 2 == 0 ? direction::heavy : direction::either,
                        .fakes = 1 + static_cast<int>(random() % 3),
                        .exactly = random() % 2 == 0,
                        .scale = scale_kind::digital,
                        .pan_limit = 1 + random() % 5,
                        .bag_size = 1 + static_cast<std::uint32_t>(random() % 2)};
    CAPTURE(asked);
    problem larger_pan = asked;
    problem larger_bag = asked;
    ++larger_pan.pan_limit;
    ++larger_bag.bag_size;
    for (const answer_kind kind : {answer_kind::plan, answer_kind::strategy}) {
      const int weighings = answer_to({asked, kind}).weighings();
      CHECK(answer_to({larger_pan, kind}).weighings() <= weighings);
      CHECK(answer_to({larger_bag, kind}).weighings() <= weighings);
      CHECK(answer_to({asked, answer_kind::strategy}).weighings() <= weighings);
    }
  }
}

TEST_CASE("Independent groups take no more together than apart", "[never_stuck]") {
  std::mt19937 random{7};
  for (int left = share_of_sweep(12); left != 0;) {
    const problem rules = random_scale(random);
    const simulated::puzzle_cases first = random_cases(random, 3, 4 + static_cast<int>(random() % 8));
    const simulated::puzzle_cases second = random_cases(random, 3, 4 + static_cast<int>(random() % 8));
    const std::optional<int> of_first = weighings_for(first, rules);
    const std::optional<int> of_second = weighings_for(second, rules);
    if (!of_first || !of_second) continue;
    CAPTURE(left, rules);
    --left;
    simulated::puzzle_cases both;
    for (const auto& [one, answer] : first)
      for (const auto& [other, other_answer] : second) {
        simulated::weights row = one;
        row.insert(row.end(), other.begin(), other.end());
        both.emplace(row, 100 * answer + other_answer);
      }
    CHECK(weighings_for(both, rules).value() <= *of_first + *of_second);
  }
}

TEST_CASE("The trees of groups, one after another, solve the whole", "[never_stuck]") {
  for (const problem& rules : {problem{.pan_limit = 1}, problem{.reference = true, .correct_errors = 1},
                               problem{.detect_errors = 1, .scale = scale_kind::difference},
                               problem{.correct_errors = 1, .scale = scale_kind::digital}}) {
    CAPTURE(rules);
    const case_list cases = cases_of(parse_puzzle("{0 0 1} {0 -1} {0 0 0 2}"), rules);
    const detail::independent_groups groups{cases};
    REQUIRE(groups.size() == 3);
    CHECK((groups.coins_before(1) == 3 && groups.coins_before(2) == 5 && groups.states_of(1, 3) == 8));
    int apart = 0;
    const auto solve = [&](const case_list& part, int /*most_weighings*/) {
      tree_attempt found = shortest_tree(part, position::at_start(part));
      apart += found.weighings;
      return found;
    };
    detail::groups_in_turn in_turn{groups, 0, 0, solve};
    const decision_tree<> chain = in_turn.chain();
    decision_tree<> tree = detail::tree_copy{chain, cases}.tree_for(model::all_open(cases));
    CHECK((in_turn.weighings() == apart && tree.weighings() <= apart));
    CHECK(verify(tree, cases));
  }
  CHECK(detail::independent_groups{cases_of(parse_puzzle("{0 0 0 1 1}"))}.size() == 1);
}

TEST_CASE("Puzzles with tens of thousands of cases get their known weighings", "[never_stuck]") {
  const tree_attempt sorted = solved("{1 2 3 4 5 6 7 8}", {.pan_limit = 1});
  CHECK((sorted.weighings == 16 && sorted.at_least == 16));
  CHECK(solved("1 2 3 4 5 6 7 8 : right\n{1 2 3 4 5 6 7 8} : wrong", {.uneven_pans = true}).weighings == 3);
  CHECK(solved("{1 2 3 4 5 6 7} 8 : it is\n{1 2 3 4 5 6 7 8} : it is not").weighings == 7);
  CHECK(solved("{-1 0*99} : one\n{-1*2 0*98} : two").weighings <= 6);
  CHECK(solved("{2 -1 0*20} : heavier\n{1 -1 0*20} : equal\n{1 -2 0*20} : lighter").weighings == 4);
}

TEST_CASE("Plans for small pans are found, or said to be too long", "[never_stuck]") {
  CHECK(answer_to(request_of("--scale digital --coins 50 --fakes 2 --pan-limit 3 --direction heavy"))
            .weighings() <= 34);
  CHECK(answer_to(request_of("--scale digital --coins 100 --fakes 2 --pan-limit 13")).weighings() <= 30);
  plan_in_hand held{{.coins = 9, .fakes = 4, .pan_limit = 1}};
  held.search(detail::glancing_plan_effort);
  CHECK(held.weighings() <= 36);
  plan_in_hand too_many{{.coins = 50, .fakes = 2, .pan_limit = 1}};
  too_many.search(detail::glancing_plan_effort);
  CHECK((!too_many.plan() && too_many.shortest_found() > 40));
}

TEST_CASE("A plan from a few bags gets the whole annealing if it has no proof", "[never_stuck]") {
  CHECK(
      answer_to(request_of("--scale digital --coins 8 --fakes 3 --bag-size 12 --pan-limit 9")).weighings() ==
      3);
}

TEST_CASE("Plans for several fakes among up to 8 coins on one pan are proven shortest", "[never_stuck]") {
  for (coin_number coins = 4; coins <= 8; ++coins)
    for (const char* const more :
         {"2 --direction heavy", "2 --exactly", "3", "3 --exactly --pan-limit 2", "4 --pan-limit 3"})
      CHECK(answer_to(request_of("--scale digital --coins " + std::to_string(coins) + " --fakes " + more))
                .size_words()
                .find("fewest") != std::string::npos);
}

TEST_CASE("A refusal for length says how many weighings it would take", "[never_stuck]") {
  using Catch::Matchers::StartsWith;
  CHECK_THAT(refusal_of("--scale digital --coins 1000 --pan-limit 1 --adaptive"),
             StartsWith("answered in 1000"));
  CHECK_THAT(
      refusal_of("--scale digital --coins 1234 --pan-limit 1 --adaptive"),
      StartsWith(
          "a strategy on 1 pan has a limit of 1000 weighings, and this one would take at least 1234;"));
  CHECK_THAT(
      refusal_of("--coins 300 --direction light --pan-limit 1 --adaptive"),
      StartsWith("a strategy on 2 pans has a limit of 40 weighings, and this one would take at least 150;"));
  CHECK_THAT(refusal_of("--coins 30 --pan-limit 1 --correct-errors 1"),
             StartsWith("a plan has a limit of 40 weighings, and this one would take at least 45;"));
  CHECK_THAT(refusal_of("--scale digital --coins 60 --pan-limit 1"),
             StartsWith("a plan has a limit of 40 weighings, and this one would take 60;"));
  CHECK_THAT(
      refusal_of("--coins 50 --pan-limit 1 --detect-errors 1 --adaptive"),
      StartsWith("a strategy on 2 pans has a limit of 40 weighings, and the shortest that we found takes 5"));
}

TEST_CASE("The library follows a strategy of hundreds of weighings, and corrects a late reading",
          "[never_stuck]") {
  const problem asked{.coins = 150,
                      .direction = direction::heavy,
                      .correct_errors = 1,
                      .scale = scale_kind::digital,
                      .pan_limit = 1};
  const strategy<> steps = make_strategy(asked);
  REQUIRE(steps.weighings() > 150);
  for (const coin_number fake : {1U, 75U, 150U})
    for (const int slip : {3, 100}) {
      int made = 0;
      const verdict found = run_on(steps, [&](const run_pan& pan) {
        return std::ranges::count(pan, fake) + (++made == slip ? 1 : 0);
      });
      CHECK(found == heavy(fake));
      CHECK(found.wrong_readings() == (slip == 3 && made >= slip ? 4U : 0U));
    }
}

}  // namespace never_stuck_test
