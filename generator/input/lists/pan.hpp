#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "input/tokens.hpp"

// Lists of coins, as tokens.

namespace counterfeit::generator {

/// Whether a token can be a coin in this vocabulary.
[[nodiscard]] bool is_coin(const token& each, vocabulary coins);

[[nodiscard]] bool has_digit(const token& each);

/// Whether a word has no small letter.
[[nodiscard]] bool is_capitals(const token& each);

/// How many tokens the list of coins at the start of `some` takes. A dash with a space before it makes a
/// range only if `has_split`, that is, if something else is there to split the pans.
[[nodiscard]] std::size_t list_length(token_span some, vocabulary coins, bool has_split);

/// A list without its brackets and the words "and" and "coin". "to" becomes a range, and "and" the gap '&'.
[[nodiscard]] tokens coins_in(token_span list, vocabulary coins);

/// Whether two lists seem to have as many coins, taking words as names or else as strings of letters.
[[nodiscard]] bool seem_even(token_span left, token_span right, vocabulary coins);

/// The places of the tokens that follow the strongest kind of gap in a list, such as the ';' in "1, 2; 3, 4".
[[nodiscard]] std::vector<std::size_t> strongest_gaps(token_span list);

/// Whether the token at `at` is a hyphen with another one next to it, as in "1-2-3".
[[nodiscard]] bool in_hyphen_chain(token_span list, std::size_t at);

/// The value of the first digits in a token, as in "2" and "W2".
[[nodiscard]] std::optional<std::uint64_t> number_in(const token& each);

/// A number's value, or a lone letter's place in the alphabet: what a range counts by.
[[nodiscard]] std::optional<std::uint64_t> rank_of(const token& end);

}  // namespace counterfeit::generator
