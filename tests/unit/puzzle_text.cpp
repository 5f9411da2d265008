#include <counterfeit/puzzle/parse.hpp>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "support/catch.hpp"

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
                            {"{}", expected_weight, 1, 2},
                            {"1| : a", expected_weight, 1, 3},
                            {"0 1.5", not_whole, 1, 3},
                            {"1,000 2", leading_zero, 1, 3},
                            {"0 -99999999999999999999", weight_too_large, 1, 3},
                            {choices, too_many_choices, 1, 1},
                            {"1-1", expected_gap, 1, 2},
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
