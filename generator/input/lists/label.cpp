#include "input/lists/label.hpp"

#include <algorithm>

#include "input/lists/pan.hpp"
#include "input/lists/split.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

constexpr std::size_t longest_label = 24;  // tokens

/// Whether a list or two pans come after a label.
bool leaves_coins(token_span line, std::size_t length, vocabulary coins) {
  if (coins == vocabulary::names || sets_aside(line.first(length)))
    return std::ranges::any_of(line.subspan(length), &token::is_wordlike);
  while (length < line.size() && !is_coin(line[length], coins)) ++length;
  const token_span rest = line.subspan(length);
  return std::ranges::any_of(rest, &token::is_versus) ||
         list_length(rest.first(std::min(rest.size(), longest_label)), coins, true) > 1 ||
         (!rest.empty() && split_at(rest, 1, coins));
}

/// "- ", and "(3)" before a list.
std::size_t bullet_length(token_span line) {
  if (line.size() > 1 && line[0].is(hyphen) && line[1].is_spaced() && !line[1].is(hyphen)) return 1;
  const bool is_numbered = line.size() > 4 && line[0].is_sign({"("}) && rank_of(line[1]) && line[2].is(close);
  return is_numbered && line[3].gap == ' ' && line[3].is_wordlike() && !line[4].is(open) ? 3 : 0;
}

/// A colon may also split the pans, as in "A B : C D" and "AB:CD".
bool colon_ends_label(token_span line, std::size_t at, vocabulary coins) {
  if (without_remark(line).size() < at) return false;
  if (at > 0 && line[at - 1].is(close) && line[at + 1].is(open)) return has(line, split);
  if (coins == vocabulary::numbers || has(line, split) || has(line.first(at), number)) return true;
  return !line[at].is_spaced() && line[at + 1].is_spaced();
}

/// The mark after a number or a letter in "2.", "b)" and "Weighing 5 -".
bool mark_ends_label(token_span line, std::size_t at) {
  const bool after_letter = at == 1 && (line[0].is_lone_letter() || line[0].is_word({"ii", "iii", "iv"}));
  if (at == 0 || !(line[at - 1].is(number) || after_letter)) return false;
  if (line[at].is(close)) return !has(line.first(at), open);
  if (line[at].is(period))
    return !line[at].is_spaced() && (line[at + 1].is_spaced() || !line[at + 1].is(number));
  return line[at].is(hyphen) && line[at].is_spaced() && at == 2 &&
         line[0].is_word({"weighing", "step", "round", "test", "trial"});
}

/// Up to the first mark that can end a label, unless a list or a split comes before it.
std::size_t marked_length(token_span line, line_place place) {
  std::size_t numbers = 0;
  for (std::size_t at = 0; at + 1 < line.size() && at < longest_label; ++at) {
    const token& here = line[at];
    if (here.is(split) || (at > 0 && here.says(term::right) && !line[at - 1].is_word({"the"}))) return 0;
    if (here.is(colon)) return colon_ends_label(line, at, place.coins) ? at + 1 : 0;
    if (numbers < 2 && mark_ends_label(line, at)) return at + 1;
    if (here.is(number) && ++numbers > 1 && !line[at - 1].is_word({"of"})) return 0;
  }
  return 0;
}

}  // namespace

std::size_t label_length(token_span line, line_place place) {
  constexpr int most_parts = 3;  // as in "- 1. First try:"
  std::size_t length = 0;
  std::size_t longest = 0;
  for (int parts = 0; parts < most_parts && (length == 0 || !line[length - 1].is(colon) ||
                                             has(line.subspan(length, 1), term::left) ||
                                             has_letter_for(line.subspan(length, 1), tilt::left));
       ++parts) {
    const token_span rest = line.subspan(length);
    const std::size_t bullet = bullet_length(rest);
    length += bullet != 0 ? bullet : marked_length(rest, place);
    if (length != 0 && leaves_coins(line, length, place.coins)) longest = length;
  }
  return longest;
}

token_span without_remark(token_span line) {
  for (std::size_t at = 2; at + 1 < line.size() && line.back().is_sign({")"}); ++at)
    if (line[at].is_sign({"("}) && line[at + 1].is_long_word() && !is_lead_word(line[at + 1]) &&
        !has(line.subspan(at + 1), open) && !line[at - 1].is(colon))
      return line.first(at);
  return line;
}

bool is_lead_word(const token& each) {
  return each.names_side() ||
         each.is_word({"weigh",   "weighing", "step",  "round",  "test",  "trial", "try",  "put",
                       "compare", "do",       "first", "second", "third", "then",  "next", "now",
                       "last",    "finally",  "and",   "the",    "pan",   "coin",  "coins"});
}

bool is_harmless(token_span label, line_place place) {
  bool numbered = false;
  bool only_lead_words = true;
  for (const token& each : label) {
    const std::optional<std::uint64_t> value = number_in(each);
    const bool is_own = place.weighing == 0 || value == place.weighing || value == place.weighing - 1;
    if (value && (numbered || !is_own)) return false;
    numbered = numbered || value;
    const bool is_own_letter =
        &each == label.data() && each.is_lone_letter() && rank_of(each) == place.weighing - 1;
    if (each.is_wordlike() && !is_lead_word(each) && !is_own_letter) only_lead_words = false;
  }
  return place.coins == vocabulary::numbers || numbered || only_lead_words || sets_aside(label);
}

bool sets_aside(token_span label) {
  return !label.empty() && label[0].is_word({"never", "aside", "unweighed"});
}

}  // namespace counterfeit::generator
