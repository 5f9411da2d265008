#include <boost/hana/concept/constant.hpp>
#include <boost/hana/if.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/value.hpp>
#include <counterfeit/two_fakes.hpp>

#include "support/catch.hpp"
#include "support/scale.hpp"

namespace constants_test {

using namespace counterfeit;
namespace hana = boost::hana;

namespace {

// The weighings as a tuple of pans, each of its own size.
constexpr auto ten = plan_for<problem{.coins = 10, .direction = direction::heavy}>;
static_assert(hana::length(pans<plan<3>>) == hana::size_c<3>);
static_assert(hana::at_c<1>(pans<plan<3>>).left == std::array<coin_number, 4>{2, 8, 11, 12});
static_assert(hana::at_c<0>(pans<ten>).left.size() == 1 && hana::at_c<2>(pans<ten>).left.size() == 3);

// A verdict stays a constant inside a function that got it as an argument.
constexpr bool names_nine(auto found) {
  static_assert(hana::Constant<decltype(found)>::value);
  static_assert(hana::value(found) == heavy(9));
  return hana::if_(found.is_heavy(), found.coin(), "another type") == coin_number{9};
}
static_assert(names_nine(plan<3>.decode(hana::int_c<2>, tilt_c<tilt::right>,
                                        std::integral_constant<long, 2>{})));
static_assert(names_nine(plan<3>.decode(hana::size_c<26>)));

constexpr auto scale_with(coin_number fake_coin, int offset) {
  return [=](const auto& left, const auto& right) {
    int excess = 0;
    for (const coin_number coin : left) excess += 10 + (coin == fake_coin ? offset : 0);
    for (const coin_number coin : right) excess -= 10 + (coin == fake_coin ? offset : 0);
    return excess > 0 ? tilt::left : excess < 0 ? tilt::right : tilt::level;
  };
}
constexpr auto thirteen = plan_for<problem{.coins = 13, .reference = true}>;
static_assert(run_on(plan<4>, scale_with(25, -1)) == light(25) &&
              run_on(thirteen, scale_with(1, +1)) == heavy(1));

// Entries take the narrowest type.
static_assert(table<plan<3>>[26] == heavy(9) && table<plan<3>>[27].is_impossible() &&
              table<plan<3>>[-1].is_impossible());
static_assert(sizeof table<plan<5>> == 243 && sizeof table<plan<6>> == 2 * 729 &&
              sizeof table<plan<10>> == 2 * 59'049);
static_assert(
    sizeof table<plan_for<problem{.weighings = 5, .direction = direction::light, .exactly = true}>> == 243);

// The other names of an entry, of the numbering and of a redundant plan.
static_assert(table<plan<3>>.code(26) == 18 && codebook{{.coins = 12}}.code_of(heavy(9)) == 18);
static_assert(codebook{{.coins = 12}}.largest_code() == 25 && codebook::genuine_code == 1);
static_assert(runtime_plan{coded_plan{{.coins = 3, .detect_errors = 1}, 3}}.held() ==
              runtime_plan::kind::coded);

// A user's own plans.
constexpr auto mine = plan_from<problem{}, versus({1, 2, 3, 4}, {5, 6, 7, 8}),
                                versus({1, 2, 5, 9}, {3, 4, 10, 11}), versus({3, 6, 9, 10}, {2, 4, 7, 12})>;
constexpr auto wrong = plan_from<problem{}, versus({1, 2}, {3, 4}), versus({1}, {3})>;
static_assert(verify(plan_from<problem{.coins = 4, .exactly = true, .identify_only = true}, versus({1}, {2}),
                               versus({2}, {3})>));
static_assert(!verify(wrong) && verify(wrong).first_fault.first == light(1) &&
              verify(wrong).first_fault.second == heavy(3));
static_assert(verify(plan_from<problem{}, versus({1, 2}, {3})>).first_fault.kind == fault_kind::unequal_pans);
static_assert(verify(plan_from<problem{}, versus({1, 2}, {2, 3})>).first_fault.kind ==
              fault_kind::coin_used_twice);
static_assert(verify(plan_from<problem{.coins = 1}, versus({1}, {2})>).first_fault.kind ==
              fault_kind::unknown_coin);
static_assert(!verify(plan_from<problem{}, versus({1}, {reference_coin})>));
static_assert(verify(plan_from<problem{.reference = true}, versus({1}, {reference_coin})>));

/// Whether the table, the constant plan and its run-time twin give the same verdict for every outcome.
template <auto Plan>
bool table_agrees(const auto& twin) {
  for (std::uint64_t syndrome = 0; syndrome <= detail::power_of_3(Plan.weighings()); ++syndrome) {
    const verdict found = table<Plan>[syndrome];
    if (found != Plan.decode(syndrome) || found != twin.decode(syndrome) ||
        found.wrong_readings() != twin.decode(syndrome).wrong_readings())
      return false;
  }
  return true;
}

template <problem Problem>
bool table_agrees() {
  return table_agrees<plan_for<Problem>>(make_plan(Problem, two_fake_stock));
}

}  // namespace

TEST_CASE("Tables agree with the decoders on every outcome", "[constants]") {
  CHECK(table_agrees<plan<2>>(paper_plan(2)));
  CHECK(table_agrees<plan<6>>(paper_plan(6)));
  CHECK(table_agrees<plan<10>>(paper_plan(10)));
  CHECK(table_agrees<problem{.coins = 400}>());
  CHECK(table_agrees<problem{.coins = 12, .direction = direction::light}>());
  CHECK(table_agrees<problem{.coins = 40, .exactly = true, .identify_only = true}>());
  CHECK(table_agrees<problem{.coins = 12, .detect_errors = 1}>());
  CHECK(table_agrees<problem{.coins = 15, .correct_errors = 1}>());
  CHECK(table_agrees<problem{.coins = 3, .correct_errors = 2}>());
  CHECK(table_agrees<problem{.coins = 8, .fakes = 2}>());
  CHECK(table_agrees<problem{.coins = 20, .fakes = 2}>());
}

TEST_CASE("A table that would be mostly empty is sparse", "[constants]") {
  constexpr auto forty = plan_for<problem{
      .coins = 40, .direction = direction::heavy, .fakes = 2, .scale = scale_kind::difference}>;
  STATIC_REQUIRE(sizeof table<forty> < 24 * case_count(forty.problem()));
  CHECK(simulated::mistake_of(
            forty, [&](const std::string& readings) { return table<forty>.decode(readings); }, false)
            .empty());
}

TEST_CASE("A user's plan decodes like any other, and a faulty one never guesses", "[constants]") {
  STATIC_REQUIRE(verify(mine));
  CHECK(simulated::mistake_of(mine, true).empty());
  CHECK(table_agrees<mine>(indexed{mine}));
  CHECK_FALSE(static_cast<bool>(verify(wrong)));
  CHECK_THROWS_WITH(wrong.decode(tilt::right, tilt::right), says("two cases give one outcome"));
  CHECK_THROWS_WITH(indexed{wrong}, says("two cases give one outcome"));
}

TEST_CASE("A plan runs against a scale, one weighing after another", "[constants]") {
  for (coin_number coin = 1; coin <= 13; ++coin) CHECK(run_on(thirteen, scale_with(coin, -1)) == light(coin));
  std::vector<coin_number> firsts;
  const verdict found = run_on(plan<3>, [&](const auto& left, const auto& /*right*/) {
    firsts.push_back(left[0]);
    return tilt::level;
  });
  CHECK(found.is_genuine());
  CHECK(firsts == std::vector<coin_number>{5, 2, 1});
}

}  // namespace constants_test
