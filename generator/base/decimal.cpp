#include "base/decimal.hpp"

#include <algorithm>

#include <counterfeit/words/phrases.hpp>

#include "base/ascii.hpp"
#include "base/numbers.hpp"

namespace counterfeit::generator {

std::optional<std::int64_t> parse_decimal(std::string_view text, finer_places finer) {
  constexpr int places = 6;
  constexpr std::uint64_t largest = 2'000'000'000'000 * decimal_unit;
  const written_number found = written_number::take(text, written_number::place::alone);
  const auto [size, is_exact, rounds_up] = found.size_in(places, largest + 1);
  if (found.is_none() || !text.empty() || size > largest || (!is_exact && finer == finer_places::refused))
    return std::nullopt;
  return static_cast<std::int64_t>(size + (rounds_up ? 1 : 0)) * (found.is_negative() ? -1 : 1);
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
