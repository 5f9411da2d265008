#include "input/terms.hpp"

#include "base/ascii.hpp"

namespace counterfeit::generator {

term term_of(std::string_view word) {
  if (is_one_of(word, {"left"})) return term::left;
  if (is_one_of(word, {"right"})) return term::right;
  if (is_one_of(word, {"level", "balanced", "balance", "balances", "equal", "even", "same"}))
    return term::level;
  if (is_one_of(word, {"down", "lower", "sinks", "sank", "drops", "dropped", "falls", "fell"}))
    return term::down;
  if (is_one_of(word, {"up", "higher", "rises", "rose"})) return term::up;
  if (is_one_of(word, {"heavy", "heavier"})) return term::heavy;
  return is_one_of(word, {"light", "lighter"}) ? term::light : term::none;
}

std::optional<tilt> tilt_of_letter(std::string_view letter) {
  if (is_one_of(letter, {"l"})) return tilt::left;
  if (is_one_of(letter, {"r"})) return tilt::right;
  return is_one_of(letter, {"b"}) ? std::optional{tilt::level} : std::nullopt;
}

std::optional<tilt> tilt_of_sign(std::string_view sign) {
  if (sign == ">") return tilt::left;
  if (sign == "<") return tilt::right;
  return sign == "=" || sign == "==" ? std::optional{tilt::level} : std::nullopt;
}

std::optional<side> side_of_cell(std::string_view cell) {
  const std::optional<tilt> letter = tilt_of_letter(cell);
  if (letter == tilt::left || term_of(cell) == term::left) return side::left;
  if (letter == tilt::right || term_of(cell) == term::right) return side::right;
  return letter || is_one_of(cell, {"off", "o", "n", "=", "_"}) ? std::optional{side::off} : std::nullopt;
}

bool is_verdict_word(std::string_view word) {
  return term_of(word) == term::heavy || term_of(word) == term::light ||
         is_one_of(word, {"fake", "genuine", "impossible", "is", "are"});
}

}  // namespace counterfeit::generator
