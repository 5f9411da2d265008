#include <counterfeit/hana.hpp>
#include <counterfeit/puzzle.hpp>

#include "support/catch.hpp"

// Each model against the laws that Hana's reference gives for its concept.

namespace hana_models_test {

using namespace counterfeit;
namespace hana = boost::hana;
using namespace hana::literals;

namespace {

constexpr auto twelve = plan<3>;
constexpr auto ten =
    plan_for<problem{.coins = 10, .direction = direction::heavy}>;  // its pans differ in size
constexpr auto pair = plan_for_puzzle<"{1 0}">;

constexpr bool holds(auto logical) { return hana::if_(logical, true, false); }

/// Comparable. `classes` is a tuple of tuples, and two values must be equal just if they are in the same one,
/// which makes `equal` reflexive, symmetric and transitive.
constexpr bool are_classes(const auto& classes) {
  bool all = true;
  const auto indices = hana::make_range(0_c, hana::length(classes));
  hana::for_each(indices, [&](auto one) {
    hana::for_each(indices, [&](auto other) {
      hana::for_each(classes[one], [&](const auto& a) {
        hana::for_each(classes[other], [&](const auto& b) {
          all = all && holds(hana::equal(a, b)) == (one == other) &&
                holds(hana::not_equal(a, b)) == (one != other);
        });
      });
    });
  });
  return all;
}

/// Foldable and Searchable: each way to go through `whole` meets `elements`, in order.
constexpr bool has_elements(const auto& whole, const auto& elements, const auto& stranger) {
  const auto is_last = hana::equal.to(hana::back(elements));
  return holds(hana::equal(hana::unpack(whole, hana::make_tuple), elements)) &&
         holds(hana::equal(hana::fold_left(whole, hana::make_tuple(), hana::append), elements)) &&
         holds(
             hana::equal(hana::fold_right(whole, hana::make_tuple(), hana::flip(hana::prepend)), elements)) &&
         holds(hana::length(whole) == hana::length(elements)) && holds(hana::any_of(whole, is_last)) &&
         !holds(hana::all_of(whole, hana::compose(hana::not_, is_last))) &&
         !holds(hana::none_of(whole, is_last)) && holds(hana::contains(whole, hana::back(elements))) &&
         !holds(hana::contains(whole, stranger));
}

// Plans.
static_assert(hana::Foldable<plan_tag>::value);
static_assert(hana::Searchable<plan_tag>::value);
static_assert(hana::Comparable<plan_tag>::value);
static_assert(hana::length(twelve) == hana::size_c<3> && hana::length(plan<40>) == hana::size_c<40>);
static_assert(hana::fold_left(twelve, 0U, [](auto sum, auto each) {
                return sum + each.left.size() + each.right.size();
              }) == 24);
static_assert(has_elements(plan<2>, hana::make_tuple(versus({2}, {3}), versus({1}, {3})), versus({1}, {2})));
static_assert(has_elements(ten, pans<ten>, versus({1}, {1})) &&
              has_elements(pair, pans<pair>, versus({1}, {1})));
static_assert(hana::find_if(ten, [](auto each) { return hana::bool_c<(each.left.size() > 1)>; }) ==
              hana::just(pans<ten>[1_c]));
static_assert(decltype(hana::equal(twelve, plan_for<problem{.coins = 12}>))::value);
static_assert(
    are_classes(hana::make_tuple(hana::make_tuple(twelve, plan_for<problem{.weighings = 3}>, paper_plan(3),
                                                  plan_from<problem{}, pans<twelve>>),
                                 hana::make_tuple(plan_from<problem{}, hana::reverse(pans<twelve>)>),
                                 hana::make_tuple(plan_for<problem{.coins = 12, .exactly = true}>))));
static_assert(hana::equal(twelve, make_plan({.coins = 12})) && hana::equal(pair, pair) &&
              pair == plan_for_puzzle<"{1 0}">);

constexpr problem on_one_pan{.coins = 7, .scale = scale_kind::digital};
static_assert(are_classes(hana::make_tuple(
    hana::make_tuple(plan_for<on_one_pan>, plan_for<problem{.weighings = 3, .scale = scale_kind::digital}>,
                     make_digital_plan(on_one_pan)),
    hana::make_tuple(plan_for<on_one_pan.with_coins(6)>))));

// There is a way back from the weighings.
static_assert(verify(plan_from<problem{}, hana::reverse(pans<twelve>)>));
static_assert(!verify(plan_from<problem{.coins = 12}, hana::drop_back(pans<twelve>)>));

// Weighings.
constexpr auto first = pans<twelve>[0_c];
static_assert(hana::Product<weighing_tag>::value);
static_assert(hana::Comparable<weighing_tag>::value);
static_assert(hana::first(first)[0] == 5 && hana::second(first)[0] == 9);
static_assert(hana::make<weighing_tag>(hana::first(first), hana::second(first)) == first);
static_assert(hana::first(hana::make<weighing_tag>(first.right, std::array<coin_number, 1>{3})) ==
                  first.right &&
              hana::second(hana::make<weighing_tag>(std::array<coin_number, 1>{3}, first.left)) ==
                  first.left);
static_assert(holds(hana::contains(pans<twelve>, versus({5, 6, 7, 8}, {9, 10, 11, 12}))));
static_assert(are_classes(hana::make_tuple(
    hana::make_tuple(first, versus({8, 5, 7, 6}, {9, 10, 12, 11}), hana::make_pair(first.left, first.right)),
    hana::make_tuple(versus({9, 10, 11, 12}, {5, 6, 7, 8})), hana::make_tuple(versus({5}, {9})))));

// Matrices.
static_assert(
    are_classes(hana::make_tuple(hana::make_tuple(matrix{"012", "102"}, matrix<dynamic, 3>{"012", "102"}),
                                 hana::make_tuple(matrix{"012"}), hana::make_tuple(matrix{"012", "120"}))));

// Tables.
constexpr auto syndromes = hana::to_tuple(hana::make_range(0_c, 9_c));
static_assert(has_elements(table<plan<2>>,
                           hana::transform(syndromes, [](auto each) { return plan<2>.decode(each); }),
                           verdict_c<heavy(4)>));
static_assert(has_elements(table<pair>, hana::make_tuple(table<pair>[0], table<pair>[1], table<pair>[2]),
                           puzzle_answer{9, ""}));
static_assert(hana::find(table<twelve>, verdict_c<heavy(9)>) == hana::just(verdict_c<heavy(9)>));
static_assert(are_classes(hana::make_tuple(hana::make_tuple(table<twelve>,
                                                            table<plan_from<problem{}, pans<twelve>>>),
                                           hana::make_tuple(table<plan<2>>), hana::make_tuple(table<ten>))));

// Constants in give constants out.
static_assert(decltype(twelve.decode(hana::make_tuple(2_c, 2_c, 2_c)))::value == heavy(9));
static_assert(twelve.decode(hana::make_tuple(tilt::right, tilt::left, tilt::level)) == heavy(11));
static_assert(decltype(twelve.decode(26_c))::value == heavy(9) &&
              table<twelve>[26_c].coin() == hana::ulong_c<9>);
static_assert(table<twelve>[27_c].is_impossible() &&
              table<plan_for<problem{.coins = 4, .detect_errors = 3}>>[0_c].is_genuine());

// Constant verdicts.
struct other_tag {
  using value_type = verdict;
};
struct other_nine {
  using hana_tag = other_tag;
};

}  // namespace
}  // namespace hana_models_test

template <>
struct boost::hana::value_impl<hana_models_test::other_tag> {
  template <class>
  static constexpr counterfeit::verdict apply() {
    return counterfeit::heavy(9);
  }
};

namespace hana_models_test {
namespace {

constexpr auto nine = twelve.decode(26_c);
static_assert(hana::Constant<verdict_constant_tag>::value && hana::value<decltype(nine)>() == heavy(9));
static_assert(std::is_same_v<verdict_constant_tag::value_type, hana::tag_of_t<decltype(hana::value(nine))>>);
static_assert(decltype(hana::to<verdict_constant_tag>(other_nine{}))::value == heavy(9));
static_assert(hana::to<verdict>(nine) == heavy(9));
static_assert(
    are_classes(hana::make_tuple(hana::make_tuple(nine, table<twelve>[26_c], verdict_c<heavy(9)>, heavy(9)),
                                 hana::make_tuple(verdict_c<light(9)>),
                                 hana::make_tuple(verdict_c<verdict::genuine()>, twelve.decode(0_c)),
                                 hana::make_tuple(verdict_c<verdict::impossible()>, verdict{}))));
static_assert(decltype(hana::less(verdict_c<heavy(2)>, nine))::value &&
              !hana::less(nine, table<twelve>[26_c]));

static_assert(nine == verdict_c<heavy(9)> && nine != verdict_c<light(9)> && nine < verdict_c<light(9)> &&
              heavy(1) < nine);

// Hashable: equal values have equal hashes, though one of them was corrected.
constexpr auto corrected = plan_for<problem{.coins = 3, .correct_errors = 1}>.decode(1_c);
static_assert(hana::value(corrected).wrong_readings() != 0 &&
              hana::hash(corrected) == hana::hash(verdict_c<verdict::genuine()>));
static_assert(hana::hash(nine) == hana::hash(verdict_c<heavy(9)>) &&
              hana::hash(nine) != hana::hash(verdict_c<light(9)>));
static_assert(hana::hash(verdict_c<heavy(1) + light(3)>) == hana::hash(verdict_c<light(3) + heavy(1)>));
static_assert(hana::length(hana::to_set(table<twelve>)) == hana::size_c<26>);

}  // namespace

TEST_CASE("A constant verdict is the key of a map, whichever plan gave it", "[hana_models]") {
  const auto words =
      hana::make_map(hana::make_pair(nine, std::string{"nine"}), hana::make_pair(verdict_c<light(1)>, 1));
  CHECK(words[verdict_c<heavy(9)>] == "nine");
  CHECK(words[plan<4>.decode(2_c)] == 1);
  CHECK_FALSE(holds(hana::contains(words, verdict_c<light(9)>)));
}

TEST_CASE("Hana compares run-time plans by their weighings", "[hana_models]") {
  CHECK(are_classes(
      hana::make_tuple(hana::make_tuple(twelve, make_plan({.coins = 12}), make_plan({}, matrix_of(twelve))),
                       hana::make_tuple(make_plan({.coins = 11})))));
}

}  // namespace hana_models_test
