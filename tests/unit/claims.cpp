// "The fewest possible", "no plan exists" and "no weighing is certain", against trying everything.

#include <counterfeit/fixed/first_rows.hpp>
#include <counterfeit/io.hpp>
#include <counterfeit/puzzle.hpp>
#include <random>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "planning/checking.hpp"
#include "planning/logs.hpp"
#include "support/catch.hpp"
#include "support/exact_solver.hpp"
#include "support/requests.hpp"

namespace claims_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

class dice {
public:
  explicit dice(std::uint32_t seed) : random{seed} {}

  bool one_in(unsigned count) { return random() % count == 0; }
  std::uint32_t one_of(std::initializer_list<std::uint32_t> all) {
    return all.begin()[random() % all.size()];
  }

  std::mt19937 random;
};

/// Half of them are digital, with figures around those at which a fake starts to hide.
problem random_scale(dice& draw) {
  problem rules{.scale = draw.one_in(2) ? scale_kind::digital : static_cast<scale_kind>(draw.one_of({0, 1}))};
  rules.pan_limit = draw.one_of({0, 0, 0, 1, 2, 3});
  rules.correct_errors = draw.one_in(8) ? 1 : 0;
  rules.detect_errors = draw.one_in(8) ? 1 : 0;
  rules.reference = !rules.has_one_pan() && draw.one_in(4);
  if (!rules.has_one_pan()) return rules;
  rules.bag_size = draw.one_of({1, 1, 2, 3});
  if (draw.one_in(6)) return rules;
  rules.weight = 100'000;
  rules.offset = 10'000;
  rules.tolerance = draw.one_of({0, 0, 1300, 2100, 5300});
  rules.resolution = draw.one_of({0, 0, 2000, 10'000});
  rules.accuracy = draw.one_of({0, 0, 1100, 6100});
  rules.accuracy_ppm = draw.one_of({0, 0, 0, 16'000, 24'000});
  rules.max_load = draw.one_of({0, 0, 0, 105'000, 210'000, 315'000, 425'000});
  return rules;
}

/// A question, with its cases as the exact solver takes them.
struct trial {
  question posed;
  simulated::puzzle_cases cases;
  std::string text;
};

trial random_trial(dice& draw) {
  const problem rules = random_scale(draw);
  for (;;) {
    trial made{{rules}, {}, {}};
    problem& asked = made.posed.asked;
    asked.coins = 1 + draw.random() % (rules.bag_size > 1 || rules.errors() > 0 ? 3 : 5);
    if (draw.one_in(3)) {
      asked.uneven_pans = asked.sees_only_differences() && draw.one_in(3);
      const int least = asked.uneven_pans ? 1 : -static_cast<int>(draw.one_of({0, 1, 2}));
      std::tie(made.cases, made.text) =
          simulated::random_cases(draw.random, asked.coins, least, static_cast<int>(draw.one_of({1, 1, 2})));
      made.posed.puzzle = std::make_shared<named_puzzle>(parse_puzzle(made.text));
    } else {
      asked.fakes = static_cast<int>(draw.one_of({1, 1, 2, 2, 3}));
      asked.direction = static_cast<direction>(draw.one_of({0, 1, 2, 2}));
      asked.exactly = draw.one_in(2);
      asked.identify_only = draw.one_in(4);
      asked.unequal = shows_tilts(asked.scale) && draw.one_in(4);
      made.cases = simulated::cases_in(asked);
    }
    if (!made.cases.empty() && made.cases.size() <= (rules.errors() > 0 ? 8U : 40U)) return made;
  }
}

/// Makes a weighing or two, with readings that one of the cases gives.
std::vector<listed_weighing> random_log(dice& draw, const trial& made, simulated::exact_solver& exact) {
  const problem& asked = made.posed.asked;
  const simulated::weights& truth =
      std::next(made.cases.begin(), std::ptrdiff_t(draw.random() % made.cases.size()))->first;
  std::vector<listed_weighing> log;
  for (std::uint32_t left = draw.one_of({1, 2}); left != 0 && !exact.allowed().empty(); --left) {
    const simulated::exact_solver::loads pans = exact.allowed()[draw.random() % exact.allowed().size()];
    listed_weighing& next = log.emplace_back();
    std::int64_t coins = 0;
    for (std::size_t at = 0; at != pans.size(); ++at) {
      if (pans[at] != 0) next.add(run_of(at == asked.coins ? reference_coin : at + 1), pans[at]);
      coins += pans[at];
    }
    const int reading = exact.reading(pans, truth);
    exact.note(pans, reading);
    if (shows_tilts(asked.scale))
      next.seen = reading > 0 ? tilt::left : reading < 0 ? tilt::right : tilt::level;
    else
      next.shown = {asked.has_display() ? coins * static_cast<std::int64_t>(asked.weight) +
                                              reading * static_cast<std::int64_t>(asked.offset)
                                        : reading * decimal_unit};
  }
  require_proper_log(log, made.posed, {});
  return log;
}

/// How often each claim was made and held.
struct tally {
  int fewest = 0;
  int too_few = 0;
  int no_solution = 0;
  int uncertain = 0;
};

/// `exists(weighings)` is the truth about answers of the kind that was asked for.
void check_refusal(const std::string& cause, auto exists, simulated::exact_solver& exact, tally& claims) {
  CAPTURE(cause);
  const auto says = [&](const char* words) { return cause.find(words) != std::string::npos; };
  if (const std::size_t at = cause.find("at least "); at != std::string::npos) {
    CHECK_FALSE(exists(std::stoi(cause.substr(at + 9)) - 1));
    ++claims.too_few;
  } else if (says("no weighing is") || says("no plan exists") || says("no solution")) {
    CHECK_FALSE(exact.has_strategy());
    ++(says("no weighing is") ? claims.uncertain : claims.no_solution);
  } else {
    CHECK((says("was found") || says("not supported") || says("only on a balance")));
  }
}

procedure answer_for(const std::string& options, const problem& figures) {
  return answer_to(with_options({figures}, options));
}

}  // namespace

TEST_CASE("Every claim holds for seeded problems, puzzles and logs with every option", "[claims]") {
  dice draw{36};
  tally claims;
  const int rounds = share_of_sweep(3000);
  for (int round = 0; round != rounds; ++round) {
    trial made = random_trial(draw);
    problem& asked = made.posed.asked;
    const auto kind = static_cast<answer_kind>(draw.one_of({1, 2, 2}));
    const bool is_plan = kind != answer_kind::strategy;
    simulated::exact_solver exact{made.cases, asked};
    std::vector<listed_weighing> log;
    if (!is_plan && draw.one_in(3)) log = random_log(draw, made, exact);
    asked.weighings = static_cast<int>(draw.one_of({0, 0, 0, 1, 2, 3}));
    CAPTURE(round, to_string(asked), made.text, is_plan, log.size());
    const auto exists = [&](int weighings) {
      return weighings >= 0 && (is_plan ? exact.has_plan(weighings) : exact.has_strategy(weighings));
    };
    try {
      procedure answer;
      if (log.empty())
        answer = answer_to({asked, kind, made.posed.puzzle});
      else
        answer = continue_from({made.posed, {}, log});
      CHECK_FALSE(exists(answer.needed().weighings() - 1));
      CHECK(exists(answer.weighings()));
      CHECK((!log.empty() || made.posed.counting_bound() <= answer.needed().weighings()));
      claims.fewest += answer.size_words().find("the fewest possible") != std::string::npos ? 1 : 0;
    } catch (const failure& refusal) {
      const std::string cause = refusal.what();
      check_refusal(cause, exists, exact, claims);
      // With so few coins, it should not give up on what has an answer either.
      if (cause.find("was found") != std::string::npos)
        CHECK_FALSE(exists(asked.weighings == 0 ? simulated::exact_solver::any_number : asked.weighings));
    }
  }
  CHECK(claims.fewest > rounds / 4);
  CHECK(std::min({claims.too_few, claims.no_solution, claims.uncertain}) > rounds / 50);
}

TEST_CASE("With work enough, trying the first rows rules out just the plans that do not exist", "[claims]") {
  dice draw{12};
  int past_counting = 0;
  for (int round = 0; round != 1500; ++round) {
    const trial made = random_trial(draw);
    const problem& asked = made.posed.asked;
    const case_list cases = made.posed.cases();
    const simulated::exact_solver exact{made.cases, asked};
    const detail::row_rules rules{cases};
    const bool is_tried = asked.errors() == 0 && !asked.has_display() && detail::most_readings(cases) <= 16;
    for (int weighings = 1; weighings <= 3; ++weighings) {
      CAPTURE(round, to_string(asked), made.text, weighings);
      const bool is_ruled_out = detail::first_rows_proof{rules, 1'000'000'000}.rules_out(weighings);
      if (is_tried || is_ruled_out) CHECK(is_ruled_out == !exact.has_plan(weighings));
      past_counting += is_ruled_out && exact.has_plan() && weighings >= made.posed.counting_bound() ? 1 : 0;
    }
  }
  CHECK(past_counting > 50);
}

TEST_CASE("Three fakes among twelve coins have a strategy of 7 weighings, but no plan", "[claims]") {
  CHECK(answer_for("--coins 12 --fakes 3 --adaptive", {}).weighings() == 7);
  CHECK_THROWS_WITH(answer_for("--coins 12 --fakes 3 --best --weighings 7", {}), says("it takes at least 8"));
}

TEST_CASE("Coins that are all fake differ by two offsets", "[claims]") {
  const problem figures{.scale = scale_kind::digital, .weight = 250, .offset = 10, .accuracy = 6};
  for (const std::string kind : {"", "--adaptive"}) {
    CHECK(answer_for("--coins 2 --fakes 2 --exactly " + kind, figures).weighings() == 2);
    CHECK(answer_for("--coins 1 --exactly " + kind, figures).weighings() == 1);
    CHECK(answer_for("--coins 3 --fakes 3 --exactly --direction light " + kind, figures).weighings() == 0);
    CHECK_THROWS_WITH(answer_for("--coins 3 --fakes 2 --exactly " + kind, figures),
                      says("no weighing is certain"));
  }
  CHECK_THROWS_WITH(answer_for("--weighings 2 --fakes 2 --exactly", figures), says("for more than 2 coins"));
  CHECK_THROWS_WITH(answer_for("--coins 2 --fakes 2 --exactly --max-load 50 --adaptive", figures),
                    says("no weighing is both certain and borne"));
  const listed_weighing first{.left = {run_of(1)}};
  const listed_weighing second{.left = {run_of(2)}};
  const question posed{with_options({figures}, "--coins 2 --fakes 2 --exactly").asked};
  CHECK(verified_plan(posed, {first, second, first, second}).size_words() ==
        "4 weighings (counting bound: 1)");
}

TEST_CASE("A finer resolution is said to do only if the pan then bears the coins", "[claims]") {
  const problem figures{.coins = 5, .scale = scale_kind::digital, .bag_size = 2, .weight = 100, .offset = 10};
  CHECK_THROWS_WITH(answer_for("--resolution 25 --max-load 220", figures), says("would do"));
  CHECK_THROWS_WITH(answer_for("--resolution 25 --max-load 115", figures), says("is needed"));
}

TEST_CASE("Only the cases that a log leaves need telling apart", "[claims]") {
  const auto level = [](coin_number left, coin_number right) {
    return listed_weighing{.left = {run_of(left)}, .right = {run_of(right)}, .seen = tilt::level};
  };
  const question posed{{.coins = 4, .fakes = 2}};
  CHECK(continue_from({posed, {}, {level(1, 2), level(1, 3)}}).weighings() == 1);
  CHECK_THROWS_WITH(continue_from({posed, {}, {level(1, 2)}}), says("no plan exists for the rest"));
}

TEST_CASE("Under a maximum load, larger bags never take more weighings", "[claims]") {
  for (const std::string question :
       {"--coins 12", "--coins 12 --adaptive", "--coins 40 --direction heavy",
        "--coins 9 --fakes 2 --direction heavy --adaptive", "--coins 6 --fakes 3 --adaptive"})
    for (const std::uint64_t load : {210U, 320U, 430U}) {
      problem figures{.scale = scale_kind::digital, .weight = 100, .offset = 10, .max_load = load};
      CAPTURE(question, load);
      const int loose = answer_for(question, figures).weighings();
      for (const std::uint32_t bag_size : {2U, 1000U}) {
        figures.bag_size = bag_size;
        CHECK(answer_for(question, figures).weighings() <= loose);
      }
    }
}

}  // namespace claims_test
