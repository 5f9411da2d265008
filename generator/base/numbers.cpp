#include "base/numbers.hpp"

#include <algorithm>

#include "base/ascii.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::uint64_t huge = 1'000'000'000'000;

/// The number with one more digit at its end, but never past `most`.
std::uint64_t followed_by(std::uint64_t value, char digit, std::uint64_t most) {
  return value > most / 10 ? most : std::min(most, 10 * value + static_cast<std::uint64_t>(digit - '0'));
}

/// Takes a sign off a text, and returns whether it is a minus.
bool take_minus(std::string_view& text) {
  return !take_one_of(text, {"+"}) && take_one_of(text, {"-", "\u2212"});
}

}  // namespace

written_number written_number::take(std::string_view& text, place where) {
  const bool is_alone = where == place::alone;
  written_number found;
  std::string_view rest = text;
  found.is_negative_ = is_alone && take_minus(rest);
  found.whole_ = take_digits(rest);
  if (rest.starts_with('.') && (is_alone || (!found.is_none() && rest.size() > 1 && is_digit(rest[1]))))
    found.fraction_ = take_digits(rest = rest.substr(1));
  if (found.is_none()) return found;
  text = rest;

  if (!take_one_of(rest, {"e", "E"})) return found;
  const bool is_allowed = is_alone || rest.starts_with('+') || !found.fraction_.empty();
  const bool is_smaller = take_minus(rest);
  const std::string_view digits = take_digits(rest);
  if (digits.empty() || !is_allowed || (is_smaller && !is_alone)) return found;
  std::uint64_t exponent = 0;
  for (const char digit : digits) exponent = followed_by(exponent, digit, huge);
  found.exponent_ = static_cast<std::int64_t>(exponent) * (is_smaller ? -1 : 1);
  text = rest;
  return found;
}

written_number::size written_number::size_in(int places, std::uint64_t most) const {
  size found{0, true, false};
  std::int64_t before_point = std::ssize(whole_) + exponent_ + places;
  for (const std::string_view digits : {whole_, fraction_})
    for (const char digit : digits) {
      if (before_point > 0) found.value = followed_by(found.value, digit, most);
      if (before_point == 0) found.rounds_up = digit >= '5';
      found.is_exact = found.is_exact && (before_point > 0 || digit == '0');
      --before_point;
    }
  for (; before_point > 0 && found.value != 0 && found.value != most; --before_point)
    found.value = followed_by(found.value, '0', most);
  return found;
}

std::size_t number_length(std::string_view text) {
  std::string_view rest = text;
  return written_number::take(rest, written_number::place::among_words).is_none() ? 0
                                                                                  : text.size() - rest.size();
}

std::optional<std::uint64_t> whole_number(std::string_view text) {
  const written_number found = written_number::take(text, written_number::place::among_words);
  if (found.is_none() || !text.empty()) return std::nullopt;
  const written_number::size size = found.size_in(0, huge);
  return size.is_exact || size.value == huge ? std::optional{size.value} : std::nullopt;
}

std::optional<std::int64_t> signed_number(std::string_view text) {
  const bool is_negative = take_minus(text);
  const std::optional<std::uint64_t> size = whole_number(text);
  if (!size) return std::nullopt;
  return static_cast<std::int64_t>(*size) * (is_negative ? -1 : 1);
}

}  // namespace counterfeit::generator
