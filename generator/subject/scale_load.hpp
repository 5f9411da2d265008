#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <counterfeit/model/open_cases.hpp>

#include "subject/listing.hpp"

namespace counterfeit::generator {

/// A weighing on any scale, laid out so that cases can be weighed quickly. The cases must have all its coins.
class scale_load {
public:
  scale_load(const case_list& cases, const listed_weighing& pans)
      : cases_{cases}, loads_(static_cast<std::size_t>(cases.problem().coins) + 1) {
    each_load(pans,
              [&](coin_number coin, std::int64_t load) { loads_[static_cast<std::size_t>(coin)] = load; });
  }

  [[nodiscard]] std::int64_t true_reading(model::open_case each) const {
    std::int64_t sum = 0;
    for (const coin_offset fake : std::span{cases_.fakes_of(each.index), cases_.width()})
      sum += fake.offset * loads_[fake.coin];
    return model::reading_for(sum, cases_.problem().scale);
  }

  /// The cases that give a reading, or can spare a wrong one.
  [[nodiscard]] model::open_cases open_after(const model::open_cases& open, std::int64_t reading) const {
    model::open_cases rest;
    for (const model::open_case each : open)
      if (const int spare = each.spare - (true_reading(each) == reading ? 0 : 1); spare >= 0)
        rest.push_back({each.index, spare});
    return rest;
  }

private:
  const case_list& cases_;
  std::vector<std::int64_t> loads_;  // by coin
};

}  // namespace counterfeit::generator
