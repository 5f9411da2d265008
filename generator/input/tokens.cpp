#include "input/tokens.hpp"

#include <algorithm>
#include <utility>

#include "base/lines.hpp"
#include "base/numbers.hpp"
#include "subject/listing.hpp"

namespace counterfeit::generator {
namespace {

using enum token_kind;

struct symbol {
  std::string_view text;
  token_kind kind;
};

/// Longer symbols come before those that they start with.
constexpr symbol symbols[] = {
    {"<->", split},    {"<=>", split},    {"<>", split},      {"->", arrow}, {"=>", arrow}, {"--", arrow},
    {"==", split},     {"...", through},  {"..", through},    {"|", split},  {"/", split},  {"<", split},
    {">", split},      {"=", split},      {"-", hyphen},      {":", colon},  {".", period}, {"(", open},
    {"[", open},       {"{", open},       {")", close},       {"]", close},  {"}", close},  {"\u2194", split},
    {"\u2192", arrow}, {"\u2014", arrow}, {"\u2026", through}};

/// Markdown's and TeX's marks, a bullet, and the number sign before a digit.
constexpr std::string_view ornaments[] = {"`", "$", "#", "\u2022"};

struct quotes {
  std::string_view opening;
  std::string_view closing;
};

constexpr quotes quote_marks[] = {{"\"", "\""}, {"'", "'"}, {"\u201c", "\u201d"}};

const symbol* symbol_at(std::string_view text) {
  const auto* const found =
      std::ranges::find_if(symbols, [&](const symbol& each) { return text.starts_with(each.text); });
  return found == std::end(symbols) ? nullptr : found;
}

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char next = text[length];
    const bool letter = is_letter(next) || (is_foreign(next) && symbol_at(text.substr(length)) == nullptr);
    if (!is_digit(next) && !letter && next != '_' && (next != '\'' || length == 0)) break;
  }
  return length;
}

/// Whether a word among numbers is really numbers and words with no spaces, as "4vs5" is.
bool is_run_together(std::string_view text) {
  const std::size_t digits = text.find_first_not_of("0123456789");
  if (digits == std::string_view::npos) return false;
  return std::ranges::any_of(text, is_foreign) || (digits > 0 && lower(text[digits]) == 'v');
}

token_kind kind_of_word(std::string_view text) {
  if (std::ranges::all_of(text, is_digit)) return number;
  if (says_versus(text)) return split;
  return is_one_of(text, {"ref", "reference"}) ? reference : word;
}

/// Each `read_` member takes what the text starts with and returns its length, or returns 0.
class tokenizer {
public:
  tokenizer(std::size_t line, vocabulary coins) : line_{line}, coins_{coins} {}

  void read(std::string_view text) {
    const auto at_comment = [&] {
      return text.starts_with("//") || (text[0] == '#' && (text.size() == 1 || !is_digit(text[1])));
    };
    while (!text.empty() && !at_comment()) {
      std::size_t length = read_gap(text);
      if (length == 0) length = read_quoted(text);
      if (length == 0) length = read_word(text);
      text.remove_prefix(length != 0 ? length : read_symbol(text));
    }
  }

  [[nodiscard]] tokens take() { return std::move(found_); }

  /// Whether there were numbers, and each was run together with a word.
  [[nodiscard]] bool has_only_pieces() const { return has_pieces_ && !has_whole_number_; }

private:
  std::size_t read_gap(std::string_view text) {
    if (is_digit(text[0])) return 0;
    if (text.starts_with("**") || text[0] == '\n') return skip(' ', text[0] == '\n' ? 1 : 2);
    if (gaps.find(text[0]) != std::string_view::npos) return skip(text[0], 1);
    for (const std::string_view ornament : ornaments)
      if (text.starts_with(ornament)) return skip(' ', ornament.size());
    return 0;
  }

  std::size_t read_quoted(std::string_view text) {
    for (const quotes& marks : quote_marks) {
      if (!text.starts_with(marks.opening)) continue;
      const std::size_t end = marks.closing == marks.opening ? closing_quote(text) : text.find(marks.closing);
      if (end == std::string_view::npos) return add(sign, text);
      const std::string_view inside = text.substr(marks.opening.size(), end - marks.opening.size());
      if (reads_as_list(inside)) {  // a spreadsheet's cell, which parts the list more than its commas do
        skip('\t', 0);
        read(inside);
        skip('\t', 0);
      } else if (!inside.empty()) {
        add(quoted, inside);
      }
      return end + marks.closing.size();
    }
    return 0;
  }

  std::size_t read_word(std::string_view text) {
    std::string_view whole = text.substr(0, word_length(text));
    const std::size_t length = whole.size();
    if (const std::string_view saved = text.substr(0, number_length(text));
        saved.size() > length && whole_number(saved) && !text.substr(saved.size()).starts_with('.'))
      return add(number, saved);
    const bool in_pieces = coins_ == vocabulary::numbers && is_run_together(whole);
    has_pieces_ = has_pieces_ || (in_pieces && std::ranges::any_of(whole, is_foreign));
    has_whole_number_ = has_whole_number_ || (length > 0 && kind_of_word(whole) == number);
    while (!whole.empty()) {
      const std::string_view piece =
          whole.substr(0, !in_pieces           ? length
                          : is_digit(whole[0]) ? whole.find_first_not_of("0123456789")
                                               : whole.find_first_of("0123456789"));
      whole.remove_prefix(add(kind_of_word(piece), piece));
    }
    return length;
  }

  std::size_t read_symbol(std::string_view text) {
    const symbol* const known = symbol_at(text);
    return known == nullptr ? add(sign, text.substr(0, 1))
                            : add(known->kind, text.substr(0, known->text.size()));
  }

  std::size_t skip(char gap, std::size_t length) {
    if (gap_ == '\0' || gaps.find(gap) > gaps.find(gap_)) gap_ = gap;
    return length;
  }

  std::size_t add(token_kind kind, std::string_view text) {
    if (found_.size() > 2 * std::size_t{max_listed_coins})
      refuse_line(line_, "it lists more coins than the limit of {}", max_listed_coins);
    const auto follows_versus = [&](std::size_t back) {
      return found_.size() >= back && found_[found_.size() - back].is_versus();
    };
    if (follows_versus(1) && is_one_of(text, {empty_pan}) && kind == word) kind = reference;
    if (follows_versus(2) && kind == close && found_.back().is(open)) {
      found_.back() = {reference, empty_pan};
      return text.size();
    }
    found_.emplace_back(kind, text).gap = std::exchange(gap_, '\0');
    return text.size();
  }

  std::size_t line_;
  vocabulary coins_;
  tokens found_;
  bool has_pieces_ = false;
  bool has_whole_number_ = false;
  char gap_ = '\0';
};

}  // namespace

tokens tokenize(std::string_view text, std::size_t line, vocabulary coins) {
  tokenizer reader{line, coins};
  reader.read(text);
  tokens found = reader.take();
  // Around "vs", numbers that are all parts of words are names after all.
  if (reader.has_only_pieces() && has(found, split)) return tokenize(text, line, vocabulary::names);
  return found;
}

std::string text_of_tokens(token_span some) {
  std::string text;
  for (const token& each : some) {
    if (!text.empty() && each.follows_comma()) text += each.gap;
    if (!text.empty() && each.is_spaced()) text += ' ';
    text += each.text();
  }
  return text;
}

bool has(token_span some, token_kind kind) {
  return std::ranges::find(some, kind, &token::kind) != some.end();
}

bool has(token_span some, term wanted) {
  return std::ranges::any_of(some, [&](const token& each) { return each.says(wanted); });
}

bool has_letter_for(token_span some, tilt seen) {
  return std::ranges::any_of(some, [&](const token& each) { return each.is_letter_for(seen); });
}

bool has_side(token_span some) { return std::ranges::any_of(some, &token::names_side); }

bool has_verdict_word(token_span some) {
  return std::ranges::any_of(some,
                             [](const token& each) { return each.is(word) && is_verdict_word(each.text()); });
}

bool has_word(token_span some, word_list words) {
  return std::ranges::any_of(some, [&](const token& each) { return each.is_word(words); });
}

}  // namespace counterfeit::generator
