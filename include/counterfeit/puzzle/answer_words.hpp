#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include <counterfeit/support/row_set.hpp>

namespace counterfeit::detail {

/// Words the answers that a puzzle does not spell out. Each text is good until the next is asked for.
class answer_words {
public:
  /// "1 0 0 1".
  [[nodiscard]] constexpr std::span<const char> of_weights(std::span<const std::int32_t> weights) {
    text_.clear();
    for (const std::int32_t weight : weights) {
      if (text_.size() != 0) text_.push_back(' ');
      add_number(weight);
    }
    return text_;
  }

  /// "coin 3 weighs 8; coins 1, 2 and 5 weigh 0; no coin weighs 1". There may be no `names`. `note_asked`
  /// must have seen `asked`.
  [[nodiscard]] constexpr std::span<const char> of_coins(std::span<const std::int32_t> weights,
                                                         std::span<const std::int32_t> asked,
                                                         const row_set<char>& names) {
    text_.clear();
    for (std::size_t place = 0; place != asked.size(); ++place) {
      if (place != 0) add("; ");
      coins_.clear();
      for (std::size_t coin = 0; coin != weights.size(); ++coin)
        if (weights[coin] == asked[place]) coins_.push_back(coin);
      add_coins(names);
      if (places_[asked.size()][place].is_mixed) continue;
      add(coins_.size() > 1 ? " weigh " : " weighs ");
      add_number(asked[place]);
    }
    return text_;
  }

  /// Takes note of a line with "?", and returns whether that changes the words for an earlier one. An answer
  /// is just the coins, so lines that ask about different weights may share it. Its words then leave those
  /// weights out.
  constexpr bool note_asked(std::span<const std::int32_t> asked) {
    if (places_.size() <= asked.size()) places_.resize(asked.size() + 1);
    list<asked_place>& places = places_[asked.size()];
    bool is_changed = false;
    for (std::size_t at = 0; at != asked.size(); ++at) {
      if (at == places.size()) places.push_back({asked[at], false});
      if (places[at].weight != asked[at] && !places[at].is_mixed) places[at].is_mixed = is_changed = true;
    }
    return is_changed;
  }

private:
  struct asked_place {
    std::int32_t weight;  ///< that the first line asks about
    bool is_mixed;
  };

  /// "no coin", "coin 3", "coins 1, 2 and 5", or "hoop1 and stud2".
  constexpr void add_coins(const row_set<char>& names) {
    if (coins_.size() == 0) return add("no coin");
    const std::span<const char> first = names.size() == 0 ? std::span<const char>{} : names[coins_[0]];
    if (first.empty() || (first[0] >= '0' && first[0] <= '9')) add(coins_.size() == 1 ? "coin " : "coins ");
    for (std::size_t at = 0; at != coins_.size(); ++at) {
      if (at != 0) add(at + 1 == coins_.size() ? " and " : ", ");
      if (names.size() == 0)
        add_number(static_cast<std::int32_t>(coins_[at] + 1));
      else
        add({names[coins_[at]].data(), names[coins_[at]].size()});
    }
  }

  constexpr void add(std::string_view words) {
    for (const char letter : words) text_.push_back(letter);
  }

  constexpr void add_number(std::int32_t number) {
    if (number < 0) text_.push_back('-');
    const std::int32_t size = number < 0 ? -number : number;
    if (size >= 10) add_number(size / 10);
    text_.push_back(static_cast<char>('0' + size % 10));
  }

  list<char> text_;
  list<std::size_t> coins_;         // from 0
  list<list<asked_place>> places_;  // by how many weights a line asks about
};

}  // namespace counterfeit::detail
