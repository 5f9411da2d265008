#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Weights and displays are decimals, held exactly as whole numbers of millionths.

namespace counterfeit::generator {

/// The number 1, in millionths.
inline constexpr std::int64_t decimal_unit = 1'000'000;

/// How a decimal is written, for a message.
inline constexpr std::string_view decimal_form =
    "a number such as 250 or 0.4, with no unit, and up to 6 places after the point";

/// What becomes of places past the sixth.
enum class finer_places : std::uint8_t { refused, rounded };

/// The value of "-12", "2988.5" or "2.5E+3". Nothing for any other text, and past 2 * 10^12.
[[nodiscard]] std::optional<std::int64_t> parse_decimal(std::string_view text,
                                                        finer_places finer = finer_places::refused);

/// The same for a number that stands alone, where a comma is a decimal one.
[[nodiscard]] std::optional<std::int64_t> parse_lone_decimal(std::string_view text);

[[nodiscard]] std::string decimal_words(std::int64_t millionths);

/// The same for an estimate, to two digits.
[[nodiscard]] std::string rough_words(std::int64_t millionths);

}  // namespace counterfeit::generator
