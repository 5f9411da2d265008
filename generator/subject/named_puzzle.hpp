#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <counterfeit/puzzle/puzzle.hpp>

#include "subject/coin_names.hpp"

namespace counterfeit::generator {

/// A puzzle whose names and answers have been seen to be fit to show.
class named_puzzle {
public:
  /// Refuses names and answers that are not.
  explicit named_puzzle(counterfeit::puzzle read, std::string story = {});

  [[nodiscard]] const counterfeit::puzzle& puzzle() const { return puzzle_; }
  [[nodiscard]] const coin_names& names() const { return names_; }

  /// The remarks that its file starts with, as one line; empty if there are none.
  [[nodiscard]] const std::string& story() const { return story_; }

  /// Of all the weights in all the cases: the lowest, and the one farthest from 0, without its sign.
  [[nodiscard]] std::int32_t lightest() const { return lightest_; }
  [[nodiscard]] std::int32_t largest_magnitude() const { return largest_magnitude_; }

  /// The numbers of the cases that have an answer.
  [[nodiscard]] std::span<const std::uint32_t> cases_with(std::uint32_t answer) const;

  /// A case as a pattern, with its answer if it was given one: "1 0*100 (heavy)".
  [[nodiscard]] std::string case_words(std::size_t index) const;

private:
  counterfeit::puzzle puzzle_;
  std::string story_;
  coin_names names_;
  std::vector<std::uint32_t> by_answer_;
  std::int32_t lightest_ = max_puzzle_weight;
  std::int32_t largest_magnitude_ = 0;
};

/// Null where there is no puzzle.
using shared_puzzle = std::shared_ptr<const named_puzzle>;

}  // namespace counterfeit::generator
