#include "base/decimal.hpp"

#include <algorithm>
#include <charconv>

#include <counterfeit/words/phrases.hpp>

#include "base/ascii.hpp"

namespace counterfeit::generator {
namespace {

/// Takes a sign off a text, and returns whether it is a minus.
bool take_minus(std::string_view& text) {
  for (const std::string_view sign : {"-", "\u2212", "+"})
    if (text.starts_with(sign)) {
      text.remove_prefix(sign.size());
      return sign != "+";
    }
  return false;
}

}  // namespace

std::optional<std::int64_t> parse_decimal(std::string_view text, finer_places finer) {
  constexpr std::int64_t largest = 2'000'000'000'000 * decimal_unit;
  const bool is_negative = take_minus(text);
  std::string digits{take_digits(text)};
  std::ptrdiff_t zeros = 6;  // to put after the digits, which are then millionths
  if (text.starts_with('.')) {
    const std::string_view fraction = take_digits(text = text.substr(1));
    digits += fraction;
    zeros -= std::ssize(fraction);
  }
  if (text.starts_with('e') || text.starts_with('E')) {
    const bool is_smaller = take_minus(text = text.substr(1));
    const std::string_view exponent = take_digits(text);
    if (exponent.empty() || exponent.size() > 2) return std::nullopt;
    zeros += (is_smaller ? -1 : 1) * std::stoi(std::string{exponent});
  }
  if (digits.empty() || !text.empty()) return std::nullopt;
  bool rounds_up = false;
  for (; zeros < 0; ++zeros) {
    const char last = digits.empty() ? '0' : digits.back();
    if (last != '0' && finer == finer_places::refused) return std::nullopt;
    rounds_up = last >= '5';
    digits.resize(std::max<std::size_t>(digits.size(), 1) - 1);
  }
  digits.append(digits.empty() ? 1 : static_cast<std::size_t>(zeros), '0');
  std::int64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{} ||
      value > largest)
    return std::nullopt;
  value += rounds_up ? 1 : 0;
  return is_negative ? -value : value;
}

std::optional<std::int64_t> parse_lone_decimal(std::string_view text) {
  std::string pointed{trimmed(text)};
  std::ranges::replace(pointed, ',', '.');
  return parse_decimal(pointed);
}

std::string decimal_words(std::int64_t millionths) {
  const std::string size = words::decimal(static_cast<std::uint64_t>(std::abs(millionths)), decimal_unit);
  return millionths < 0 ? '-' + size : size;
}

std::string rough_words(std::int64_t millionths) {
  std::int64_t step = 1;
  while (std::abs(millionths) / step >= 100) step *= 10;
  return decimal_words((millionths + (millionths < 0 ? -step : step) / 2) / step * step);
}

}  // namespace counterfeit::generator
