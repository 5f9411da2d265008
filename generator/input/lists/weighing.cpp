#include "input/lists/weighing.hpp"

#include <algorithm>
#include <utility>

#include "input/lists/label.hpp"
#include "input/lists/pan.hpp"
#include "input/lists/split.hpp"
#include "input/reading_words.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

/// Whether a word is prose, given that `coin` is a coin: a long word beside a single letter, or small
/// letters beside capitals.
bool is_prose_beside(const token& each, const token& coin) {
  const bool is_plain_word =
      each.is_long_word() && !has_digit(each) && !each.is_word({"and", "coin", "coins"});
  const bool is_unlike = coin.is_lone_letter() || (is_capitals(coin) && !is_capitals(each));
  return is_plain_word && is_unlike;
}

bool is_ordinary_word(const token& each) { return each.is_long_word() && !is_capitals(each); }

void swap_pans(typed_weighing& weighing) {
  std::swap(weighing.left, weighing.right);
  if (weighing.seen && weighing.seen != tilt::level)
    weighing.seen = weighing.seen == tilt::left ? tilt::right : tilt::left;
}

/// Each `take_` member moves past one part of the weighing.
class weighing_parser {
public:
  weighing_parser(token_cursor& cursor, line_place place) : cursor_{cursor}, place_{place} {}

  [[nodiscard]] taken_weighing parse() {
    cursor_.at += label_length(cursor_.rest(), place_);
    const token_span body = cursor_.rest();
    const bool is_aside = sets_aside(cursor_.since(start_));
    take_lead();
    left_ = take_left_pan(has(cursor_.since(start_), term::left));
    const std::size_t end_of_left = cursor_.at;
    const std::optional<typed_split> between = take_split_and_right_pan();

    taken_weighing taken{{}, cursor_.line.subspan(start_, end_of_left - left_.size() - start_)};
    typed_weighing& typed = taken.typed;
    typed.line = place_.line;
    typed.label = text_of_tokens(taken.label);
    typed.left = coins_in(left_, place_.coins);
    typed.right = coins_in(right_, place_.coins);
    typed.shape = between    ? weighing_shape::two_pans
                  : is_aside ? weighing_shape::aside
                             : weighing_shape::one_list;
    if (between) {
      const token_span split_tokens = cursor_.line.subspan(end_of_left, between->length);
      typed.split = between->text;
      typed.seen = tilt_of_sign(between->text);
      typed.is_doubtful = !between->is_known && could_be_prose(typed, split_tokens, body);
      follow_named_sides(taken, split_tokens);
    }
    if (left_.empty())
      taken.trouble = "there is no coin in it; put '#' before a title";
    else if (typed.shape == weighing_shape::one_list)
      taken.trouble = split_inside(typed, place_);
    cursor_.skip(close);
    return taken;
  }

private:
  [[nodiscard]] bool among_names() const { return place_.coins == vocabulary::names; }
  [[nodiscard]] bool is_first_of_line() const { return start_ == 0; }
  [[nodiscard]] bool is_at_coin(token_cursor at) const {
    return at.has_next() && is_coin(at.next(), place_.coins);
  }
  [[nodiscard]] std::size_t length_of_list() const {
    return list_length(cursor_.rest(), place_.coins, cursor_.has_split);
  }

  void skip_up_to_coin() {
    while (cursor_.has_next() && !is_at_coin(cursor_)) ++cursor_.at;
  }

  /// What stands before the first coin. Among names, words do only if brackets set the coins apart from them,
  /// or if they announce a pan.
  void take_lead() {
    const std::size_t start = cursor_.at;
    skip_up_to_coin();
    if (among_names()) {
      const token_cursor after_words = cursor_.ahead(length_of_list());
      if (!has(cursor_.since(start), open) && opens_two_lists(after_words, place_.coins))
        cursor_ = after_words;
      while (announces_pan()) ++cursor_.at;
      skip_up_to_coin();
    }
    if (is_first_of_line() && is_matrix_cell(cursor_.since(start))) cursor_.at = start;
  }

  /// "weigh A B", "left: A B".
  [[nodiscard]] bool announces_pan() const {
    const token_cursor after = cursor_.ahead(1);
    return (cursor_.next_names_side() || cursor_.next_is_word({"weigh", "pan"})) && after.has_next() &&
           (after.next().is_wordlike() || after.next().is(colon));
  }

  /// In "-1 0 1" and ". L R", the first sign is a cell of a matrix.
  [[nodiscard]] bool is_matrix_cell(token_span lead) const {
    if (lead.empty() || !cursor_.has_next()) return false;
    const bool is_minus = lead.back().is(hyphen) && !cursor_.next().is_spaced();
    return is_minus || lead.front().is(period);
  }

  /// Whether the list that was just taken goes on in new brackets, as in "(1)(2) vs (3)(4)".
  [[nodiscard]] bool list_goes_on() const {
    return cursor_.has_split && cursor_.next_is(close) && cursor_.ahead(1).next_is(open) &&
           is_at_coin(cursor_.ahead(2));
  }

  void take_next_brackets() {
    cursor_.at += 2;
    cursor_.at += length_of_list();
  }

  /// If it is called left and nothing else splits the pans, it ends at the word "right".
  token_span take_left_pan(bool is_called_left) {
    const std::size_t start = cursor_.at;
    cursor_.at += length_of_list();
    while (cursor_.at > start && list_goes_on() && has(cursor_.rest(), split)) take_next_brackets();
    if (is_called_left && !cursor_.has_split) {
      const std::size_t end = std::exchange(cursor_.at, start);
      while (cursor_.at < end && !cursor_.next_says(term::right)) ++cursor_.at;
    }
    return cursor_.since(start);
  }

  std::optional<typed_split> take_split_and_right_pan() {
    const token_cursor end_of_left = cursor_;
    std::optional<typed_split> between =
        left_.empty() ? std::nullopt : split_at(cursor_.line, cursor_.at, place_.coins);
    if (!between) return between;
    cursor_.at += between->length;
    right_ = take_right_pan();
    left_ = without_prose(left_, right_);

    // Among names, an odd sign with prose after it starts a remark.
    const bool may_be_remark = among_names() && !between->is_known && !end_of_left.next_is(close);
    const auto reads_as_pan = [&] {
      return seem_even(left_, right_, place_.coins) && !is_prose_beside(right_.front(), left_.back());
    };
    if (!may_be_remark || reads_as_pan()) return between;
    right_ = {};
    cursor_ = end_of_left;
    return std::nullopt;
  }

  /// It is cut short where that makes the pans even.
  token_span take_right_pan() {
    const std::size_t start = cursor_.at;
    cursor_.at += length_of_list();
    while (list_goes_on() && !seem_even(left_, cursor_.since(start), place_.coins)) take_next_brackets();

    const token_span list = cursor_.since(start);
    for (const std::size_t end : earlier_ends_of(list)) {
      const token_span pan = list.first(end);
      if (end == 0 || end == list.size() || !seem_even(without_prose(left_, pan), pan, place_.coins))
        continue;
      cursor_.at = start + end;
      break;
    }
    return cursor_.since(start);
  }

  /// Where the list that was just taken may have run on: into the next weighing, its number, or prose.
  [[nodiscard]] std::vector<std::size_t> earlier_ends_of(token_span list) const {
    std::vector<std::size_t> ends;
    if (split_at(cursor_.line, cursor_.at, place_.coins)) ends = strongest_gaps(list);
    if (ends.size() != 1) ends.clear();
    const bool ends_in_next_number = list.size() > 1 && number_in(list.back()) == place_.weighing + 1;
    if (ends_in_next_number && label_length(cursor_.line.subspan(cursor_.at - 1), place_) > 0)
      ends.push_back(list.size() - 1);
    const auto is_prose = [&](const token& each) { return is_prose_beside(each, list.front()); };
    if (among_names())
      ends.push_back(static_cast<std::size_t>(std::ranges::find_if(list, is_prose) - list.begin()));
    return ends;
  }

  /// A left pan of names without the words of prose at its start. They are prose only if the pans are even
  /// without them.
  [[nodiscard]] token_span without_prose(token_span left, token_span right) const {
    if (!among_names() || right.empty()) return left;
    const auto may_be_prose = [&](const token& each) {
      return is_lead_word(each) || is_prose_beside(each, left.back());
    };
    token_span shortest = left;
    for (token_span rest = left; rest.size() > 1 && may_be_prose(rest.front());) {
      rest = rest.subspan(1);
      if (seem_even(rest, right, place_.coins)) shortest = rest;
    }
    return shortest;
  }

  /// Whether a weighing with an odd split could be a sentence. Among names it could if it has ordinary words
  /// and no brackets. Among numbers it could if two lone ones stand amid words, as in "12 Kugeln 3 Versuche".
  [[nodiscard]] bool could_be_prose(const typed_weighing& typed, token_span split_tokens,
                                    token_span body) const {
    if (among_names()) return !has(split_tokens, open) && std::ranges::any_of(typed.left, is_ordinary_word);
    const bool has_lone_numbers = typed.left.size() == 1 && typed.right.size() == 1;
    const bool has_other_words =
        2 + split_tokens.size() < body.size() && std::ranges::any_of(body, &token::is_long_word);
    return is_first_of_line() && has_lone_numbers && has_other_words;
  }

  /// The pans may be named in either order, before their coins or after them.
  void follow_named_sides(taken_weighing& taken, token_span split_tokens) const {
    const bool says_left = has(split_tokens, term::left);
    const bool says_right = has(split_tokens, term::right);
    const bool right_is_named_before = has(taken.label, term::right) && says_left;
    const bool right_is_named_after =
        !has_side(taken.label) && says_right && !says_left && has(cursor_.rest(), term::left);
    if (right_is_named_before || right_is_named_after) swap_pans(taken.typed);
    taken.may_end_in_side = (says_left || says_right) && !right_is_named_before;
  }

  token_cursor& cursor_;
  line_place place_;
  std::size_t start_ = cursor_.at;
  token_span left_;
  token_span right_;
};

}  // namespace

taken_weighing take_weighing(token_cursor& cursor, line_place place) {
  return weighing_parser{cursor, place}.parse();
}

bool opens_two_lists(token_cursor cursor, vocabulary coins) {
  if (!cursor.next_is(open)) return false;
  cursor.skip(open);
  const std::size_t length = list_length(cursor.rest(), coins, cursor.has_split);
  if (length == 0) return false;
  cursor.at += length;
  const std::optional<typed_split> between = split_at(cursor.line, cursor.at, coins);
  return between && (cursor.next_is(split) || cursor.ahead(between->length - 1).next_is(open));
}

}  // namespace counterfeit::generator
