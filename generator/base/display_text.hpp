#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/shown_number.hpp"

// A display as scales send it and as people type it: "988", "1,988.5 g", "ST,+00988.00  g". One rule reads
// them all: there is one number that may be a weight, and the rest is a label, a time, a unit or a flag.

namespace counterfeit::generator {

/// How a display is written, for a message.
inline constexpr std::string_view display_form = "a number such as 250, 0.4 or 988 g";

struct display_text {
  enum class state : std::uint8_t { settled, unsettled, overloaded, two_weights };

  state is = state::settled;
  shown_number number{};

  /// The number, if it is settled. Otherwise this refuses the text that it was read from.
  [[nodiscard]] shown_number shown_at(std::string_view text) const;
};

/// Takes a display that has no label off the start of a text. If there is none, the text stays as it is.
[[nodiscard]] std::optional<display_text> take_display(std::string_view& text, digit_marks allowed);

/// The display in a line that a scale has sent, or that was typed for one. Nothing if it has no weight.
[[nodiscard]] std::optional<display_text> display_in_line(
    std::string_view line, digit_marks allowed = digit_marks::commas_and_spaces);

/// The display that a piece of a file is. It has no label, since words there may mean anything, as in "right
/// by 2".
[[nodiscard]] std::optional<display_text> parse_display(std::string_view text);

}  // namespace counterfeit::generator
