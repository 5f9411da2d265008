#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include <counterfeit/model/display.hpp>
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
  [[nodiscard]] std::uint64_t case_count() const {
    return puzzle ? puzzle->puzzle().cases() : counterfeit::case_count(asked);
  }

  /// "12 coins, at most 1 fake, heavy or light", or "a puzzle of 6 coins with 8 answers".
  [[nodiscard]] std::string words() const;

  /// What the things to be told apart are called: "case" or "answer".
  [[nodiscard]] std::string_view unit() const { return puzzle ? "answer" : "case"; }

  /// How to read a puzzle's answers, if they are its weights; else empty.
  [[nodiscard]] std::string answer_legend() const;

  [[nodiscard]] int counting_bound() const;

  /// The display of a digital scale with so many coins on it. If the problem has none, it shows the reading.
  [[nodiscard]] display display_with(coin_number coins_on_pan) const;

  /// The reading of a weighing of a log.
  [[nodiscard]] std::int64_t reading_in(const listed_weighing& made) const;

  /// What an end of a tree stands for: the number of an answer, or an entry of `numbering::with_unknown`.
  [[nodiscard]] conclusion conclusion_of(std::uint64_t end) const;

  /// That end, for open cases that have one answer.
  [[nodiscard]] std::uint64_t end_for(const case_list& all, std::span<const model::open_case> open) const;

  /// The conclusion with those readings marked that must be wrong if it is true.
  [[nodiscard]] conclusion despite(conclusion found, std::span<const made_weighing> made) const;
};

/// The most readings that one weighing can give on one pan, for these cases.
[[nodiscard]] std::uint64_t most_readings_on_one_pan(const case_list& cases);

/// "a puzzle of 6 coins with 8 answers", and then its scale.
[[nodiscard]] std::string puzzle_words(const problem& rules, std::uint64_t answers);

}  // namespace counterfeit::generator
