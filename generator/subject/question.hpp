#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include <counterfeit/model/open_cases.hpp>

#include "subject/conclusion.hpp"
#include "subject/listing.hpp"
#include "subject/named_puzzle.hpp"

namespace counterfeit::generator {

/// A weighing that has been made, and its reading.
struct made_weighing {
  listed_weighing pans;
  std::int64_t reading;
};

/// What is to be found out, and on which scale: the fakes of a problem, or the answer of a puzzle. All that
/// differs between the two is asked here.
struct question {
  problem asked;  ///< with a puzzle, only its coins and its scale count
  shared_puzzle puzzle{};

  [[nodiscard]] case_list cases() const;

  /// "12 coins, at most 1 fake, heavy or light", or "a puzzle of 6 coins with 8 answers".
  [[nodiscard]] std::string words() const;

  /// What the things to be told apart are called: "case" or "answer".
  [[nodiscard]] std::string_view unit() const { return puzzle ? "answer" : "case"; }

  /// How to read a puzzle's answers, if they are its weights; else empty.
  [[nodiscard]] std::string answer_legend() const;

  [[nodiscard]] int counting_bound() const;

  /// What an end of a tree stands for: the number of an answer, or an entry of `numbering::with_unknown`.
  [[nodiscard]] conclusion conclusion_of(std::uint64_t end) const;

  /// The same for open cases that have one answer.
  [[nodiscard]] std::uint64_t end_for(const case_list& all, std::span<const model::open_case> open) const;

  /// The conclusion with those readings marked that must be wrong if it is true.
  [[nodiscard]] conclusion despite(conclusion found, std::span<const made_weighing> made) const;
};

/// "a puzzle of 6 coins with 8 answers".
[[nodiscard]] std::string puzzle_words(coin_number coins, std::uint64_t answers);

}  // namespace counterfeit::generator
