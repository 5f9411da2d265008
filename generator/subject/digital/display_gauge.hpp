#pragma once

#include "subject/gauge.hpp"

namespace counterfeit::generator {

/// The gauge of a digital scale. Without an offset, people give it readings.
class display_gauge final : public gauge {
public:
  [[nodiscard]] gauge_phrases phrases(const question& posed) const override;

  /// "3250,2988.5". With semicolons or spaces between the numbers, a comma is a decimal one.
  [[nodiscard]] std::vector<std::int64_t> outcome_in(std::string_view text,
                                                     const problem& asked) const override;
  [[nodiscard]] std::int64_t shown_in(std::string_view text, const problem& asked) const override;
  [[nodiscard]] std::string total_words(const question& posed,
                                        const listed_weighing& weighing) const override;
  [[nodiscard]] std::string explained(std::string_view pans, const question& posed,
                                      const made_weighing& made) const override;

  /// It doubts a display that was read as one loose fake, though it is off by about a whole coin or more.
  [[nodiscard]] judgement judge(const question& posed, const shown_weighing& made,
                                const reading_list& possible) const override;
};

/// Refuses a number that cannot be a reading, where the problem has no display.
void require_reading(std::int64_t shown, const problem& asked);

}  // namespace counterfeit::generator
