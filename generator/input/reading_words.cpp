#include "input/reading_words.hpp"

namespace counterfeit::generator {
namespace {

tilt mirrored(tilt seen) { return seen == tilt::left ? tilt::right : tilt::left; }

/// What the words of a reading have said so far.
struct statement {
  std::optional<tilt> side;
  bool level = false;
  bool down = false;
  bool up = false;
  bool compared = false;  // after "than", the other side may be named

  /// Returns false for a word that does not belong.
  bool add(const token& word) {
    if (word.names_side()) {
      const tilt named = word.says(term::left) ? tilt::left : tilt::right;
      if (side) return compared && named != side;
      side = named;
    } else if (word.says(term::level)) {
      level = true;
    } else if (word.says(term::down) || word.says(term::heavy)) {
      down = true;
    } else if (word.says(term::up) || word.says(term::light)) {
      up = true;
    } else if (word.is_word({"than"})) {
      compared = true;
    } else {
      return word.is_word({"the",    "it",    "they",   "both", "pan",    "pans", "side",  "sides",
                           "scale",  "is",    "are",    "was",  "were",   "goes", "went",  "stays",
                           "stayed", "tilts", "tilted", "tips", "tipped", "to",   "result"});
    }
    return true;
  }

  [[nodiscard]] std::optional<tilt> meaning() const {
    if (level) return side || down || up ? std::nullopt : std::optional{tilt::level};
    if (!side || (down && up)) return std::nullopt;
    return up ? mirrored(*side) : *side;
  }
};

}  // namespace

std::optional<said_reading> reading_at(token_span some) {
  if (some.empty()) return std::nullopt;
  if (const auto seen = tilt_of_sign(some[0].text())) return said_reading{*seen, 1};
  if (const auto seen = tilt_of_letter(some[0].text()); seen && some[0].is(token_kind::word))
    return said_reading{*seen, 1};

  statement said;
  std::size_t length = 0;
  while (length < some.size() && (length == 0 || some[length].gap == ' ') && said.add(some[length])) ++length;
  if (const auto seen = said.meaning()) return said_reading{*seen, length};
  return std::nullopt;
}

std::optional<said_reading> result_at(token_span some) {
  return some.size() == 1 && some[0].text() == "0" ? said_reading{tilt::level, 1} : reading_at(some);
}

bool is_reading_word(const token& word) { return word.is_long_word() && statement{}.add(word); }

}  // namespace counterfeit::generator
