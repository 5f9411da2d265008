#include "input/lists/split.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/unicode.hpp"
#include "input/lists/label.hpp"
#include "input/lists/pan.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

bool is_pan_word(const token& each) {
  return each.names_side() || each.is_word({"pan", "side", "on", "in", "the", "and", "coin", "coins"});
}
bool is_symbol(const token& each) {
  return !each.is_wordlike() && !each.is(open) && !each.is(close) && !is_letter(each.text()[0]);
}

/// How many tokens lie between `line[at]` and the next pan.
std::size_t length_between(token_span line, std::size_t at, vocabulary coins) {
  std::size_t end = at;
  for (; end < line.size(); ++end) {
    if (!is_coin(line[end], coins)) continue;
    const bool more = end + 1 < line.size();
    const bool between_brackets =
        more && line[end - 1].is(close) && (line[end + 1].is(open) || line[end + 1].is(period));
    const bool names_pan = more && (line[end].names_side() || line[end].is_word({"pan"})) &&
                           (line[end + 1].is_wordlike() || line[end + 1].is(colon));
    if (coins == vocabulary::numbers || !(between_brackets || names_pan)) break;
  }
  return end - at;
}

/// The words and signs among some tokens. Signs with no space between them make one, and a word takes the
/// period or colon after it.
std::vector<std::string> words_and_signs(token_span between, bool with_pan_words) {
  std::vector<std::string> found;
  for (std::size_t at = 0; at < between.size(); ++at) {
    const token& here = between[at];
    const bool after_sign = at > 0 && is_symbol(between[at - 1]);
    const bool after_word = at > 0 && !after_sign && !between[at - 1].is(open) && !between[at - 1].is(close);
    if (here.is(open) || here.is(close) || (after_word && (here.is(period) || here.is(colon))) ||
        (is_pan_word(here) && !with_pan_words))
      continue;
    if (after_sign && is_symbol(here) && !found.empty() &&
        (!here.is_spaced() || (found.back() == "<" && here.is_sign({">"}))))
      found.back() += here.text();
    else
      found.push_back(lowered(here.text()));
  }
  return found;
}

/// A second list opens as the first one closed. Round brackets after square ones are a remark.
bool is_second_list(token_span between) {
  return between.size() > 1 && between.front().is(close) && between.back().is(open) &&
         (between.front().is_sign({")"})) == (between.back().is_sign({"("}));
}

void cut(typed_weighing& weighing, std::size_t end_of_left, std::size_t start_of_right) {
  weighing.right.assign(weighing.left.begin() + static_cast<std::ptrdiff_t>(start_of_right),
                        weighing.left.end());
  weighing.left.erase(weighing.left.begin() + static_cast<std::ptrdiff_t>(end_of_left), weighing.left.end());
  weighing.shape = weighing_shape::two_pans;
}

/// A row of a spreadsheet with no header: a pan in each of two cells, perhaps after the row's number.
bool split_at_gap(typed_weighing& weighing, line_place place) {
  tokens& list = weighing.left;
  const std::vector<std::size_t> cells = strongest_gaps(list);
  if (cells.empty() || cells.size() > 2 || list[cells[0]].gap == ' ') return false;
  const bool only_commas = list[cells[0]].gap == ',' && list.size() == cells.size() + 1;
  const token_span first_cell = token_span{list}.first(cells[0]);
  const token_span left = cells.size() == 1 ? first_cell : token_span{list}.first(cells[1]).subspan(cells[0]);
  const token_span right = token_span{list}.subspan(cells.back());
  if (only_commas && (cells.size() == 1 || place.weighing == 1)) return false;
  const bool may_be_prose =
      list[cells[0]].gap == ',' && cells.size() == 1 && std::ranges::any_of(list, &token::is_long_word);
  const bool must_be_even = left.size() == 1 || right.size() == 1 || may_be_prose;
  if (must_be_even && !seem_even(left, right, place.coins)) return false;
  const bool has_row_label =
      first_cell.size() == 1 && (list[0].is(number) ? rank_of(list[0]) == place.weighing
                                                    : left.size() > 1 && is_harmless(first_cell, place));
  if (cells.size() == 2 && !has_row_label) return false;
  weighing.split = ',';
  cut(weighing, cells.back(), cells.back());
  if (cells.size() == 2) list.erase(list.begin());
  return true;
}

/// "AB gegen CD": one word in small letters among capitals or single letters.
bool split_at_word(typed_weighing& weighing) {
  const token_span list = weighing.left;
  const bool capitals = is_capitals(list.front());
  const auto is_prose = [&](const token& each) {
    return each.is(word) && !is_capitals(each) && (capitals || !each.is_lone_letter());
  };
  const auto at = static_cast<std::size_t>(std::ranges::find_if(list, is_prose) - list.begin());
  const bool is_one_inner_word = at > 0 && at + 1 < list.size() && std::ranges::count_if(list, is_prose) == 1;
  if (!is_one_inner_word || has(list, number) || has(list, quoted)) return false;
  if (!seem_even(list.first(at), list.subspan(at + 1), vocabulary::names)) return false;
  weighing.split = lowered(list[at].text());
  weighing.is_doubtful = true;
  cut(weighing, at, at + 1);
  return true;
}

}  // namespace

std::optional<typed_split> split_at(token_span line, std::size_t at, vocabulary coins) {
  const token_span between = line.subspan(at, length_between(line, at, coins));
  if (between.empty() || at + between.size() == line.size()) return std::nullopt;
  const bool names_sides = has_side(between);
  std::vector<std::string> found = words_and_signs(between, false);
  if (found.empty() && (names_sides || is_second_list(between))) return typed_split{between.size(), "", true};
  if (found.empty() && !has_word(between, {"coin", "coins"})) found = words_and_signs(between, true);

  const bool after_list = at > 1 && (line[at - 2].is(number) || line[at - 2].is(hyphen));
  const bool is_known = has(between, split);
  if (is_known && after_list)  // as in "1 2 weighed against 3 4"
    std::erase_if(found, [](const std::string& each) {
      return std::ranges::all_of(each, is_letter) && !says_versus(each);
    });
  if (found.size() != 1 || std::ranges::any_of(found[0], is_digit) || has(between, quoted))
    return std::nullopt;

  const bool is_minus =
      found[0] == "-" && between.back().is(hyphen) && !line[at + between.size()].is_spaced();
  const bool is_punctuation = found[0] == "." && !between.front().is_spaced();
  const bool opens_remark = has(between, open) && !between.back().is(open) && !is_known;
  const bool counts_coins = between.front().is_word({"coin", "coins"}) && !after_list;
  if (is_minus || is_punctuation || opens_remark || counts_coins) return std::nullopt;
  return typed_split{between.size(), found[0], is_known};
}

std::string split_inside(typed_weighing& weighing, line_place place) {
  const token_span list = weighing.left;
  if (split_at_gap(weighing, place) || (place.coins == vocabulary::names && split_at_word(weighing)))
    return {};

  const std::size_t middle = list.size() / 2;
  const auto joints = std::ranges::count_if(list, [](const token& each) { return !each.is_wordlike(); });
  if (list.size() % 2 == 0 || joints != 1 || list[middle].is_wordlike() || list[middle].text()[0] == '.')
    return {};
  const auto first = rank_of(list[middle - 1]);
  const auto last = rank_of(list[middle + 1]);
  const bool could_be_range = first && last && *first + 1 < *last;
  if (list.size() == 3 && (first || last || !is_capitals(list[0])))
    return {};  // a range, or a hyphenated name
  if (could_be_range && list[middle].is(hyphen))
    return fmt::format("{} may be a range, or may split the pans; put 'vs' between the pans",
                       cited(text_of_tokens(list.subspan(middle - 1, 3))));
  cut(weighing, middle, middle + 1);
  return {};
}

}  // namespace counterfeit::generator
