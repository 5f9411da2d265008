#pragma once

#include "subject/gauge.hpp"

namespace counterfeit::generator {

/// The gauge of a digital scale. Without an offset, people give it readings.
class display_gauge final : public gauge {
public:
  [[nodiscard]] gauge_phrases phrases(const question& posed) const override;

  /// "3250,2988.5". With semicolons or spaces between the numbers, a comma is part of one.
  [[nodiscard]] std::vector<shown_number> outcome_in(std::string_view text,
                                                     const problem& asked) const override;
  [[nodiscard]] std::optional<std::vector<shown_number>> joined_outcome_in(
      std::string_view text, const problem& asked) const override;
  [[nodiscard]] shown_number shown_in(std::string_view text, const problem& asked) const override;
  [[nodiscard]] std::string total_words(const question& posed,
                                        const listed_weighing& weighing) const override;
  [[nodiscard]] std::string explained(std::string_view pans, const question& posed,
                                      const made_weighing& made) const override;
  [[nodiscard]] misfit misfit_of(std::size_t number, const shown_weighing& made,
                                 const reading_list& possible) const override;
};

/// Refuses a number that cannot be a reading, where the problem has no display.
void require_reading(const shown_number& shown, const problem& asked);

}  // namespace counterfeit::generator
