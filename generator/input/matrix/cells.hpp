#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <counterfeit/core/terms.hpp>

namespace counterfeit::generator {

/// A word without its quotes.
[[nodiscard]] std::string_view bare(std::string_view word);

/// The cells that some words make, a character for each: one of "012+-.LRB", 'm' for -1, ' ' for an empty
/// one, and if they `are_counts`, 'N' for a larger number. Nothing if a word is no cell, or if some words are
/// single cells and others run several together.
[[nodiscard]] std::optional<std::string> cells_in(std::span<const std::string_view> words,
                                                  bool are_counts = false);

/// The way in which one matrix writes its cells.
struct alphabet {
  char left;
  char right;
  std::string_view off;
  std::string_view legend;  ///< for people

  [[nodiscard]] bool has(char cell) const {
    return cell == left || cell == right || off.find(cell) != std::string_view::npos;
  }
  [[nodiscard]] int load_of(char cell) const { return cell == left ? 1 : cell == right ? -1 : 0; }
};

/// The first alphabet that has all of these cells, if one has.
[[nodiscard]] std::optional<alphabet> alphabet_for(std::string_view cells, bool are_counts);

}  // namespace counterfeit::generator
