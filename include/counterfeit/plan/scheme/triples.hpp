#pragma once

#include <counterfeit/code/cyclic.hpp>
#include <counterfeit/code/hamming.hpp>
#include <counterfeit/plan/scheme/scheme.hpp>
#include <counterfeit/support/choices.hpp>

namespace counterfeit::detail {

/// Any number of coins, for a fake of either direction. The columns v, v + 1 and v + 2 (adding to every
/// digit) put one coin in each pan of each weighing. Here v starts with 0 and runs through the Hamming
/// columns; the coins are a head, then every v, every v + 1, and every v + 2.
class triple_scheme {
public:
  constexpr triple_scheme(int weighings, coin_number coins, bool reference) noexcept
      : weighings_{weighings}, head_{head_for(coins % 3, reference)}, triples_{(coins - head_.coins) / 3} {}

  [[nodiscard]] constexpr int weighings() const noexcept { return weighings_; }
  [[nodiscard]] constexpr const head& first_coins() const noexcept { return head_; }
  [[nodiscard]] constexpr coin_number coins() const noexcept { return head_.coins + 3 * triples_; }
  [[nodiscard]] constexpr coin_number pan_size(int place) const noexcept {
    return head_.pan_size(place) + triples_;
  }

  [[nodiscard]] constexpr ternary column(coin_number coin) const noexcept {
    if (coin <= head_.coins) return head_.columns[coin];
    const coin_number index = coin - head_.coins - 1;
    const coin_number number = head_.bundles_used + 1 + index % triples_;
    return hamming_column(number <= reordered ? taken[number] : number, weighings_) +
           ternary::all_ones(weighings_) * static_cast<int>(index / triples_);
  }

  [[nodiscard, gnu::always_inline]] constexpr located locate(ternary word) const noexcept {
    if (const located in_head = head_.locate(word); in_head.coin != 0) return in_head;
    const ternary v = word - ternary::all_ones(weighings_) * word.digit(weighings_ - 1);
    if (v.is_zero()) return {};
    const coin_number number = hamming_number(v.quotient(), weighings_);
    const coin_number triple =
        (number <= reordered ? turn_of[number] : number) - head_.bundles_used - 1;  // may wrap around
    const auto shift = static_cast<coin_number>((v.leads_with_two() ? -word : word).digit(weighings_ - 1));
    return triple < triples_ ? located{head_.coins + shift * triples_ + triple + 1, v.leads_with_two()}
                             : located{};
  }

  [[nodiscard]] constexpr coin_number repeats(coin_number coin, int place) const noexcept {
    if (coin <= head_.coins) return 0;
    const coin_number triple = (coin - head_.coins - 1) % triples_;
    const coin_number number = head_.bundles_used + 1 + triple;
    return number <= reordered ? 0
                               : smaller(hamming_repeats(number, weighings_, place), triples_ - 1 - triple);
  }

private:
  // The heads use up the Hamming columns 01 and 12, which are numbers 1 and 4, so those two are taken first.
  // `taken` gives the column for each of the first turns, and `turn_of` is its inverse.
  static constexpr coin_number reordered = 4;
  static constexpr coin_number taken[] = {0, 1, 4, 2, 3};
  static constexpr coin_number turn_of[] = {0, 1, 3, 4, 2};

  /// Three digits, with the first repeated up to the number of weighings.
  [[nodiscard]] constexpr ternary widened(const char* text) const noexcept {
    return digits(text) + (ternary::all_ones(weighings_) - ternary::all_ones(3)) * (*text - '0');
  }

  /// A reference coin completes a triple. Without one, it takes four or five coins.
  [[nodiscard]] constexpr head head_for(coin_number remainder, bool reference) const noexcept {
    if (remainder == 0) return {};
    if (reference && remainder == 1) return {1, 0, {widened("222"), widened("111")}};
    if (reference) return {2, 1, {widened("220"), widened("001"), widened("112")}};
    if (remainder == 1) return {4, 2, {{}, widened("001"), widened("012"), widened("102"), widened("221")}};
    return {5, 2, {{}, widened("021"), widened("110"), widened("112"), widened("201"), widened("222")}};
  }

  int weighings_;
  head head_;
  coin_number triples_;
};

}  // namespace counterfeit::detail
