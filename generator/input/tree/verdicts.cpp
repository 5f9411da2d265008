#include "input/tree/verdicts.hpp"

#include <algorithm>
#include <utility>

#include "input/lists/pan.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

std::optional<direction> direction_of(const token& each) {
  if (each.says(term::heavy)) return direction::heavy;
  if (each.says(term::light)) return direction::light;
  return std::nullopt;
}

bool says_fake(const token& each) {
  return each.is_word({"fake", "fakes", "counterfeit", "odd", "bad", "unknown"});
}
bool says_none(const token& each) { return each.is_word({"genuine", "none", "no", "good"}); }

bool is_noise(const token& each) {
  return each.is_word({"coin", "coins", "bag", "bags", "ball", "balls", "is", "are", "the", "and", "too",
                       "all", "of", "direction", "it", "then", "so", "one"}) ||
         each.is(period) || each.is(open) || each.is(close) ||
         (!each.is(quoted) && is_one_of(each.text(), {"!", "|"}));
}

}  // namespace

std::optional<typed_verdict> verdict_in(std::string_view text, vocabulary coins) {
  text = trimmed(text.substr(0, text.find("; reading", text.rfind('"') + 1)));  // follows from the rest
  const tokens all = tokenize(text, 0, coins);
  if (!all.empty() && all[0].is_word({"impossible"})) return typed_verdict{{}, true};

  typed_verdict found;
  std::size_t told = 0;  // the fakes whose direction has been said
  std::optional<direction> said_before;
  bool none = false;
  for (const token& each : all) {
    const std::optional<direction> way = direction_of(each);
    if (way && told == found.fakes.size() && told != 0) return std::nullopt;
    if (way && found.fakes.empty())
      said_before = way;
    else if (way)
      std::for_each(
          found.fakes.begin() + static_cast<std::ptrdiff_t>(std::exchange(told, found.fakes.size())),
          found.fakes.end(), [&](typed_fake& one) { one.way = *way; });
    else if (each.is_word({"unknown"}))
      told = found.fakes.size();
    else if (says_none(each))
      none = true;
    else if (each.is(hyphen) && &each == &all.back() && found.fakes.size() == 1)
      found.fakes[0].way = direction::light;
    else if (says_fake(each) || is_noise(each))
      continue;
    else if (is_coin(each, coins) && !each.is(reference))
      found.fakes.push_back({each, said_before.value_or(direction::either)});
    else
      return std::nullopt;
  }
  if (text.find('+') != std::string_view::npos && !has(all, quoted)) {  // which is only a gap to the tokens
    if (found.fakes.size() != 1) return std::nullopt;
    found.fakes[0].way = direction::heavy;
  }
  return none == found.fakes.empty() && found.fakes.size() <= max_fakes ? std::optional{found} : std::nullopt;
}

}  // namespace counterfeit::generator
