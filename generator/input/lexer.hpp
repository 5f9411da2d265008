#pragma once

#include <cstdint>
#include <string_view>

// The one lexer of users' plans. Lists and trees make tokens of its pieces, and a matrix makes rows of cells.

namespace counterfeit::generator {

enum class piece_kind : std::uint8_t {
  line_end,
  comment,   ///< from "//", or from a '#' that is before no digit, to the end of the line
  gap,       ///< one of `gaps`
  ornament,  ///< a mark of Markdown or TeX, a bullet, or the number sign before a digit
  quoted,    ///< with its quotes
  unclosed,  ///< a quote that has no end, and all that follows it
  word,      ///< letters and digits
  open,
  close,
  colon,
  period,
  hyphen,
  through,  ///< ".." and its like
  split,    ///< "|", "<>" and their like
  arrow,    ///< "->", "--" and their like
  sign      ///< any other byte
};

struct piece {
  piece_kind kind;
  std::string_view text;
  std::string_view inside{};  ///< the quotes
};

/// What may stand between two coins of a list, weakest first.
inline constexpr std::string_view gaps = " ,+*&;\t";

/// The piece that a text starts with. The text must not be empty.
[[nodiscard]] piece first_piece(std::string_view text);

}  // namespace counterfeit::generator
