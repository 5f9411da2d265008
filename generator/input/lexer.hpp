#pragma once

#include <cstdint>
#include <string_view>

// The one lexer of users' plans. Lists and trees make tokens of its pieces, and a matrix makes rows of cells.

namespace counterfeit::generator {

enum class token_kind : std::uint8_t {
  // The lexer takes a number or a reference for a word like any other.
  number,
  word,       ///< letters and digits
  quoted,     ///< a name
  reference,  ///< the coin known to be genuine, or else `empty_pan`

  split,    ///< what is known to stand between pans: "|", "<>" and their like, and among tokens also "vs"
  hyphen,   ///< a range, a gap, a split or part of a name
  through,  ///< surely a range: ".." and its like
  open,
  close,
  colon,
  period,
  arrow,  ///< "->", "--" and their like
  sign,   ///< any other byte

  // These are pieces that make no token of their own.
  line_end,
  comment,   ///< from "//", or from a '#' that is before no digit, to the end of the line
  spacing,   ///< one of `gaps`
  ornament,  ///< a mark of Markdown or TeX, a bullet, or the number sign before a digit
  unclosed   ///< a quote that has no end, and all that follows it
};

struct piece {
  token_kind kind;
  std::string_view text;
  std::string_view inside{};  ///< of a quoted piece, the text between its quotes
};

/// What may stand between two coins of a list, weakest first.
inline constexpr std::string_view gaps = " ,+*&;\t";

/// The piece that a text starts with. The text must not be empty.
[[nodiscard]] piece first_piece(std::string_view text);

}  // namespace counterfeit::generator
