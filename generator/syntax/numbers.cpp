#include "syntax/numbers.hpp"

#include <algorithm>

#include "base/ascii.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::uint64_t huge = 1'000'000'000'000;

/// The number with one more digit at its end, but never past `huge`.
std::uint64_t followed_by(std::uint64_t value, char digit) {
  return std::min(huge, 10 * value + static_cast<std::uint64_t>(digit - '0'));
}

struct number_parts {
  std::string_view whole;
  std::string_view fraction;
  std::string_view exponent;
  std::string_view rest;
};

number_parts parts_of(std::string_view text) {
  number_parts parts{take_digits(text), {}, {}, {}};
  const auto take_after = [&](std::string_view mark) {
    if (parts.whole.empty() || text.size() <= mark.size() ||
        !is_one_of(text.substr(0, mark.size()), {mark}) || !is_digit(text[mark.size()]))
      return std::string_view{};
    text.remove_prefix(mark.size());
    return take_digits(text);
  };
  parts.fraction = take_after(".");
  parts.exponent = take_after("e+");
  if (parts.exponent.empty() && !parts.fraction.empty()) parts.exponent = take_after("e");
  parts.rest = text;
  return parts;
}

}  // namespace

std::size_t number_length(std::string_view text) { return text.size() - parts_of(text).rest.size(); }

std::optional<std::uint64_t> whole_number(std::string_view text) {
  auto [whole, fraction, exponent, rest] = parts_of(text);
  if (whole.empty() || !rest.empty()) return std::nullopt;
  std::uint64_t value = 0;
  std::uint64_t shift = 0;
  for (const char digit : whole) value = followed_by(value, digit);
  for (const char digit : exponent) shift = followed_by(shift, digit);
  for (; shift > 0 && value != huge && (value != 0 || !fraction.empty()); --shift) {
    value = followed_by(value, fraction.empty() ? '0' : fraction.front());
    if (!fraction.empty()) fraction.remove_prefix(1);
  }
  if (value != huge && fraction.find_first_not_of('0') != std::string_view::npos) return std::nullopt;
  return value;
}

}  // namespace counterfeit::generator
