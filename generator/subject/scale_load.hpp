#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include <counterfeit/model/display.hpp>
#include <counterfeit/model/open_cases.hpp>

#include "subject/listing.hpp"

namespace counterfeit::generator {

/// A weighing on any scale, laid out so that cases can be weighed quickly.
class scale_load {
public:
  explicit scale_load(const case_list& cases)
      : cases_{cases}, loads_(static_cast<std::size_t>(cases.problem().coins) + 1) {}

  /// Takes the place of the weighing before it. Coins that the cases lack are left out.
  scale_load& put(const listed_weighing& pans) {
    for (const std::size_t coin : loaded_) loads_[coin] = 0;
    loaded_.clear();
    each_load(pans, [&](coin_number coin, std::int64_t load) {
      if (coin < loads_.size()) loads_[loaded_.emplace_back(static_cast<std::size_t>(coin))] = load;
    });
    return *this;
  }

  [[nodiscard]] std::int64_t true_reading(std::size_t index) const {
    return model::reading_for(model::excess_of(cases_, index, loads_.data()), cases_.problem().scale);
  }

  /// The cases that give a reading, or can spare a wrong one.
  [[nodiscard]] model::open_cases open_after(const model::open_cases& open, std::int64_t reading) const {
    return model::open_after(open, [&](std::size_t index) { return true_reading(index) == reading; });
  }

  /// The same for each reading that some case gives, and for `stray_reading` if some case can spare that.
  [[nodiscard]] std::map<std::int64_t, model::open_cases> split(const model::open_cases& open) const {
    std::map<std::int64_t, model::open_cases> branches;
    for (const model::open_case each : open) {
      branches[true_reading(each.index)];
      if (each.spare > 0) branches[stray_reading];
    }
    for (const model::open_case each : open) {
      model::open_cases& truth = branches[true_reading(each.index)];
      truth.push_back(each);
      if (each.spare == 0) continue;
      for (auto& [reading, branch] : branches)
        if (&branch != &truth) branch.push_back({each.index, each.spare - 1});
    }
    return branches;
  }

private:
  const case_list& cases_;
  std::vector<std::int64_t> loads_;  // by coin
  std::vector<std::size_t> loaded_;
};

}  // namespace counterfeit::generator
