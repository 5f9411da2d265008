#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/ascii.hpp"
#include "input/lexer.hpp"
#include "input/terms.hpp"

namespace counterfeit::generator {

/// What stands for a right pan with no coin in it, as empty brackets do too.
inline constexpr std::string_view empty_pan = "nothing";

[[nodiscard]] inline bool says_versus(std::string_view word) {
  return is_one_of(word, {"vs", "versus", "against"});
}

/// Kept small, since a large plan has millions. The text of a quoted one is without its quotes.
class token {
public:
  token(token_kind is, std::string_view text)
      : kind{is}, size_{static_cast<std::uint32_t>(text.size())}, data_{text.data()} {}

  [[nodiscard]] std::string_view text() const { return {data_, size_}; }
  [[nodiscard]] bool is(token_kind wanted) const { return kind == wanted; }
  [[nodiscard]] bool is(std::initializer_list<token_kind> any) const {
    return std::ranges::find(any, kind) != any.end();
  }
  [[nodiscard]] bool is_spaced() const { return gap != '\0'; }

  /// Whether it is a number, a word or a name, and not punctuation.
  [[nodiscard]] bool is_wordlike() const { return kind <= token_kind::reference; }
  [[nodiscard]] bool is_lone_letter() const {
    return kind == token_kind::word && size_ == 1 && is_letter(*data_);
  }
  [[nodiscard]] bool is_versus() const { return kind == token_kind::split && is_letter(*data_); }
  [[nodiscard]] bool is_long_word() const { return kind == token_kind::word && !is_lone_letter(); }

  [[nodiscard]] bool is_like(const token& other) const { return is_one_of(text(), {lowered(other.text())}); }

  /// Whether it is one of the words, in any letter case.
  [[nodiscard]] bool is_word(word_list words) const {
    return kind == token_kind::word && is_one_of(text(), words);
  }

  [[nodiscard]] bool says(term wanted) const { return kind == token_kind::word && term_of(text()) == wanted; }
  [[nodiscard]] bool names_side() const { return says(term::left) || says(term::right); }

  /// Whether it is L, R or B, as the tilt is.
  [[nodiscard]] bool is_letter_for(tilt seen) const {
    return kind == token_kind::word && tilt_of_letter(text()) == seen;
  }

  /// Whether it is one of the signs, and not a quoted name that looks like one.
  [[nodiscard]] bool is_sign(word_list signs) const {
    return kind != token_kind::quoted && is_one_of(text(), signs);
  }

  /// Whether a comma or a semicolon stood before it.
  [[nodiscard]] bool follows_comma() const { return gap == ',' || gap == ';'; }

  token_kind kind;
  char gap = '\0';  ///< the strongest of `gaps` that stood before it, if any did

private:
  std::uint32_t size_;
  const char* data_;
};

using tokens = std::vector<token>;
using token_span = std::span<const token>;

/// What the coins of a file are called. Among numbers, a word is never a coin, and ends at a digit in scripts
/// that are written without spaces.
enum class vocabulary : std::uint8_t { numbers, names };

/// The tokens of one line, up to any comment. They refer to `text`.
[[nodiscard]] tokens tokenize(std::string_view text, std::size_t line, vocabulary coins = vocabulary::names);

/// The tokens as text again, for a message.
[[nodiscard]] std::string text_of_tokens(token_span some);

[[nodiscard]] bool has(token_span some, token_kind kind);
[[nodiscard]] bool has(token_span some, term wanted);
[[nodiscard]] bool has_word(token_span some, word_list words);
[[nodiscard]] bool has_letter_for(token_span some, tilt seen);
[[nodiscard]] bool has_side(token_span some);
[[nodiscard]] bool has_verdict_word(token_span some);

}  // namespace counterfeit::generator
