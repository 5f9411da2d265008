// The parts of the search for strategies, each against a plain recount. docs/strategy-search.md has the
// terms.

#include <map>
#include <random>
#include <set>

#include "support/adaptive_scale.hpp"
#include "support/catch.hpp"

namespace search_test {

using namespace counterfeit;
using namespace counterfeit::detail;

namespace {

using sides = std::vector<int>;  // by suspect
using volumes = std::vector<std::int64_t>;

/// A search that stands at one step.
struct at_step {
  case_list cases;
  position now = position::at_start(cases);
  int weighings = 3;
  workspace space{cases, weighings};
  step_space& here = space.enter(position_view::of(now), weighings);
  trial& weighing = here.weighing;

  void put(const sides& wanted) {
    for (std::size_t index = 0; index != wanted.size(); ++index) weighing.put(index, wanted[index]);
  }

  [[nodiscard]] sides sides_now() const {
    sides all;
    for (std::size_t index = 0; index != weighing.among().size(); ++index)
      all.push_back(weighing.pans().side_of(index));
    return all;
  }

  /// Left down first.
  [[nodiscard]] volumes volumes_now() const {
    volumes all;
    for (int reading = cases.largest_reading(); reading >= -cases.largest_reading(); --reading)
      all.push_back(weighing.branches().volume_after(reading));
    return all;
  }

  /// What the simulated scale reads for each open case, with genuine coins to even out the pans.
  [[nodiscard]] std::vector<int> readings() const {
    std::vector<coin_number> pans[2];
    for (std::size_t index = 0; index != weighing.among().size(); ++index)
      if (const int side = weighing.pans().side_of(index); side != 0)
        pans[side > 0 ? 0 : 1].push_back(weighing.among()[index].coin);
    for (const std::size_t pan : {0U, 1U})
      pans[pan].resize(std::max(pans[0].size(), pans[1].size()), reference_coin);
    std::vector<int> all;
    for (const model::open_case each : now.open) {
      simulated::fakes truth;
      for (std::size_t at = 0; at != cases.width(); ++at)
        truth[cases.fakes_of(each.index)[at].coin] = cases.fakes_of(each.index)[at].offset;
      all.push_back(simulated::reading_of(pans[0], pans[1], truth, cases.problem()));
    }
    return all;
  }

  /// Without wrong readings, the volume of a branch is its answers.
  [[nodiscard]] volumes answers_in_branches() const {
    std::map<int, std::set<std::uint32_t>> answers;
    for (std::size_t place = 0; const int reading : readings())
      answers[reading].insert(cases.answer_of(now.open[place++].index));
    volumes all;
    for (int reading = cases.largest_reading(); reading >= -cases.largest_reading(); --reading)
      all.push_back(std::ssize(answers[reading]));
    return all;
  }
};

at_step first_step(const problem& asked, int weighings) {
  return {.cases = case_list::of(asked), .weighings = weighings};
}

position after(const case_list& cases, const std::vector<coin_number>& left,
               const std::vector<coin_number>& right, int reading) {
  return position::at_start(cases).after(cases, left, right, reading);
}

std::uint64_t key_of(const case_list& cases, const position& now) {
  list<std::uint32_t> coins;
  list<std::uint32_t> order;
  for (const kinded_coin each : now.coins) coins.push_back(each.coin);
  return position_keys{cases}.key_of(now.open, coins, order);
}

}  // namespace

TEST_CASE("Twelve coins have the kinds and the volumes of the manual", "[search]") {
  at_step first = first_step({.coins = 12}, 3);
  CHECK(first.weighing.among().kinds() == 1);
  CHECK(first.weighing.branches().room() == 9);
  std::vector<volumes> tried;
  auto note = [&] {
    tried.push_back(first.volumes_now());
    return false;
  };
  CHECK_FALSE(first.here.all.any_of(first.weighing, note));
  CHECK(tried ==
        std::vector<volumes>{{2, 21, 2}, {4, 17, 4}, {6, 13, 6}, {8, 9, 8}, {10, 5, 10}, {12, 1, 12}});

  at_step second{first.cases, after(first.cases, {1, 2, 3, 4}, {5, 6, 7, 8}, 1), 2};
  CHECK(second.weighing.among().size() == 8);
  CHECK(second.weighing.among().kinds() == 2);
  CHECK(second.weighing.pans().fillers() == 4);
  CHECK(second.weighing.branches().room() == 3);
  second.put({1, -1, 0, 0, 0, 0, 0, 0});
  CHECK(second.volumes_now() == volumes{1, 6, 1});
  second.put({1, 1, -1, -1, 1, -1, 0, 0});
  CHECK(second.volumes_now() == volumes{3, 2, 3});
}

TEST_CASE("Thirteen coins pass the count, and no first weighing fits", "[search]") {
  const case_list cases = case_list::of({.coins = 13});
  const position start = position::at_start(cases);
  lone_search helper;
  CHECK(volume_bound(cases, start.open) == 3);
  CHECK(volume_search{cases, 3, helper}.run(start, 1'000'000) == finding::none_exists);
  CHECK(volume_search{cases, 4, helper}.run(start, 1'000'000) == finding::found);
  CHECK(ranked_search{cases, start, 3}.run(3, 1'000'000).is == finding::none_exists);
  CHECK(shortfall_proof{cases, 3, 1'000'000}.holds_for(start));
  CHECK_FALSE(shortfall_proof{cases, 4, 1'000'000}.holds_for(start));
}

TEST_CASE("A case that can spare a wrong reading has a volume in every branch", "[search]") {
  // After this weighing, a true branch has 1 + 2 * 4 outcomes within one change, and a wrong one has 1.
  at_step step = first_step({.coins = 9, .correct_errors = 1}, 5);
  step.put({1, 1, 1, -1, -1, -1, 0, 0, 0});
  CHECK(step.weighing.branches().room() == 81);
  CHECK(step.volumes_now() == volumes{6 * 9 + 13, 7 * 9 + 12, 6 * 9 + 13});
}

TEST_CASE("A trial keeps its volumes in step with its pans", "[search]") {
  std::mt19937 random{1};
  for (const problem& asked :
       {problem{.coins = 7, .fakes = 2}, problem{.coins = 7, .fakes = 2, .identify_only = true},
        problem{.coins = 6, .fakes = 2, .unequal = true},
        problem{.coins = 7, .fakes = 3, .scale = scale_kind::difference}}) {
    CAPTURE(asked);
    at_step step = first_step(asked, 6);
    for (int move = 0; move != 200; ++move) {
      step.weighing.put(random() % asked.coins, static_cast<int>(random() % 3) - 1);
      REQUIRE(step.volumes_now() == step.answers_in_branches());
    }
  }
}

TEST_CASE("Going by kinds misses no way to split the cases", "[search]") {
  const case_list cases = case_list::of({.coins = 8, .direction = direction::light, .fakes = 2});
  at_step step{cases, after(cases, {1, 2, 3}, {4, 5, 6}, 1), 3};
  const auto unsigned_volumes = [&] {
    const volumes found = step.answers_in_branches();
    return std::min(found, volumes{found.rbegin(), found.rend()});
  };
  std::set<volumes> by_kinds;
  auto note = [&] {
    by_kinds.insert(unsigned_volumes());
    return false;
  };
  step.here.all.any_of(step.weighing, note);

  std::set<volumes> by_coins;
  const std::size_t suspects = step.weighing.among().size();
  for (std::uint64_t code = 1; code != power_of_3(static_cast<int>(suspects)); ++code) {
    for (std::size_t index = 0, rest = code; index != suspects; ++index, rest /= 3)
      step.weighing.put(index, static_cast<int>((rest + 1) % 3) - 1);
    if (std::abs(step.weighing.pans().surplus()) <= 8 - static_cast<int>(suspects))
      by_coins.insert(unsigned_volumes());
  }
  CHECK(suspects == 5);
  CHECK(by_kinds == by_coins);
}

TEST_CASE("The annealer finds a weighing that fits, and trimming changes no reading", "[search]") {
  const case_list cases =
      case_list::of({.coins = 30, .direction = direction::light, .fakes = 2, .exactly = true});
  const position now = after(cases, {1, 2, 3, 4, 5, 6, 7, 8, 9}, {10, 11, 12, 13, 14, 15, 16, 17, 18}, 0);
  for (std::uint64_t seed = 0; seed != 20; ++seed) {
    at_step step{cases, now, 5};
    random_numbers random{seed};
    REQUIRE(weighing_annealer{step.weighing, now.open.size(), random, 1}.run());
    CHECK(std::ranges::max(step.answers_in_branches()) <= 81);
    const std::vector<int> readings = step.readings();
    weighing_trimmer{step.weighing, cases, now.open}.run();
    CHECK(step.readings() == readings);
    CHECK(step.weighing.pans().surplus() == 0);
  }
}

TEST_CASE("Trimming takes off a pair that always cancels", "[search]") {
  case_list cases{{.coins = 4}};
  cases.add({{1, +1}, {2, +1}, {3, +1}}, 0);
  cases.add({{1, +1}, {2, +1}, {4, +1}}, 1);
  at_step step{.cases = cases, .weighings = 1};
  step.put({1, -1, 1, -1});
  weighing_trimmer{step.weighing, step.cases, step.now.open}.run();
  CHECK(step.sides_now() == sides{0, 0, 1, -1});
}

TEST_CASE("Positions that differ only in their names have one key", "[search]") {
  const case_list cases = case_list::of({.coins = 9, .fakes = 2});
  const std::uint64_t key = key_of(cases, after(cases, {1, 2, 3}, {4, 5, 6}, 1));
  CHECK(key == key_of(cases, after(cases, {2, 5, 9}, {1, 7, 8}, 1)));
  CHECK(key == key_of(cases, after(cases, {1, 2, 3}, {4, 5, 6}, -1)));
  CHECK(key != key_of(cases, after(cases, {1, 2, 3}, {4, 5, 6}, 0)));
  CHECK(key != key_of(cases, after(cases, {1, 2}, {3, 4}, 1)));
}

TEST_CASE("A miss is remembered only for its pass, and a proof for good", "[search]") {
  search_memory memory;
  memory[7].note_miss(4, 1);
  memory[7].note_too_few(2);
  for (std::uint64_t key = 100; key != 1000; ++key) memory[key].note_tree(5, static_cast<std::uint32_t>(key));
  CHECK((memory[7].knows(4, 1) && memory[7].recall(4).is == finding::missed));
  CHECK_FALSE((memory[7].knows(4, 2) || memory[7].knows(5, 1)));
  CHECK((memory[7].knows(2, 9) && memory[7].recall(2).is == finding::none_exists));
  CHECK((memory[123].recall(6).weighings == 5 && memory[123].first_weighing() == 123));
}

}  // namespace search_test
