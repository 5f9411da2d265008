#include <counterfeit/counterfeit.hpp>
#include <random>
#include <ranges>

#include "support/catch.hpp"
#include "support/scale.hpp"

namespace one_fake_test {

using namespace counterfeit;

namespace {

constexpr auto hundred = plan_for<problem{.coins = 100}>;
static_assert(hundred.weighings() == 5 && verify(hundred));
static_assert(std::ranges::forward_range<decltype(hundred.left(0))>);
static_assert(plan_for<problem{.coins = 1'000'000'000'000'000'000}>.weighings() == 39);
static_assert(plan_for<problem{.coins = 13, .exactly = true, .identify_only = true}>.decode("BBB") ==
              heavy_or_light(13));
static_assert(plan_for<problem{.weighings = 3, .reference = true}>.coins() == 13);
static_assert(verify(plan_for<problem{.coins = 25, .direction = direction::light}>));
static_assert(plan_for<problem{.coins = 1, .direction = direction::light, .exactly = true}>.decode("") ==
              light(1));

constexpr coin_number largest = ~coin_number{0};
static_assert(fewest_weighings(most_coins(40)) == 40 && fewest_weighings(most_coins(40) + 1) == 41);
static_assert(fewest_weighings(18'236'498'188'585'393'200U) == 41 &&
              fewest_weighings(18'236'498'188'585'393'201U) == 42);
static_assert(fewest_weighings(largest, {.direction = direction::heavy}) == 41);
static_assert(case_count({.coins = largest, .fakes = 4}) == largest &&
              case_count({.coins = 11, .fakes = 2}) == 243);

std::vector<problem> variants() {
  std::vector<problem> all;
  for (const direction way : {direction::either, direction::heavy, direction::light})
    for (unsigned flags = 0; flags < 8; ++flags)
      all.push_back({.direction = way,
                     .exactly = (flags & 1U) != 0,
                     .identify_only = (flags & 2U) != 0,
                     .reference = (flags & 4U) != 0});
  return all;
}

/// The table of docs/mathematics.md, for 3^x outcomes.
bool fits(const problem& asked, coin_number outcomes) {
  if (asked.direction != direction::either)
    return asked.exactly ? asked.coins <= outcomes
                         : asked.coins < outcomes && (asked.reference || asked.coins + 2 != outcomes);
  const coin_number weighed = asked.coins - (asked.exactly && asked.identify_only ? 1 : 0);
  return weighed == 0 || 2 * weighed + (asked.reference ? 1 : 3) <= outcomes;
}

int expected_weighings(const problem& asked) {
  int weighings = 0;
  for (coin_number outcomes = 1; !fits(asked, outcomes); outcomes *= 3) ++weighings;
  return weighings;
}

bool expected_solvable(const problem& asked) {
  const bool known = asked.direction != direction::either;
  if (asked.reference || asked.coins > 2) return true;
  return asked.coins == 2 ? known : asked.exactly && (known || asked.identify_only);
}

/// Whether the pans' own sizes and stretches agree with asking for each coin.
bool pans_are_consistent(const runtime_plan& built) {
  for (int weighing = 0; weighing < built.weighings(); ++weighing)
    for (const side where : {side::off, side::left, side::right}) {
      std::vector<coin_number> asked;
      for (coin_number coin = 0; coin <= built.coins(); ++coin)
        if (built.side_of(weighing, coin) == where) asked.push_back(coin);
      const auto pan = built.pan(weighing, where);
      if (pan.size() != asked.size() || !std::equal(asked.begin(), asked.end(), pan.begin(), pan.end()))
        return false;
    }
  return true;
}

}  // namespace

TEST_CASE("Every count and variant up to 6 weighings is right, in the fewest weighings", "[one_fake]") {
  for (const problem& variant : variants())
    for (problem asked = variant.with_coins(1); expected_weighings(asked) <= 6 || asked.coins < 730;
         ++asked.coins) {
      if (expected_weighings(asked) > 6 && asked.direction == direction::either) break;
      CAPTURE(asked.coins, asked.direction, asked.exactly, asked.identify_only, asked.reference);
      const plan_attempt tried = try_make_plan(asked);
      REQUIRE(tried.obstacle == (expected_solvable(asked) ? obstacle::none : obstacle::too_few_coins));
      if (tried.obstacle != obstacle::none) continue;
      REQUIRE(tried.plan.weighings() == expected_weighings(asked));
      REQUIRE(simulated::mistake_of(tried.plan, true).empty());
      if (asked.coins < 130) REQUIRE(pans_are_consistent(tried.plan));
    }
}

TEST_CASE("Sampled coins of sampled counts decode, up to 40 weighings", "[one_fake]") {
  std::mt19937_64 random{1};
  for (const problem& variant : variants())
    for (int weighings = 7; weighings <= max_weighings; ++weighings) {
      const coin_number least = most_coins(weighings - 1, variant) + 1;
      const coin_number most = most_coins(weighings, variant);
      for (const coin_number coins :
           {least, least + 1, least + 2, least + random() % (most - least - 2), most - 2, most}) {
        CAPTURE(coins, variant.direction, variant.exactly, variant.identify_only, variant.reference);
        const runtime_plan built = make_plan(variant.with_coins(coins));
        REQUIRE(built.weighings() == weighings);
        for (const coin_number coin :
             {coin_number{1}, coin_number{5}, 1 + random() % coins, coins / 2, coins}) {
          const bool is_heavy = variant.direction == direction::either
                                    ? random() % 2 == 0
                                    : variant.direction == direction::heavy;
          std::string readings;
          for (int weighing = 0; weighing < weighings; ++weighing)
            readings += built.left(weighing).contains(coin)    ? "RL"[is_heavy ? 1 : 0]
                        : built.right(weighing).contains(coin) ? "LR"[is_heavy ? 1 : 0]
                                                               : 'B';
          REQUIRE(simulated::agrees(built.decode(readings), {{coin, is_heavy ? 1 : -1}}, variant));
        }
      }
    }
}

TEST_CASE("A limit on the weighings is kept, or named as the obstacle", "[one_fake]") {
  CHECK(make_plan({.coins = 12, .weighings = 9}).weighings() == 3);
  CHECK(make_plan({.weighings = 2, .direction = direction::heavy}).coins() == 8);
  CHECK(try_make_plan({.coins = 13, .weighings = 3}).obstacle == obstacle::too_many_coins);
  CHECK(try_make_plan({.coins = 7, .weighings = 2, .direction = direction::heavy}).obstacle ==
        obstacle::too_many_coins);
  CHECK(try_make_plan({.weighings = 1}).obstacle == obstacle::too_few_weighings);
  CHECK(try_make_plan({.coins = largest}).obstacle == obstacle::past_max_weighings);
  CHECK(try_make_plan({}).obstacle == obstacle::no_size);
}

}  // namespace one_fake_test
