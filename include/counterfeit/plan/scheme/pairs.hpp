#pragma once

#include <counterfeit/code/cyclic.hpp>
#include <counterfeit/code/hamming.hpp>
#include <counterfeit/plan/scheme/scheme.hpp>
#include <counterfeit/support/choices.hpp>

namespace counterfeit::detail {

/// Any number of coins, for a fake of known direction, where a column and its negation can both be used and
/// balance each other. The coins are a head, then the Hamming columns, then their negations.
class pair_scheme {
public:
  constexpr pair_scheme(int weighings, coin_number coins, bool reference) noexcept
      : weighings_{weighings}, head_{head_for(coins % 2, reference)}, pairs_{(coins - head_.coins) / 2} {}

  [[nodiscard]] constexpr int weighings() const noexcept { return weighings_; }
  [[nodiscard]] constexpr const head& first_coins() const noexcept { return head_; }
  [[nodiscard]] constexpr coin_number coins() const noexcept { return head_.coins + 2 * pairs_; }

  [[nodiscard]] constexpr coin_number pan_size(int place) const noexcept {
    return head_.pan_size(place) + hamming_nonzeros(head_.bundles_used + pairs_, place) -
           hamming_nonzeros(head_.bundles_used, place);
  }

  [[nodiscard]] constexpr ternary column(coin_number coin) const noexcept {
    if (coin <= head_.coins) return head_.columns[coin];
    const coin_number index = coin - head_.coins - 1;
    const ternary word = hamming_column(head_.bundles_used + 1 + index % pairs_, weighings_);
    return index < pairs_ ? word : -word;
  }

  [[nodiscard, gnu::always_inline]] constexpr located locate(ternary word) const noexcept {
    const coin_number pair =
        hamming_number(word.quotient(), weighings_) - head_.bundles_used - 1;  // may wrap around
    if (pair >= pairs_) return head_.locate(word);
    return {head_.coins + (word.leads_with_two() ? pairs_ : 0) + pair + 1, false};
  }

  [[nodiscard]] constexpr coin_number repeats(coin_number coin, int place) const noexcept {
    if (coin <= head_.coins) return 0;
    const coin_number pair = (coin - head_.coins - 1) % pairs_;
    return smaller(hamming_repeats(head_.bundles_used + 1 + pair, weighings_, place), pairs_ - 1 - pair);
  }

private:
  /// A reference coin completes a pair. Without one, an odd count takes three coins.
  [[nodiscard]] static constexpr head head_for(coin_number remainder, bool reference) noexcept {
    if (remainder == 0) return {};
    if (reference) return {1, 1, {digits("2"), digits("1")}};
    return {3, 3, {{}, digits("11"), digits("20"), digits("02")}};
  }

  int weighings_;
  head head_;
  coin_number pairs_;
};

}  // namespace counterfeit::detail
