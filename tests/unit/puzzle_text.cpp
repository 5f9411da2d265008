#include <counterfeit/puzzle/parse.hpp>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "support/catch.hpp"

namespace puzzle_text_test {

using namespace counterfeit;

namespace {

using rows = std::set<std::vector<int>>;

rows rows_of(const puzzle& read) {
  rows all;
  for (std::size_t index = 0; index != read.cases(); ++index)
    all.emplace(read.weights_of(index).begin(), read.weights_of(index).end());
  return all;
}

rows joined(const rows& before, const rows& after) {
  rows all;
  for (const auto& one : before)
    for (const auto& other : after) {
      std::vector<int> both = one;
      both.insert(both.end(), other.begin(), other.end());
      all.insert(both);
    }
  return all;
}

/// Adds a random item of at most `room` coins to a text, and returns what the grammar says that it matches.
rows add_item(std::string& text, std::size_t room, std::mt19937& random) {
  const std::size_t count = room > 1 && random() % 3 == 0 ? 2 : 1;
  rows once;
  if (room / count > 1 && random() % 2 == 0) {
    text += "{";
    const rows first = add_item(text, room / count - 1, random);
    text += random() % 2 == 0 ? " " : ", ";
    for (std::vector<int> row : joined(first, add_item(text, room / count - first.begin()->size(), random)))
      for (std::ranges::sort(row); once.insert(row).second;) std::next_permutation(row.begin(), row.end());
    text += "}";
  } else {
    for (std::size_t choice = 0, choices = 1 + random() % 2; choice != choices; ++choice) {
      const int weight = static_cast<int>(random() % 4) - 1;
      text.append(choice == 0 ? "" : "|").append(std::to_string(weight));
      once.insert({weight});
    }
  }
  if (count == 1) return once;
  text += "*2";
  return joined(once, once);
}

}  // namespace

TEST_CASE("A pattern matches what the grammar says, and is counted exactly", "[puzzle_text]") {
  std::mt19937 random{18};
  for (int round = 0; round < 500; ++round) {
    std::string text;
    const rows first = add_item(text, 5, random);
    const rows expected = joined(first, add_item(text += ' ', 3, random));
    CAPTURE(text);
    REQUIRE(rows_of(parse_puzzle(text)) == expected);
    REQUIRE(detail::matches{detail::pattern{text}, max_puzzle_cases}.count() == expected.size());
  }
}

TEST_CASE("A case belongs to the first line that matches it", "[puzzle_text]") {
  const puzzle read = parse_puzzle(
      "# remark\r\ncoins: a, b c\r\n 1 0 0 : first: it is # so\n\n{+1 0*2}:no\n0 | 1 * 3 : first: it is");
  REQUIRE(read.cases() == 8);
  CHECK(read.answers() == 2);
  CHECK(read.name_of(2) == "b");
  for (std::size_t index = 0; index != read.cases(); ++index) {
    const auto weights = read.weights_of(index);
    const bool is_second = weights[0] == 0 && weights[1] + weights[2] == 1;
    CHECK(read.text_of(read.answer_of(index)) == (is_second ? "no" : "first: it is"));
  }
  CHECK(parse_puzzle("1,250,980 : a#b").text_of(0) == "a");
  CHECK(parse_puzzle("+10,-25  0").text_of(0) == "10 -25 0");
}

TEST_CASE("A range is a coin for each weight", "[puzzle_text]") {
  const auto same = [](const char* text, const char* spelled) {
    return rows_of(parse_puzzle(text)) == rows_of(parse_puzzle(spelled));
  };
  CHECK(same("{1..4}", "{1 2 3 4}"));
  CHECK(same("-1 .. +1*2 0|1", "-1 0 1 -1 0 1 0|1"));
  CHECK(same("3..1, 5..5", "3 2 1 5"));
  CHECK(parse_puzzle("1..10000").coins() == 10'000);
}

TEST_CASE("After ?, an answer names the coins that have each weight", "[puzzle_text]") {
  const auto answers = [](const char* text) {
    const puzzle read = parse_puzzle(text);
    std::vector<std::string> all;
    for (std::size_t answer = 0; answer != read.answers(); ++answer) all.emplace_back(read.text_of(answer));
    return all;
  };
  using texts = std::vector<std::string>;
  CHECK(answers("0|-1*2 -1|0 ? -1") == texts{"coin 3 weighs -1", "no coin weighs -1",
                                             "coins 2 and 3 weigh -1", "coin 2 weighs -1",
                                             "coins 1 and 3 weigh -1", "coin 1 weighs -1",
                                             "coins 1, 2 and 3 weigh -1", "coins 1 and 2 weigh -1"});
  CHECK(answers("{1 2}?2,1") ==
        texts{"coin 1 weighs 2; coin 2 weighs 1", "coin 2 weighs 2; coin 1 weighs 1"});
  CHECK(answers("{1..8} ? 8 1").size() == 56);
  CHECK(answers("{1..4} ? 4..3") == answers("{1..4} ? 4 3"));

  const texts named{"a and b weigh 1", "b weighs 1", "why?"};
  CHECK(answers("coins: a b\n1|0 1 ? 1\n0 0 : why?") == named);
  CHECK(answers("1|0 1 ? 1\n0 0 : why?\ncoins: a b") == named);
  CHECK(answers("coins: 10 20\n{1 0} ? 1") == texts{"coin 10 weighs 1", "coin 20 weighs 1"});

  // The answer is the coins, whichever line it is from.
  CHECK(answers("{1 0} ? 1\n{-1 0} ? -1") == texts{"coin 1", "coin 2"});
  CHECK(answers("1 0 ? 1 0\n2 0 ? 2 0") == texts{"coin 1; coin 2 weighs 0"});
}

TEST_CASE("A mistake has its cause, its line and its column", "[puzzle_text]") {
  using enum puzzle_mistake;
  struct sample {
    std::string text;
    puzzle_mistake mistake;
    std::size_t line;
    std::size_t column;
  };
  std::string thirty = "{";
  std::string choices = "0";
  for (int weight = 1; weight <= 30; ++weight) thirty += std::to_string(weight) + ' ';
  for (int weight = 1; weight <= 1000; ++weight) choices.append("|").append(std::to_string(weight));
  const sample samples[] = {{"# nothing", no_cases, 1, 1},
                            {"1 0\n  1 x", expected_weight, 2, 5},
                            {"{1-9}", dash_in_range, 1, 3},
                            {"1 - 9", dash_in_range, 1, 3},
                            {"{1..9} ? 1-3", dash_in_range, 1, 11},
                            {"1..3|4", range_in_choice, 1, 1},
                            {"0 0|1..3", range_in_choice, 1, 3},
                            {"1...3", expected_weight, 1, 4},
                            {"0..1000000", too_many_coins, 1, 1},
                            {"{1 0} ?", expected_asked, 1, 8},
                            {"{1 0} ? heavy", expected_asked, 1, 9},
                            {"{1 0} ? 1|0", expected_asked, 1, 10},
                            {"{1 0 ? 1}", unclosed_brace, 1, 1},
                            {"{1 0} ? 1..17", too_many_asked, 1, 9},
                            {"{1 0} ? 1 : a", asks_and_answers, 1, 10},
                            {"1 0 ? 1\n0 1", mixed_answers, 2, 4},
                            {"{}", expected_weight, 1, 2},
                            {"1| : a", expected_weight, 1, 3},
                            {"0 1.5", not_whole, 1, 3},
                            {"1,000 2", leading_zero, 1, 3},
                            {"0 -99999999999999999999", weight_too_large, 1, 3},
                            {choices, too_many_choices, 1, 1},
                            {"1+1", expected_gap, 1, 2},
                            {"1*2*3", expected_gap, 1, 4},
                            {"1*0", expected_count, 1, 3},
                            {"0 {1 {0 2}", unclosed_brace, 1, 3},
                            {"1 0}", unopened_brace, 1, 4},
                            {std::string(100'000, '{'), nested_too_deep, 1, 9},
                            {"{{0*5000}*5000}*5000", too_many_coins, 1, 2},
                            {thirty + '}', too_many_cases, 1, 1},
                            {"0|1*21", too_many_cases, 1, 1},
                            {"{1 2 0*998}", too_many_weights, 1, 1},
                            {"1 0\n\t1 0 0", other_length, 2, 2},
                            {"1 0\ncoins: a b c", other_length, 2, 1},
                            {"{1 0} : a\n0 1 : b", adds_no_case, 2, 1},
                            {"1 0:", empty_answer, 1, 4},
                            {"1 0 : a\n0 1", mixed_answers, 2, 4},
                            {"1 0\n0 1: a", mixed_answers, 2, 4},
                            {"coins:", no_names, 1, 7},
                            {"1 0 : bag #1", hash_in_text, 1, 11},
                            {"1 0 : C#\r\n", hash_in_text, 1, 8},
                            {"coins: a \"b c\"", quoted_name, 1, 10},
                            {"{1,250 980}", may_be_thousands, 1, 3},
                            {"coins: a\ncoins: b", names_again, 2, 1},
                            {"coins: \u00e9 b \u00e9", name_twice, 1, 12}};
  for (const sample& each : samples) {
    CAPTURE(each.text.substr(0, 40));
    const puzzle_error found = try_parse_puzzle(each.text).error;
    CHECK(std::string{describe(found.mistake)} == describe(each.mistake));
    CHECK(found.line == each.line);
    CHECK(found.column == each.column);
  }
  CHECK_THROWS_AS(parse_puzzle("x"), usage_error);
}

}  // namespace puzzle_text_test
