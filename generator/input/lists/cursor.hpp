#pragma once

#include <cstddef>
#include <initializer_list>

#include "input/tokens.hpp"

namespace counterfeit::generator {

/// A place among the tokens of a line. Past the last token, nothing is next.
struct token_cursor {
  token_span line;
  std::size_t at = 0;
  bool has_split = false;  ///< of the line as typed, in which a '|' at the end counts

  [[nodiscard]] token_span rest() const { return line.subspan(at); }
  [[nodiscard]] token_span since(std::size_t start) const { return line.subspan(start, at - start); }
  [[nodiscard]] token_cursor ahead(std::size_t count) const { return {line, at + count, has_split}; }

  [[nodiscard]] bool has_next() const { return at < line.size(); }
  [[nodiscard]] const token& next() const { return line[at]; }
  [[nodiscard]] bool next_is(token_kind kind) const { return has_next() && next().is(kind); }
  [[nodiscard]] bool next_is(std::initializer_list<token_kind> any) const {
    return has_next() && next().is(any);
  }
  [[nodiscard]] bool next_says(term wanted) const { return has_next() && next().says(wanted); }
  [[nodiscard]] bool next_names_side() const { return has_next() && next().names_side(); }
  [[nodiscard]] bool next_is_word(word_list words) const { return has_next() && next().is_word(words); }

  /// Moves past all the tokens of one kind.
  void skip(token_kind kind) {
    while (next_is(kind)) ++at;
  }
};

}  // namespace counterfeit::generator
