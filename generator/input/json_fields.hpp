#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "subject/listing.hpp"
#include "syntax/json_values.hpp"

// What the parts of the reader of JSON have in common. A value of the wrong kind is refused by its name.

namespace counterfeit::generator {

inline std::uint64_t whole_in(const json_value& value, std::string_view what, std::uint64_t least,
                              std::uint64_t most) {
  if (value.is != json_value::kind::whole || value.number < least || value.number > most)
    refuse("{} must be a whole number from {} to {}", what, least, most);
  return value.number;
}

/// The place of a string among `words`.
inline std::size_t word_in(const json_value& value, std::string_view key,
                           std::span<const std::string_view> words) {
  const auto found = std::ranges::find(words, lowered(value.text));
  if (found == words.end()) refuse(R"("{}" must be a word such as "{}")", key, words[0]);
  return static_cast<std::size_t>(found - words.begin());
}

/// Whether a value opens or ends a list or an object.
inline bool is_container(const json_value& value, json_value::kind wanted) {
  return value.is == wanted || value.is == json_value::kind::end;
}

/// Takes a number for what the scale showed in a weighing of a log.
inline void take_shown(listed_weighing& into, const json_value& value) {
  if (into.shown || !(into.shown = parse_decimal(value.number_text())))
    refuse(R"(a weighing has one "reading", which is {})", decimal_form);
}

inline void pass_over_key(listing& read, const std::string& key) {
  constexpr std::size_t most_listed = 100;
  auto& passed = read.passed_over;
  if (passed.size() < most_listed && std::ranges::find(passed, key, &passed_text::text) == passed.end())
    passed.push_back({"key", 0, key});
}

}  // namespace counterfeit::generator
