// The moves of the annealer, each alone, and the records that they reach. Sums of this file's own judge them.

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

#include <counterfeit/fixed/shortest_plan.hpp>
#include <counterfeit/puzzle/cases.hpp>
#include <counterfeit/puzzle/parse.hpp>

#include "search/records.hpp"
#include "support/catch.hpp"
#include "support/requests.hpp"

namespace annealing_test {

using namespace counterfeit;
using namespace counterfeit::generator;
using detail::load_rows;

namespace {

bool fits_the_pans(const detail::load_row& loads, const problem& asked) {
  coin_number left = 0;
  coin_number right = 0;
  for (const std::int32_t load : loads) (load > 0 ? left : right) += static_cast<coin_number>(std::abs(load));
  const bool keeps_to_bags = std::ranges::all_of(
      loads, [&](std::int32_t load) { return std::cmp_less_equal(std::abs(load), asked.bag_size); });
  return keeps_to_bags && (asked.reference || loads[0] == 0) && asked.pan_holds(std::max(left, right)) &&
         (asked.scale == scale_kind::digital ? right == 0 : left == right);
}

bool is_sound(const load_rows& rows, const case_list& cases) {
  const problem& asked = cases.problem();
  std::multimap<std::vector<std::int64_t>, std::uint32_t> answers;  // by outcome
  for (std::size_t index = 0; index != cases.size(); ++index) {
    std::vector<std::int64_t> outcome;
    for (const detail::load_row& loads : rows) {
      std::int64_t sum = 0;
      for (const auto [coin, offset] : cases.each_fake_of(index)) sum += std::int64_t{offset} * loads[coin];
      outcome.push_back(asked.scale == scale_kind::balance ? std::clamp<std::int64_t>(sum, -1, 1) : sum);
    }
    const auto is_too_near = [&](const auto& other) {
      return other.second != cases.answer_of(index) &&
             std::inner_product(outcome.begin(), outcome.end(), other.first.begin(), 0, std::plus{},
                                std::not_equal_to{}) < asked.distance();
    };
    const auto [first, end] =
        asked.errors() == 0 ? answers.equal_range(outcome) : std::pair{answers.begin(), answers.end()};
    if (std::any_of(first, end, is_too_near)) return false;
    answers.emplace(outcome, cases.answer_of(index));
  }
  return std::ranges::all_of(rows,
                             [&](const detail::load_row& loads) { return fits_the_pans(loads, asked); });
}

/// From a plan in which no coin is on the scale.
template <class Moves>
void check_mends(const case_list& cases, std::size_t weighings) {
  const detail::row_rules rules{cases};
  load_rows empty;
  empty.assign(weighings, rules.empty_row());
  REQUIRE(!is_sound(empty, cases));
  for (const std::uint64_t seed : {1U, 2U, 3U}) {
    Moves moves{rules, empty, seed};
    moves.run_until(20'000'000);
    REQUIRE(moves.fewest_flaws == 0);
    CHECK(is_sound(moves.rows(), cases));
  }
}

}  // namespace

TEST_CASE("Either kind of move finds a sound plan, on every scale", "[annealing]") {
  for (const auto& [options, weighings] : {std::pair{"--coins 12", 3U},
                                           {"--coins 13 --reference", 3U},
                                           {"--coins 10 --fakes 2 --identify-only", 7U},
                                           {"--coins 10 --fakes 2 --direction light --pan-limit 2", 7U},
                                           {"--coins 7 --fakes 2 --unequal", 8U},
                                           {"--coins 9 --fakes 3 --direction heavy --exactly", 7U},
                                           {"--coins 12 --fakes 2 --scale difference", 5U},
                                           {"--coins 10 --fakes 2 --scale digital --pan-limit 4", 7U},
                                           {"--coins 8 --fakes 2 --scale digital --bag-size 100", 2U}}) {
    CAPTURE(options);
    const case_list cases = case_list::of(request_of(options).asked);
    check_mends<detail::row_moves>(cases, weighings);
    check_mends<detail::column_moves>(cases, weighings);
  }
}

TEST_CASE("Moves by rows allow for wrong readings, and for cases in which most coins are off",
          "[annealing]") {
  check_mends<detail::row_moves>(cases_of(parse_puzzle("{1 0*11}"), {.correct_errors = 5}), 17);
  check_mends<detail::row_moves>(cases_of(parse_puzzle("0*9 : yes\n1*9 : yes\n0|1*9 : no")), 4);
}

TEST_CASE("Each record's seed leads to its plan", "[annealing]") {
  for (const record& each : records()) {
    CAPTURE(each.solved);
    const load_rows rows = run_for(each).value_or(load_rows{});
    CHECK(std::ssize(rows) == each.solved.weighings);
    CHECK(is_sound(rows, case_list::of(each.solved)));
  }
}

TEST_CASE("A record serves fewer coins and the other direction, but no smaller pan", "[annealing]") {
  const auto plan_for = [](const std::string& options) {
    const case_list cases = case_list::of(request_of("--scale digital --fakes 2 " + options).asked);
    const load_rows rows = record_plan(cases, max_weighings);
    CHECK((rows.size() == 0 || is_sound(rows, cases)));
    return rows.size();
  };
  CHECK(plan_for("--coins 23 --exactly --direction light") == 7);
  CHECK(plan_for("--coins 23 --exactly --direction light --pan-limit 3") == 0);
  CHECK(plan_for("--coins 23 --exactly") == 0);
  CHECK(plan_for("--coins 23 --direction light") == 0);
}

}  // namespace annealing_test
