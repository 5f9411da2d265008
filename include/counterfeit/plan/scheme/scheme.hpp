#pragma once

#include <counterfeit/core/terms.hpp>
#include <counterfeit/core/ternary.hpp>

// A scheme is a closed form for the columns of a one-fake plan. It stores no matrix, and has:
//
//   weighings(), coins()       its size
//   column(coin)               for coins from `reference_coin` to coins()
//   locate(word)               the inverse, for a word that is not zero
//   repeats(coin, place)       how many coins after this one surely have the same digit there
//   pan_size(place)            the coins in either pan

namespace counterfeit::detail {

/// The coin whose column is a word, or else its negation. Coin 0 if there is neither.
struct located {
  coin_number coin = 0;
  bool negated = false;
};

/// A scheme that takes any count has most of its coins in *bundles*: pairs or triples that keep the pans
/// equal, each made from one Hamming column. Its head is the first few coins, balanced among themselves,
/// which make up a count that the bundles cannot.
struct head {
  coin_number coins = 0;
  coin_number bundles_used = 0;  ///< how many of the first bundles they take columns from
  ternary columns[6]{};          ///< the reference coin's comes first

  [[nodiscard]] constexpr located locate(ternary word) const noexcept {
    for (coin_number coin = 1; coin <= coins; ++coin)
      if (columns[coin] == word || columns[coin] == -word) return {coin, columns[coin] != word};
    return {};
  }

  [[nodiscard]] constexpr coin_number pan_size(int place) const noexcept {
    coin_number count = 0;
    for (const ternary column : columns) count += column.ones >> place & 1U;
    return count;
  }
};

}  // namespace counterfeit::detail
