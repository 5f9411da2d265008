#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The number on a display with its unit, such as "1,988.5 g", and the times that must not pass for one.

namespace counterfeit::generator {

/// What a scale showed.
struct shown_number {
  /// A gross weight includes what has been tared.
  enum class basis : std::uint8_t { unsaid, net, gross };

  std::int64_t value = 0;         ///< as a decimal
  bool may_be_thousands = false;  ///< as "1,250" may, whose value is 1.25 until its weighing tells
  std::string_view unit{};        ///< its short name, such as "g", if it has one
  int places = 0;                 ///< how many digits were written after its decimal mark
  basis is = basis::unsaid;
};

/// What may stand between the digits of one number, besides a point.
enum class digit_marks : std::uint8_t { no_commas, commas, commas_and_spaces };

/// Takes a number and any unit off the start of a text. If there is none, what is left of the text is of no
/// use.
[[nodiscard]] std::optional<shown_number> take_shown_number(std::string_view& text, digit_marks allowed);

/// Takes a unit of weight, and returns its short name; empty if there is none.
std::string_view take_unit(std::string_view& text);

/// Takes a time or a date: digits that are joined by colons, slashes or hyphens, or by points as in 2.1.2027.
bool take_time(std::string_view& text);

/// Takes spaces of any width, and the control characters with which scales frame a line.
void skip_blanks(std::string_view& text);

}  // namespace counterfeit::generator
