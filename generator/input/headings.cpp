#include "input/headings.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/numbers.hpp"
#include "syntax/plain_signs.hpp"

namespace counterfeit::generator {

bool says_weighing(std::string_view word) {
  return is_one_of(word, {"weighing", "weighings", "weigh", "step", "round", "test", "trial", "try", "turn"});
}

bool says_coin(std::string_view word) {
  return is_one_of(word, {"coin", "coins", "ball", "balls", "marble", "marbles", "item", "name", "bag",
                          "bags", "stack", "stacks"});
}

std::optional<std::uint64_t> weighing_named(std::string_view heading) {
  constexpr std::string_view ordinals[] = {"first", "second",  "third",  "fourth", "fifth",
                                           "sixth", "seventh", "eighth", "ninth",  "tenth"};
  constexpr std::string_view joints = " #_.-:";
  if (is_one_of(heading.substr(0, 9), {"coins in "})) heading.remove_prefix(9);
  std::optional<std::uint64_t> number;
  bool is_said = false;
  for (std::string_view rest = heading;
       !(rest = rest.substr(std::min(rest.size(), rest.find_first_not_of(joints)))).empty();) {
    const bool digits = is_digit(rest[0]);
    const std::string_view piece =
        rest.substr(0, digits ? rest.find_first_not_of("0123456789")
                              : std::min(rest.find_first_of(joints), rest.find_first_of("0123456789")));
    rest.remove_prefix(piece.size());
    const auto* const ordinal = std::ranges::find(ordinals, lowered(piece));
    const bool is_number = digits || ordinal != std::end(ordinals);
    if (is_number ? number.has_value()
                  : !says_weighing(piece) && !is_one_of(piece, {"w", "s", "st", "nd", "rd", "th", "no"}))
      return std::nullopt;
    if (is_number) number = digits ? whole_number(piece) : ordinal - std::begin(ordinals) + 1;
    is_said = is_said || !digits;
  }
  return is_said ? number : std::nullopt;
}

bool heads_row_numbers(std::string_view heading) {
  return is_one_of(heading, {"unnamed: 0"}) ||
         (is_one_of(heading.substr(0, heading.find_first_of(" .")),
                    {"case", "row", "no", "nr", "number", "id", "#", "scenario", "index"}) &&
          from_first_digit(heading).empty());
}

std::optional<std::int64_t> integer_in(std::string_view cell) {
  std::string plain = with_plain_signs(std::string{cell});
  if (plain.ends_with(",0") || plain.ends_with(",00")) plain.resize(plain.rfind(','));
  return signed_number(plain);
}

std::string coin_named(std::string_view cell) {
  if (cell.starts_with('\'')) return std::string{cell.substr(1)};
  std::string plain = with_plain_signs(std::string{cell});
  if (std::ranges::all_of(plain, is_digit)) return plain;
  const std::optional<std::uint64_t> value = whole_number(plain);
  return value ? std::to_string(*value) : std::string{cell};
}

}  // namespace counterfeit::generator
