#include "input/digital/pan_text.hpp"

#include <algorithm>
#include <optional>

#include <counterfeit/problem/obstacle.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "syntax/numbers.hpp"

namespace counterfeit::generator {
namespace {

bool is_number(std::string_view word) { return !word.empty() && std::ranges::all_of(word, is_digit); }
bool is_noun(std::string_view word) { return is_one_of(word, {"bag", "bags", "coin", "coins"}); }

/// Refuses "1,500 from bag 2" and "1 000 of 2", which would pass for bag 1 and a smaller count.
void require_plain_counts(std::string_view text, std::size_t line) {
  for (std::size_t at = 1; at + 4 < text.size(); ++at) {
    const bool parts_digits = is_digit(text[at - 1]) && (text[at] == ',' || text.substr(at, 2) == " 0") &&
                              is_number(text.substr(at + 1, 3));
    if (parts_digits &&
        (text.substr(at + 4).starts_with(" from ") || text.substr(at + 4).starts_with(" of ")))
      refuse_line(line, "a count has no mark after its thousands; if that parts two items, write ', '");
  }
}

/// A name in quotes is one word, with its quotes.
std::vector<std::string_view> words_of_pan(std::string_view text, std::size_t line) {
  constexpr std::string_view partings = " \t,+";
  std::vector<std::string_view> words;
  while (text.remove_prefix(std::min(text.find_first_not_of(partings), text.size())), !text.empty()) {
    if (text.starts_with('"') && closing_quote(text) == std::string_view::npos)
      refuse_line(line, "a quote is not closed");
    words.push_back(
        text.substr(0, text.starts_with('"') ? closing_quote(text) + 1 : text.find_first_of(partings)));
    text.remove_prefix(words.back().size());
  }
  return words;
}

}  // namespace

pan_reader::pan_reader(const shared_puzzle& asked) {
  for (coin_number coin = 1; asked && asked->puzzle().has_names() && coin <= asked->puzzle().coins(); ++coin)
    (void)named(asked->names()[coin], 0);
  given_names_ = names_.size();
}

listed_weighing pan_reader::pan_in(std::string_view text, std::size_t line) {
  const std::vector<std::string_view> words = words_of_pan(text, line);
  listed_weighing pan{.line = line};
  require_plain_counts(text, line);
  std::optional<std::uint32_t> count;  // the last that was given
  bool is_for_each = false;            // of the coins that follow
  for (auto word = words.begin(); word != words.end(); ++word) {
    // A word of the grammar is never the last, so a coin may be called by one.
    const auto skip = [&](word_list these) {
      const bool is_there =
          is_one_of(*word, these) && word + 1 != words.end() && !numbers_.contains(lowered(*word));
      word += is_there ? 1 : 0;
      return is_there;
    };
    skip({"and"});
    if (words.end() - word > 2 && is_number(*word) && is_one_of(word[1], {"from", "of"})) {
      if (whole_number(*word) > max_bag_size)
        refuse_line(line, "a weighing takes at most {} coins from a bag", max_bag_size);
      count = static_cast<std::uint32_t>(whole_number(*word).value_or(0));
      word += 2;
      is_for_each = skip({"each"});
      skip({"of"});
      is_for_each = skip({"bags"}) || is_for_each;
    } else if (count && !is_for_each) {
      refuse_line(
          line,
          "it does not say how many coins come from {}; give each bag its count, or write 'from each of'",
          cited(*word));
    }
    skip({"bag", "bags", "coin", "coins"});
    pan.add(coins_in(*word, line), count.value_or(1));
  }
  if (pan.left.empty()) refuse_line(line, "the pan is empty");
  if (count_of(pan.left) > max_listed_coins)
    refuse_line(line, "it lists more coins than the limit of {}", max_listed_coins);
  return pan;
}

coin_run pan_reader::coins_in(std::string_view word, std::size_t line) {
  const auto one = [](std::uint32_t coin) { return coin_run{coin, coin}; };
  if (word.starts_with('"')) return one(named(unescaped(word.substr(1, word.size() - 2)), line));
  if ((word.size() == 1 && is_letter(word[0])) || numbers_.contains(lowered(word)))
    return one(named(std::string{word}, line));
  const std::string_view first = word.substr(0, word.find('-'));
  const std::string_view last = word.substr(word.find('-') + 1);
  if (!is_number(first) || !is_number(last))
    refuse_line(line,
                "{} is not a coin; on a digital scale, write one pan a line, such as '1-13' or '2 from bag "
                "5, 3 from bag 6'",
                cited(word));
  const coin_run run{numbered(first, line), numbered(last, line)};
  if (run.last < run.first) refuse_line(line, "the range {} runs backwards", cited(word));
  return run;
}

std::uint32_t pan_reader::coin_called(std::string_view text, std::size_t line) {
  if (text.starts_with('\'')) return named(std::string{text.substr(1)}, line);  // as a spreadsheet marks text
  if (numbers_.contains(lowered(text))) return named(std::string{text}, line);
  if (is_one_of(text, {"total", "sum", "note", "notes"}))
    refuse_line(line, "{} would be taken for a coin; take it out", cited(text));
  const std::size_t space = text.find(' ');
  const std::string_view bare =
      space != std::string_view::npos && is_noun(text.substr(0, space)) ? trimmed(text.substr(space)) : text;
  return whole_number(bare) ? numbered(bare, line) : named(std::string{text}, line);
}

std::uint32_t pan_reader::numbered(std::string_view digits, std::size_t line) {
  const std::uint64_t coin = whole_number(digits).value_or(0);
  if (coin == 0 || coin > max_listed_coins)
    refuse_line(line, "coins are numbered from 1 to {}, and {} is not", max_listed_coins, cited(digits));
  const bool may_be_name = std::ranges::any_of(names_, is_number);
  if (names_.size() != given_names_ || may_be_name || (given_names_ != 0 && coin > given_names_))
    refuse_line(line, "the coins have names, and {} is none of them", cited(digits));
  highest_ = std::max(highest_, static_cast<std::uint32_t>(coin));
  return static_cast<std::uint32_t>(coin);
}

std::uint32_t pan_reader::named(const std::string& name, std::size_t line) {
  const auto [entry, is_new] = numbers_.emplace(lowered(name), names_.size() + 1);
  if (is_new && highest_ != 0 && given_names_ == 0)
    refuse_line(line, "the other coins are numbers, and {} is not", cited(name));
  if (is_new) names_.push_back(name);
  return entry->second;
}

void pan_reader::finish(listing& read) const {
  read.coins = std::max<coin_number>(highest_, names_.size());
  if (!names_.empty()) read.names = coin_names{names_};
  read.has_one_pan = true;
}

}  // namespace counterfeit::generator
