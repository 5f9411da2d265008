#include "input/lists/pan.hpp"

#include <algorithm>
#include <utility>

#include "base/numbers.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

/// "and" between coins, and "coin" before one. Alone they may be coins: "FAKE COIN" spells eight.
bool is_filler(token_span list, std::size_t at, vocabulary coins) {
  if (at + 1 >= list.size() || !list[at].is(word)) return false;
  const token& next = list[at + 1];
  if (list[at].is_word({"and"}))
    return at > 0 && (is_coin(next, coins) ||
                      is_filler(list.first(std::min(at + 3, list.size())).subspan(at + 1), 0, coins));
  return list[at].is_word({"coin", "coins"}) && is_coin(next, coins) && !next.is_long_word();
}

bool is_to(token_span list, std::size_t at) {
  return at > 0 && at + 1 < list.size() && list[at].is_word({"to"}) && list[at - 1].is(number) &&
         list[at + 1].is(number);
}

/// Whether the token at `at` joins the coins on either side of it.
bool joins(token_span list, std::size_t at, vocabulary coins, bool has_split) {
  if (at == 0 || at + 1 == list.size() || !is_coin(list[at + 1], coins)) return false;
  if (list[at].is(through) || is_to(list, at)) return true;
  if (!list[at].is(hyphen)) return false;
  if (!list[at].is_spaced()) return true;
  return has_split && list[at + 1].is_spaced() && rank_of(list[at - 1]) && rank_of(list[at + 1]);
}

std::uint64_t size_of(token_span list, bool by_letter) {
  std::uint64_t size = 0;
  for (std::size_t at = 0; at < list.size(); ++at) {
    const token& here = list[at];
    if (here.is_wordlike()) size += by_letter && here.is(word) ? here.text().size() : 1;
    if (here.is_wordlike() || at == 0 || at + 1 == list.size() || in_hyphen_chain(list, at)) continue;
    const auto first = rank_of(list[at - 1]);
    const auto last = rank_of(list[at + 1]);
    if (first && last && *first < *last) size += *last - *first - 1;
    if (!first || !last) size -= by_letter || size == 0 ? 0 : 1;  // a hyphenated name
  }
  return size;
}

}  // namespace

bool is_coin(const token& each, vocabulary coins) {
  return coins == vocabulary::names ? each.is_wordlike() : each.is(number) || each.is(reference);
}

bool has_digit(const token& each) { return std::ranges::any_of(each.text(), is_digit); }

bool is_capitals(const token& each) {
  return each.is(word) && std::ranges::all_of(each.text(), [](char c) { return c >= 'A' && c <= 'Z'; });
}

std::size_t list_length(token_span some, vocabulary coins, bool has_split) {
  std::size_t length = 0;
  while (length < some.size() && (is_coin(some[length], coins) || is_filler(some, length, coins) ||
                                  joins(some, length, coins, has_split)))
    ++length;
  return length;
}

tokens coins_in(token_span list, vocabulary coins) {
  tokens kept;
  kept.reserve(list.size());
  char gap = '\0';  // that of the tokens dropped since the last one kept
  for (std::size_t at = 0; at < list.size(); ++at) {
    if (list[at].is(open) || list[at].is(close) || is_filler(list, at, coins)) {
      gap = list[at].is_word({"and"}) ? '&' : gap != '\0' ? gap : list[at].gap;
      continue;
    }
    token& added = kept.emplace_back(list[at]);
    if (is_to(list, at)) added.kind = through;
    if (gap != '\0') added.gap = std::exchange(gap, '\0');
  }
  return kept;
}

bool seem_even(token_span left, token_span right, vocabulary coins) {
  const tokens one = coins_in(left, coins);
  const tokens other = coins_in(right, coins);
  return size_of(one, false) == size_of(other, false) ||
         (coins == vocabulary::names && size_of(one, true) == size_of(other, true));
}

std::vector<std::size_t> strongest_gaps(token_span list) {
  std::vector<std::size_t> places;
  std::size_t strongest = 0;
  for (std::size_t at = 1; at < list.size(); ++at) {
    if (!list[at].is_spaced() || !list[at].is_wordlike() || !list[at - 1].is_wordlike()) continue;
    const std::size_t strength = gaps.find(list[at].is_word({"and", "then"}) ? '&' : list[at].gap);
    if (strength > strongest) places.clear();
    strongest = std::max(strongest, strength);
    if (strength == strongest) places.push_back(at);
  }
  return places;
}

bool in_hyphen_chain(token_span list, std::size_t at) {
  const auto is_hyphen = [&](std::size_t other) { return other < list.size() && list[other].is(hyphen); };
  return is_hyphen(at) && (is_hyphen(at - 2) || is_hyphen(at + 2));
}

std::optional<std::uint64_t> number_in(const token& each) {
  const std::string_view text = from_first_digit(each.text());
  return whole_number(text.substr(0, number_length(text)));
}

std::optional<std::uint64_t> rank_of(const token& end) {
  if (end.is_lone_letter()) return lower(end.text()[0]) - 'a';
  return end.is(number) ? whole_number(end.text()) : std::nullopt;
}

}  // namespace counterfeit::generator
