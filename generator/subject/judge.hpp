#pragma once

#include <functional>
#include <string>
#include <vector>

#include <counterfeit/model/fake_weight.hpp>

#include "subject/gauge.hpp"

namespace counterfeit::generator {

/// The one judge of what a scale showed in the weighings of an outcome. It turns each number into a reading,
/// and words what the library makes of them all together.
class judge {
public:
  /// Gives the readings that a weighing may have. Most numbers are read without them.
  using possible_readings = std::function<reading_list()>;

  /// It refers to the question. The log must be proper.
  explicit judge(const question& posed, const std::vector<listed_weighing>& log = {});

  /// Returns the reading. Refuses another unit or basis than the earlier ones, and a number that fits in two
  /// ways.
  std::int64_t add(coin_number coins_on_pan, shown_number shown, const possible_readings& possible);
  void undo() { made_.pop_back(); }

  /// All the weighings, those of the log first.
  [[nodiscard]] const std::vector<shown_weighing>& made() const { return made_; }

  /// The readings of those after the log.
  [[nodiscard]] reading_list readings() const;

  [[nodiscard]] fake_weight weight() const;

  /// What becomes of the conclusion of the readings: it may be impossible after all, or in doubt.
  [[nodiscard]] conclusion judged(conclusion found, const coin_names& names) const;

  /// A clause, if the fake comes out so far off that a slip is more likely.
  [[nodiscard]] std::string far_off_words() const;

  /// What can be said of reading `at` of `readings()`, if it is none of those that were possible, or
  /// contradicts an earlier one.
  [[nodiscard]] misfit misfit_at(std::size_t at, const reading_list& possible) const;

private:
  [[nodiscard]] bool has_any(shown_number::basis wanted) const;
  [[nodiscard]] std::string zero_words(const conclusion& found, const coin_names& names) const;

  const question& posed_;
  std::size_t logged_;
  std::vector<shown_weighing> made_;
};

}  // namespace counterfeit::generator
