#include "input/lists/remark.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/unicode.hpp"
#include "input/lists/pan.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

/// "(...", "-> ...", "- prose" and "| prose"; and after two pans also ": ...", ", words" and "note: ...".
bool starts_with_mark(token_span rest, bool is_after_two_pans) {
  const token& first = rest[0];
  const token_span second = rest.subspan(1).first(std::min<std::size_t>(rest.size() - 1, 1));
  if (first.is({open, arrow})) return true;
  if (first.is({hyphen, period}) || first.text() == "|")
    return std::ranges::any_of(second, &token::is_long_word);
  if (first.is(word)) return is_after_two_pans && (first.follows_comma() || has(second, colon));
  return is_after_two_pans && first.is(colon);
}

bool looks_like_coin(const token& each) { return has_digit(each) || is_capitals(each); }

}  // namespace

bool is_remark(token_span rest, const typed_weighing& before) {
  const bool is_only_words = rest[0].is(word) && std::ranges::none_of(rest, has_digit) && !has(rest, split);
  return is_only_words || starts_with_mark(rest, before.shape == weighing_shape::two_pans);
}

std::string complaint_about(token_span rest, const typed_weighing& before) {
  const std::string first = cited(rest[0].text());
  const bool after_weighing = before.shape == weighing_shape::two_pans;
  const bool is_number_next = rest.size() > 1 && rest[1].is(number) && !rest[1].is_spaced();
  if (rest[0].is(hyphen) && is_number_next)
    return fmt::format("{} is not a coin; in a matrix, write only 1, 0 and -1, as many in each row",
                       cited(text_of_tokens(rest.first(2))));
  if (rest[0].is(split) && rest.size() == 1 && !after_weighing) return "one of the pans is empty";
  if (rest[0].is(split) && after_weighing)
    return first + " splits the pans a second time; write one weighing a line, with two pans";
  if (!after_weighing && has(rest, number) && !has(rest, split))
    return "more than one word stands between its numbers; put 'vs' alone between the pans, or '#' before "
           "a title";
  return fmt::format("{} is not {}; leave it out, or put '#' before a remark or a title", first,
                     rest[0].is_wordlike() ? "a number, as the other coins are" : "a coin");
}

std::string trouble_in_passing_over(token_span passed, const typed_weighing& kept, vocabulary coins) {
  const auto passed_coins = std::ranges::count_if(passed, looks_like_coin);
  const auto passed_words = std::ranges::count_if(passed, &token::is_wordlike) - passed_coins;
  const bool opens_with_word =  // which explains its coins, as in "(off: 3 4 5)"
      std::ranges::find_if(passed, looks_like_coin) != std::ranges::find_if(passed, &token::is_wordlike);
  if (passed_coins <= passed_words || (opens_with_word && !has(passed, split))) return {};

  const bool is_lopsided = kept.shape == weighing_shape::two_pans && !seem_even(kept.left, kept.right, coins);
  const bool is_short =
      std::ssize(kept.left) + std::ssize(kept.right) < passed_coins + (has(passed, split) ? 1 : 0);
  if (!is_lopsided && !is_short) return {};
  return fmt::format("{} looks like coins, and the weighing is {} without it; put {}",
                     cited(text_of_tokens(passed)), is_lopsided ? "lopsided" : "short",
                     kept.shape == weighing_shape::one_pan
                         ? "the pan alone on the line"
                         : "the two pans alone on the line, with 'vs' between them");
}

}  // namespace counterfeit::generator
