#include "input/lists/series.hpp"

#include <algorithm>
#include <tuple>

#include "input/digital/one_pan.hpp"
#include "input/headings.hpp"
#include "input/lists/label.hpp"
#include "input/lists/pan.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

constexpr std::size_t longest_opening = 12;  // tokens
constexpr std::size_t no_counter = longest_opening;

/// Lines that open alike.
struct series {
  std::vector<token_line*> lines;
  std::size_t counter = no_counter;      ///< the place of the number that counts up
  std::size_t length = longest_opening;  ///< of what they have in common
  bool skips = false;                    ///< some numbers, as a column of coins may too

  [[nodiscard]] bool counts_up() const { return counter != no_counter && lines.size() > 1; }
};

/// The lines that open as the first does, up to a number at `counter` that counts up.
series series_from(std::span<token_line> lines, std::size_t counter) {
  const tokens& model = lines[0].all;
  const std::size_t least = counter == no_counter ? 1 : counter + 1;
  series found{{}, counter};
  if (model.size() <= least) return found;
  std::uint64_t next = number_in(model[least - 1]).value_or(1);
  for (token_line& line : lines) {
    const auto is_alike = [&](std::size_t at) {
      if (at != counter) return line.all[at].is_like(model[at]);
      return counts_as(line.all[at], next) ||
             (number_in(line.all[at]) > next && line.all[at + 1].is_like(model[at + 1]));
    };
    std::size_t alike = 0;
    while (alike < std::min({longest_opening, model.size() - 1, line.all.size() - 1}) && is_alike(alike))
      ++alike;
    if (alike < least && found.lines.empty()) break;
    if (alike < least) continue;
    found.skips = found.skips || !counts_as(line.all[least - 1], next);
    next = number_in(line.all[least - 1]).value_or(next) + 1;
    found.lines.push_back(&line);
    found.length = std::min(found.length, alike);
  }
  return found;
}

/// The longest series, and rather one that counts. In a tie the later wins, since a title comes first.
series longest_series(std::span<token_line> lines) {
  constexpr std::size_t most_titles = 20;
  const auto rank = [](const series& each) {
    return std::tuple{each.counts_up(), each.lines.size(), !each.skips, no_counter - each.counter};
  };
  series best;
  for (std::size_t first = 0; first < std::min(lines.size(), most_titles); ++first)
    for (std::size_t counter = 0; counter <= no_counter; ++counter)
      if (series found = series_from(lines.subspan(first), counter); rank(found) >= rank(best))
        best = std::move(found);
  return best;
}

/// What is left of a line without its label, best first.
enum class leftover : std::uint8_t { weighing, one_list, lopsided, nothing };

/// Whether the first of some numbers stands apart, as that of a row does in "1<tab>5, 6, 7".
bool is_first_set_apart(token_span line) {
  if (line.size() < 2 || !line[1].is(number) || has(line, word)) return false;
  for (std::size_t at = 2; at < line.size(); ++at)
    if (line[at].is(number) && line[at - 1].is(number) && line[at].gap == line[1].gap) return false;
  return line.size() == 2 || line[1].gap == '\t' || !strongest_gaps(line.subspan(1)).empty();
}

/// One pan has no other to be even with, so only its label can speak against it.
leftover leftover_of_pan(const token_line& line, const typed_weighing& pan) {
  const token_span label = token_span{line.all}.first(line.label);
  const auto names_a_coin = [](const token& one, const token& next) {
    return says_source(one.text()) && next.is(number);
  };
  if (std::ranges::adjacent_find(label, names_a_coin) != label.end()) return leftover::nothing;
  if (line.label < 2 && is_first_set_apart(line.all))
    return line.label == 0 && line.all.size() > 2 ? leftover::lopsided : leftover::weighing;
  // In "1: 250" the 1 is a coin, unless another line needs such a number for its label.
  if (line.label == 0 && !pan.label.empty()) return leftover::lopsided;
  return pan.shown.empty() ? leftover::one_list : leftover::weighing;
}

/// The label of the line `may_go_on` if it has not yet taken in the number that counts up.
leftover leftover_of(const token_line& line, bool may_go_on, vocabulary coins, const dialect& file) {
  const typed_line parsed = file.parse_line(line.after_label(), {line.number, 0, coins});
  const typed_weighing& first = parsed.weighings[0];
  if (!parsed.trouble.empty()) return leftover::nothing;
  if (first.shape == weighing_shape::one_pan) return leftover_of_pan(line, first);
  // A number among names, or a lone coin with more to come as in "1/3: ...", is more likely part of a label.
  const bool has_more = parsed.weighings.size() > 1 || !parsed.passed_over.empty();
  const bool is_mixed = coins == vocabulary::names && (has(first.left, number) || has(first.right, number));
  if (may_go_on && (is_mixed || (first.left.size() == 1 && has_more))) return leftover::lopsided;
  if (first.shape != weighing_shape::two_pans)
    return first.left.size() > 1 || first.left[0].is_long_word() ? leftover::one_list : leftover::nothing;
  return seem_even(first.left, first.right, coins) ? leftover::weighing : leftover::lopsided;
}

/// What a label of this length leaves of each line, worst first.
std::vector<leftover> leftovers_with(const series& alike, std::size_t label, const dialect& file) {
  constexpr std::size_t most_tokens = 2000;  // which keeps a large plan from being parsed again and again
  std::vector<token_line> lines;
  for (const token_line* line : alike.lines)
    if (line->all.size() <= most_tokens) lines.push_back({line->number, line->all, label});
  const vocabulary coins = vocabulary_of(lines, file);
  std::vector<leftover> all{leftover::weighing};
  const bool may_go_on = label <= (alike.counts_up() ? alike.counter : 0);
  for (const token_line& line : lines) all.push_back(leftover_of(line, may_go_on, coins, file));
  std::ranges::sort(all, std::greater{});
  return all;
}

/// Whether a token shows that the weighing has begun: a word that splits or names the pans, or a list's
/// second number.
bool is_past_label(token_span line, std::size_t at) {
  return sets_aside(line) || line[at].is_versus() || line[at].names_side() ||
         (at > 0 && line[at].is(number) && line[at - 1].is(number));
}

/// Whether a token is a mark that can end a label. It does not open a list, or join as in "1-4" and "1/3".
bool is_mark(token_span line, std::size_t at) {
  const bool joins =
      !line[at + 1].is_spaced() && (line[at].is(hyphen) || line[at].is(through) ||
                                    (at > 0 && line[at - 1].is(number) && line[at + 1].is(number)));
  return !line[at].is_wordlike() && !line[at].is(open) && !joins;
}

/// Whether a token still belongs to the number of a label, as the 3 in "1/3" and in "1 of 3" does.
bool goes_on_with_number(token_span line, std::size_t at) {
  return line[at].is_wordlike() && (!line[at].is_spaced() || line[at - 1].is_word({"of"}));
}

}  // namespace

bool counts_as(const token& each, std::uint64_t value) {
  constexpr std::string_view roman[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  if (number_in(each) || value == 0 || value > max_weighings) return number_in(each) == value;
  return rank_of(each) == value - 1 || weighing_named(each.text()) == value ||
         lowered(each.text()) ==
             std::string(static_cast<std::size_t>(value / 10), 'x').append(roman[value % 10]);
}

// What the lines have in common may run on into their first coins, so the label ends where it leaves the best
// weighings. The less an end shows that it is one, the better they must be: "Step 2:" may leave anything,
// "Step 2" a list to halve, and "2" or "Lot 7/3:" only even pans.
void mark_common_label(std::span<token_line> lines, vocabulary coins, const dialect& file) {
  const series alike = longest_series(lines);
  if (alike.lines.empty()) return;
  for (const token_line& other : lines)
    if (std::ranges::find(alike.lines, &other) == alike.lines.end() &&
        file.parse_line(other.all, {other.number, 0, coins}).is_sure())
      return;

  const token_span model = alike.lines[0]->all;
  std::vector<leftover> best = leftovers_with(alike, 0, file);
  std::size_t label = 0;
  bool has_clear_end = false;
  for (std::size_t last = 0; last < alike.length && !is_past_label(model, last); ++last) {
    const bool is_counted = alike.counts_up() && last >= alike.counter;
    const bool counts_each = is_counted && !alike.skips;
    const bool ends_in_number =
        counts_each && (last == alike.counter ? model[last].is_wordlike() : goes_on_with_number(model, last));
    if (!is_mark(model, last) && !ends_in_number) continue;
    const bool is_clear = counts_each && !ends_in_number;
    const bool may_halve = is_counted && (last > 0 || coins == vocabulary::names);
    const std::vector<leftover> rest = leftovers_with(alike, last + 1, file);
    if (!is_clear && rest[0] > (may_halve ? leftover::one_list : leftover::weighing)) continue;
    if (rest > best || (rest == best && (has_clear_end || !is_clear))) continue;
    best = rest;
    label = last + 1;
    has_clear_end = is_clear;
  }
  for (token_line* line : alike.lines) line->label = label;
}

}  // namespace counterfeit::generator
