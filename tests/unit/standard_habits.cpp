#include <algorithm>
#include <counterfeit/puzzle.hpp>
#include <counterfeit/two_fakes.hpp>
#include <ranges>
#include <set>
#include <unordered_set>

#include "support/catch.hpp"
#include "support/digital_scale.hpp"
#include "support/scale.hpp"

namespace standard_habits_test {

using namespace counterfeit;

namespace {

static_assert(std::regular<verdict> && std::totally_ordered<verdict> && verdict{}.is_impossible());
static_assert(verdict{} < verdict::genuine() && verdict::genuine() < heavy(1) &&
              heavy(1) < heavy(1) + light(9) && heavy(1) + light(9) < light(1) && light(1) < heavy(2));

static_assert(std::ranges::random_access_range<decltype(table<plan<3>>)> &&
              std::ranges::sized_range<decltype(table<plan<3>>)>);
static_assert(std::ranges::count(table<plan<3>>, verdict::impossible()) == 2 &&
              std::ranges::find(table<plan<3>>, heavy(9)) - table<plan<3>>.begin() == 26);
static_assert(*std::prev(table<plan<3>>.end()) == heavy(9) && std::next(table<plan<3>>.begin())->coin() == 1);
static_assert(table<plan<3>> == table<plan_for<problem{.coins = 12, .reference = true}>> &&
              table<plan<3>> != table<plan_for<problem{.coins = 11}>> && table<plan<3>> != table<plan<2>>);

static_assert(outcome_of(plan<3>, heavy(9)) == outcome{tilt::right, tilt::right, tilt::right});

constexpr auto chain = plan_from<problem{}, versus({1}, {2}), versus({2}, {3})>;
static_assert(plan<3> == plan_for<problem{.coins = 12}> && plan<3> == plan_for<problem{.weighings = 3}> &&
              plan<40> == plan_for<problem{.weighings = 40}> && plan<3> == paper_plan(3));
static_assert(plan<3> != plan<4> && plan<3> != plan_for<problem{.coins = 12, .exactly = true}>);
static_assert(chain == plan_from<problem{.weighings = 2}, versus({1}, {2}), versus({2}, {3})> &&
              chain != plan_from<problem{}, versus({2}, {3}), versus({1}, {2})>);

constexpr problem ten_bags{.coins = 10,
                           .direction = direction::light,
                           .exactly = true,
                           .scale = scale_kind::digital,
                           .bag_size = 1000,
                           .weight = 10,
                           .offset = 1};
static_assert(plan_for<ten_bags> == make_digital_plan(ten_bags) &&
              plan_for<ten_bags> != plan_for<ten_bags.with_coins(9)>);
static_assert(outcome_of(plan_for<ten_bags>, light(8)) == digital_outcome{443});

verdict as_verdict(const simulated::fakes& truth) {
  verdict all = verdict::genuine();
  for (const auto& [coin, offset] : truth) all = all + (offset > 0 ? heavy(coin) : light(coin));
  return all;
}

std::vector<verdict> cases_in(const problem& asked) {
  std::vector<verdict> all;
  simulated::each_case(asked, [&](const simulated::fakes& truth) { all.push_back(as_verdict(truth)); });
  return all;
}

/// Whether a table, as a range, has each case of its problem once, and nothing else that is possible.
template <problem Problem>
bool lists_each_case() {
  std::vector<verdict> listed;
  for (const verdict each : table<plan_for<Problem>>)
    if (!each.is_impossible()) listed.push_back(each);
  return std::ranges::is_permutation(listed, cases_in(Problem));
}

}  // namespace

TEST_CASE("Verdicts are keys of the standard containers", "[standard_habits]") {
  const std::vector<verdict> all = cases_in({.coins = 9, .fakes = 3});
  CHECK(std::set(all.begin(), all.end()).size() == all.size());
  std::unordered_set<std::size_t> hashes{std::hash<verdict>{}(verdict::impossible())};
  for (const verdict& each : all) hashes.insert(std::hash<verdict>{}(each));
  CHECK(hashes.size() == all.size() + 1);

  const verdict marked = heavy(3).despite(1, 4).doubted();
  CHECK(std::is_eq(marked <=> heavy(3)));
  CHECK(std::unordered_set{heavy(3)}.contains(marked));
}

TEST_CASE("Every kind of table is a range", "[standard_habits]") {
  CHECK(lists_each_case<problem{.coins = 39}>());
  CHECK(lists_each_case<problem{.coins = 4, .detect_errors = 3}>());
  CHECK(lists_each_case<problem{.coins = 7, .fakes = 2, .scale = scale_kind::difference}>());
  CHECK(lists_each_case<ten_bags>());
  CHECK(lists_each_case<problem{.coins = 5, .scale = scale_kind::digital}>());

  const auto& sparse = table<plan_for<problem{.coins = 4, .detect_errors = 3}>>;
  for (int syndrome = 0; const verdict each : sparse) CHECK(each == sparse[syndrome++]);
  const auto& answers = table<plan_for_puzzle<"{1 0}">>;
  CHECK(std::ranges::equal(answers, std::array{answers[0], answers[1], answers[2]}));
}

TEST_CASE("outcome_of is what a real scale shows", "[standard_habits]") {
  for (const problem& asked : {problem{.coins = 13, .reference = true}, problem{.coins = 9, .fakes = 2},
                               problem{.coins = 11, .fakes = 2, .scale = scale_kind::difference},
                               problem{.coins = 12, .correct_errors = 1}}) {
    const runtime_plan made = make_plan(asked, two_fake_stock);
    const simulated::scale real{made};
    simulated::each_case(asked, [&](const simulated::fakes& truth) {
      const std::string shown = to_string(outcome_of(made, as_verdict(truth)), asked.scale);
      REQUIRE(shown + (asked.reads_sums() ? "," : "") == real.weigh(truth));
    });
  }
}

TEST_CASE("outcome_of is what a digital scale shows", "[standard_habits]") {
  for (const problem& asked : {ten_bags, problem{.coins = 20, .scale = scale_kind::digital, .bag_size = 2}}) {
    const digital_plan made = make_digital_plan(asked);
    simulated::each_case(asked, [&](const simulated::fakes& truth) {
      simulated::digital_scale real{asked, truth, simulated::digital_scale::spread::lowest};
      digital_outcome shown;
      for (int weighing = 0; weighing != made.weighings(); ++weighing) {
        for (const coin_number bag : made.pan(weighing)) real.put(bag, made.pan(weighing).count_of(bag));
        shown.push_back(real.show());
      }
      REQUIRE(std::ranges::equal(outcome_of(made, as_verdict(truth)), shown));
    });
  }
}

TEST_CASE("outcome_of refuses what is no case", "[standard_habits]") {
  CHECK_THROWS_WITH(outcome_of(plan<3>, verdict{}), says("is no case"));
  CHECK_THROWS_WITH(outcome_of(plan<3>, heavy(13)), says("no such coin"));
  CHECK_THROWS_WITH(outcome_of(plan<3>, heavy(2) + light(2)), says("names a coin twice"));
  CHECK_THROWS_WITH(outcome_of(plan<3>, heavy_or_light(2)), says("give heavy(coin) or light(coin)"));
  const runtime_plan thirteen = make_plan({.coins = 13, .exactly = true, .identify_only = true});
  CHECK(to_string(outcome_of(thirteen, heavy_or_light(13))) == "BBB");
}

TEST_CASE("Plans of different types compare by their weighings", "[standard_habits]") {
  matrix_plan<> copy{{.coins = 12}, plan<3>};
  CHECK((copy == plan<3> && make_plan({.weighings = 3}) == copy && indexed{copy} == copy));
  copy.set_column(12, -copy.column(12));
  CHECK((copy != plan<3>));
}

}  // namespace standard_habits_test
