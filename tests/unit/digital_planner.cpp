#include <array>
#include <map>
#include <set>

#include <counterfeit/io.hpp>

#include "base/decimal.hpp"
#include "planning/planner.hpp"
#include "subject/gauge.hpp"
#include "support/catch.hpp"
#include "support/digital_scale.hpp"
#include "support/exact_solver.hpp"
#include "support/requests.hpp"
#include "support/scale.hpp"

namespace digital_planner_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

using spread = simulated::digital_scale::spread;
using offsets = std::map<std::uint64_t, int>;

std::vector<offsets> every_case(const problem& asked) {
  std::vector<offsets> all;
  simulated::each_case(asked,
                       [&](const simulated::fakes& truth) { all.emplace_back(truth.begin(), truth.end()); });
  return all;
}

/// Follows a procedure on the simulated scale. Weighing number `slip`, from 1, shows what is `off` from the
/// truth.
conclusion followed(const procedure& steps, const offsets& truth, spread how, std::size_t slip = 0,
                    std::int64_t off = 0) {
  const problem& asked = steps.problem();
  simulated::digital_scale scale{asked, truth, how, 19};
  std::vector<shown_number> shown;
  while (const auto pan = steps.next(steps.judge_of(shown).readings())) {
    coin_number coins = 0;
    each_load(*pan, [&](coin_number number, std::int64_t count) {
      REQUIRE(count <= asked.bag_size);
      scale.put(number, static_cast<std::uint64_t>(count));
      coins += static_cast<std::uint64_t>(count);
    });
    REQUIRE(asked.pan_holds(coins));
    REQUIRE(scale.bears_its_load());
    shown.push_back(
        {scale.show() * (asked.has_display() ? 1 : decimal_unit) + (shown.size() + 1 == slip ? off : 0)});
  }
  const judge displays = steps.judge_of(shown);
  return displays.judged(steps.decode(displays.readings()), steps.names());
}

bool names(const conclusion& found, const offsets& truth) {
  offsets said;
  for (const fake each : found.fakes) said[each.coin] = each.direction == direction::light ? -1 : 1;
  return !found.is_impossible() && found.doubt.empty() && said == truth;
}

bool has_shorter(const procedure& answer) {
  simulated::exact_solver exact{answer.problem()};
  const int fewer = answer.weighings() - 1;
  return fewer >= 0 && (answer.is_fixed() ? exact.has_plan(fewer) : exact.has_strategy(fewer));
}

bool claims_the_fewest(const procedure& answer) {
  return answer.size_words().find("the fewest possible") != std::string::npos;
}

}  // namespace

TEST_CASE("Small digital problems are solved, and called shortest only if they are", "[digital_planner]") {
  std::mt19937 random{19};
  for (int round = 0; round != 120; ++round) {
    problem asked{.scale = scale_kind::digital};
    asked.bag_size = 1 + static_cast<std::uint32_t>(random() % 2);
    asked.coins = 2 + random() % (asked.bag_size == 1 ? 4 : 3);
    asked.direction = static_cast<direction>(random() % 3);
    asked.exactly = random() % 2 == 0;
    asked.pan_limit = random() % 4;
    asked.fakes = 1 + static_cast<int>(random() % 2);
    // A plan for several fakes takes its whole search to give up.
    const answer_kind kind = asked.fakes == 1 && round % 2 == 0 ? answer_kind::plan : answer_kind::strategy;
    const procedure answer = answer_to({asked, kind});
    CAPTURE(answer.question().words(), answer.is_fixed());
    const std::vector<offsets> cases = every_case(asked);
    for (const offsets& truth : cases) REQUIRE(names(followed(answer, truth, spread::anywhere), truth));
    REQUIRE(claims_the_fewest(answer));
    REQUIRE_FALSE(has_shorter(answer));
  }
}

TEST_CASE("No tolerance hides a fake, at either end or between them", "[digital_planner]") {
  const problem kits{.coins = 60,
                     .direction = direction::light,
                     .scale = scale_kind::digital,
                     .weight = 250 * decimal_unit,
                     .offset = 12 * decimal_unit,
                     .tolerance = 400'000,
                     .resolution = decimal_unit};
  problem bags = kits;
  bags.coins = 6;
  bags.direction = direction::either;
  bags.fakes = 2;
  bags.bag_size = 9;
  for (const auto& [asked, kind, weighings] : {std::tuple{kits, answer_kind::strategy, 8},
                                               {kits, answer_kind::plan, 10},
                                               {bags, answer_kind::strategy, 2}}) {
    const procedure answer = answer_to({asked, kind});
    CHECK(answer.weighings() == weighings);
    for (const offsets& truth : every_case(asked))
      for (const spread how : {spread::lowest, spread::highest, spread::anywhere})
        REQUIRE(names(followed(answer, truth, how), truth));
  }
}

TEST_CASE("Within what is stated of an instrument, every verdict is right, and no claim is false",
          "[digital_planner]") {
  std::mt19937 random{26};
  const auto one_of = [&](std::initializer_list<std::uint64_t> all) {
    return all.begin()[random() % all.size()];
  };
  int solved = 0;
  int spaced = 0;
  for (int round = 0; round != share_of_sweep(450); ++round) {
    problem asked{.scale = scale_kind::digital, .weight = 10'000, .offset = 1000};
    asked.bag_size = static_cast<std::uint32_t>(one_of({1, 4, 6}));
    asked.coins = 2 + random() % (asked.bag_size == 1 ? 5 : 2);
    asked.direction = static_cast<direction>(random() % 3);
    asked.exactly = random() % 2 == 0;
    asked.fakes = round % 5 == 1 ? 2 : 1;
    asked.pan_limit = one_of({0, 0, 7});
    asked.tolerance = one_of({0, 20, 100});
    asked.resolution = one_of({0, 200, 1000});
    asked.accuracy = one_of({0, 0, 100, 500});
    asked.accuracy_ppm = static_cast<std::uint32_t>(one_of({0, 0, 5000}));
    asked.max_load = one_of({0, 0, 42'000, 80'000});
    if (out_of_range_in(asked) == obstacle::no_room_on_pan) continue;
    const procedure answer =
        answer_to({asked, asked.fakes == 1 && round % 2 == 0 ? answer_kind::plan : answer_kind::strategy});
    CAPTURE(to_string(asked), answer.is_fixed());
    const std::vector<offsets> cases = every_case(asked);
    for (const offsets& truth : cases)
      for (const spread how : {spread::lowest, spread::highest, spread::anywhere})
        REQUIRE(names(followed(answer, truth, how), truth));
    ++solved;
    spaced += asked.most_on_pan() == 0 ? 1 : 0;
    if (claims_the_fewest(answer)) REQUIRE_FALSE(has_shorter(answer));
  }
  CHECK(solved > share_of_sweep(450) / 2);
  CHECK(spaced > share_of_sweep(450) / 10);
}

TEST_CASE("Counts are spaced for several fakes, and for wrong readings", "[digital_planner]") {
  problem asked{.coins = 4,
                .fakes = 2,
                .scale = scale_kind::digital,
                .bag_size = 200,
                .weight = 1000,
                .offset = 100,
                .resolution = 100,
                .accuracy = 50};
  const procedure plan = answer_to({asked, answer_kind::plan});
  for (const offsets& truth : every_case(asked))
    for (const spread how : {spread::lowest, spread::highest})
      REQUIRE(names(followed(plan, truth, how), truth));
  asked.fakes = asked.correct_errors = 1;
  const procedure tree = answer_to({asked, answer_kind::strategy});
  for (const offsets& truth : every_case(asked))
    for (const std::int64_t off : {-900, -100, 0, 300, 77'700})
      REQUIRE(names(followed(tree, truth, spread::highest, 2, off), truth));
}

TEST_CASE("One fake gets its bound under any pan limit", "[digital_planner]") {
  for (const coin_number coins : {17U, 94U, 195U})
    for (const std::uint32_t bag_size : {1U, 3U, 1000U})
      for (const coin_number limit : {13U, 150U})
        for (const answer_kind kind : {answer_kind::plan, answer_kind::strategy}) {
          const problem asked{.coins = coins,
                              .exactly = limit == 13,
                              .scale = scale_kind::digital,
                              .pan_limit = limit,
                              .bag_size = bag_size};
          const procedure answer = answer_to({asked, kind});
          REQUIRE(claims_the_fewest(answer));
          for (const offsets& truth : every_case(asked))
            REQUIRE(names(followed(answer, truth, spread::anywhere), truth));
        }
}

TEST_CASE("A wrong reading may be any number", "[digital_planner]") {
  for (const bool corrects : {true, false}) {
    const problem asked{.coins = 6,
                        .correct_errors = corrects ? 1 : 0,
                        .detect_errors = 1,
                        .scale = scale_kind::digital,
                        .bag_size = 2};
    const procedure answer = answer_to({asked, answer_kind::strategy});
    for (const offsets& truth : every_case(asked))
      for (const std::size_t slip : {1U, 2U})
        for (const std::int64_t off : {-400, -3, -2, -1, 1, 2, 3, 77}) {
          const conclusion found = followed(answer, truth, spread::anywhere, slip, off * decimal_unit);
          REQUIRE((corrects ? names(found, truth) && found.wrong_readings == std::vector<std::uint64_t>{slip}
                            : found.is_impossible()));
        }
  }
}

TEST_CASE("Decimals are held exactly, and an outcome's commas follow its separators", "[digital_planner]") {
  CHECK(parse_decimal("2988.5") == 2'988'500'000);
  CHECK(parse_decimal("-.0000010") == -1);
  CHECK(parse_decimal("2.5E+3") == 2500 * decimal_unit);
  CHECK(parse_decimal("0E-7") == 0);
  for (const char* text : {"", "-", ".", "0.0000001", "1e", "12g", "1.2.3", "3e12", "99999999999999999999"})
    CHECK_FALSE(parse_decimal(text));
  CHECK(decimal_words(-100'400'000) == "-100.4");
  CHECK(decimal_words(100 * decimal_unit) == "100");
  const problem asked{.scale = scale_kind::digital, .offset = 1};
  const gauge& displays = gauge_of(asked);
  for (const char* text : {"3250,2988.5", "3250, 2988.5", "3250 2988,5", "3250;2988,5", " 3250; 2988.5\r"})
    CHECK(std::ranges::equal(displays.outcome_in(text, asked), std::array{3'250'000'000, 2'988'500'000}, {},
                             &shown_number::value));
  CHECK_THROWS_WITH(displays.outcome_in("1,,2", asked),
                    Catch::Matchers::StartsWith("the outcome '1,,2' has '' for reading 2"));
  CHECK_THROWS_WITH(displays.outcome_in("1.5", {}),
                    Catch::Matchers::StartsWith("a reading is a whole number"));
}

TEST_CASE("A plan for several fakes takes few coins from large bags", "[digital_planner]") {
  for (const auto& [options, most] : {std::pair{"--coins 3 --fakes 2 --direction light --bag-size 1000", 7U},
                                      {"--coins 5 --fakes 2 --direction light --bag-size 100000", 35U},
                                      {"--coins 6 --fakes 3 --direction light --bag-size 10", 30U}}) {
    CAPTURE(options);
    coin_number coins = 0;
    answer_to(with_options(request_of("--scale digital"), options))
        .each_weighing([&](const reading_list& /*before*/, const listed_weighing& pan) {
          coins += pan.pans().left.size();
        });
    CHECK(coins <= most);
  }
}

TEST_CASE("Plans for several fakes reach the sizes of the manual", "[digital_planner]") {
  for (const auto& [options, weighings] : {std::pair{"--coins 34 --fakes 2 --exactly", 8U},
                                           {"--coins 47 --fakes 2 --exactly", 9U},
                                           {"--coins 10 --fakes 3 --bag-size 164", 1U}}) {
    CAPTURE(options);
    const procedure plan = answer_to(with_options(request_of("--scale digital --direction heavy"), options));
    const std::vector<offsets> cases = every_case(plan.problem());
    std::vector<std::vector<std::int64_t>> sums(cases.size());
    plan.each_weighing([&](const reading_list& /*before*/, const listed_weighing& pan) {
      for (std::vector<std::int64_t>& outcome : sums) outcome.push_back(0);
      each_load(pan, [&](coin_number number, std::int64_t count) {
        CHECK(count <= plan.problem().bag_size);
        for (std::size_t at = 0; at != cases.size(); ++at)
          sums[at].back() += cases[at].contains(number) ? count : 0;
      });
    });
    CHECK(sums[0].size() == weighings);
    CHECK(std::set(sums.begin(), sums.end()).size() == cases.size());
  }
}

}  // namespace digital_planner_test
