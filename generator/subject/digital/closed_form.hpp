#pragma once

#include <counterfeit/digital/digital_plan.hpp>

#include "subject/digital/digital_procedure.hpp"

namespace counterfeit::generator {

/// The library's plan for one fake. It decodes without listing a pan, so it takes any number of coins.
class closed_form final : public digital_procedure {
public:
  explicit closed_form(const digital_plan& plan) : digital_procedure{{plan.problem()}}, plan_{plan} {}

  [[nodiscard]] bool is_fixed() const override { return true; }
  [[nodiscard]] int weighings() const override { return plan_.weighings(); }
  [[nodiscard]] coin_number coins_after(const reading_list& seen) const override;
  [[nodiscard]] reading_list branches_after(const reading_list& seen) const override;

  /// Refuses more than `max_listed_coins`.
  [[nodiscard]] const listed_weighing& pan_after(const reading_list& seen) const override;

private:
  [[nodiscard]] conclusion conclusion_after(const reading_list& seen) const override;

  digital_plan plan_;
  mutable std::vector<listed_weighing> pans_;  // once they have been asked for
};

/// Refuses a digital plan whose pans are too long to write out.
void require_listable_pans(coin_number coins);

}  // namespace counterfeit::generator
