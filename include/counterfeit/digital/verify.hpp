#pragma once

#include <cstdint>

#include <counterfeit/digital/digital_plan.hpp>
#include <counterfeit/verify/verify.hpp>

namespace counterfeit {

/// Proves, by weighing each case, that it is decoded as itself. For a problem with an offset, it does so at
/// both ends of what the display may show.
[[nodiscard]] constexpr verification verify(const digital_plan& plan) {
  const problem& asked = plan.problem();
  if (case_count(asked) > max_listed_cases) detail::refuse(obstacle::too_many_cases);
  for (int weighing = 0; weighing != plan.weighings(); ++weighing)
    if (const coin_number held = plan.pan(weighing).size();
        held / plan.portion() > detail::portions_on_pan(asked, asked.span(), plan.portion()))
      return {{fault_kind::overfull_pans, weighing, 0, held}};

  verification result;
  const auto add = [](const verdict& so_far, fake next) { return so_far + verdict::of(next); };
  model::each_case(asked, verdict::genuine(), add, [&](const verdict& truth) {
    digital_outcome ends[2];
    for (int weighing = 0; weighing != plan.weighings(); ++weighing) {
      const digital_pan pan = plan.pan(weighing);
      const std::int64_t reading = (truth.is_light() ? -1 : 1) * std::int64_t{pan.count_of(truth.coin())};
      const display_band band = asked.has_display() ? display{asked, pan.size()}.band_of(reading)
                                                    : display_band{reading, reading, reading};
      ends[0].push_back(band.least);
      ends[1].push_back(band.most);
    }
    for (const digital_outcome& seen : ends) {
      const verdict found = plan.decode(seen);
      const bool names_it = asked.identify_only && !found.is_impossible() && found.coin() == truth.coin();
      if (found != truth && !names_it)
        result.first_fault = {.kind = fault_kind::look_alike, .first = truth, .second = found};
    }
    return result.passed();
  });
  return result;
}

}  // namespace counterfeit
