#include "subject/listed_plan.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <counterfeit/strategy/tree_bounds.hpp>
#include <counterfeit/strategy/walk.hpp>

#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

bool is_higher(std::span<const std::int64_t> one, std::span<const std::int64_t> other) {
  return std::ranges::lexicographical_compare(other, one);
}

}  // namespace

listed_plan::listed_plan(const question& posed, std::vector<listed_weighing> pans)
    : cases_{posed.cases()}, pans_{std::move(pans)} {
  const model::open_cases all = model::all_open(cases_);
  if (detail::capped_product(detail::ways_through(cases_, all, weighings()), pans_.size()) > most_readings)
    refuse("the {} times the weighings are past the limit of {}; split the coins into batches",
           posed.asked.errors() == 0 ? "cases" : "ways to misread the cases", most_readings);
  order_.assign(all.begin(), all.end());
  readings_.resize(all.size() * pans_.size());
  detail::loaded_scale scale{posed.asked};
  for (std::size_t at = 0; at != pans_.size(); ++at) {
    sizes_.push_back(pans_[at].pans().left.size());
    scale.with(pans_[at].pans(), [&](const std::int32_t* loads) {
      for (std::size_t way = 0; way != all.size(); ++way)
        readings_[way * pans_.size() + at] = model::reading_of(cases_, all[way].index, loads);
    });
  }
  for (std::size_t at = 0; at != pans_.size(); ++at) add_misreadings(at);
  sort_by_outcome();
}

void listed_plan::add_misreadings(std::size_t weighing) {
  for (std::size_t way = 0, ways = order_.size(); way != ways; ++way)
    for (std::int64_t tilt = -1; tilt <= 1 && order_[way].spare != 0; ++tilt) {
      reading_list seen{outcome_of(way).begin(), outcome_of(way).end()};
      if (std::exchange(seen[weighing], tilt) == tilt) continue;
      order_.push_back({order_[way].index, order_[way].spare - 1});
      readings_.insert(readings_.end(), seen.begin(), seen.end());
    }
}

void listed_plan::sort_by_outcome() {
  ways_.resize(order_.size());
  std::iota(ways_.begin(), ways_.end(), 0U);
  std::ranges::stable_sort(ways_, {},
                           [this](std::uint32_t way) { return cases_.answer_of(order_[way].index); });
  std::ranges::stable_sort(ways_, is_higher, [this](std::uint32_t way) { return outcome_of(way); });
  const std::vector<model::open_case> unsorted = order_;
  for (std::size_t at = 0; at != order_.size(); ++at) order_[at] = unsorted[ways_[at]];
}

std::span<const std::int64_t> listed_plan::outcome_of(std::size_t way) const {
  return std::span{readings_}.subspan(way * pans_.size(), pans_.size());
}

std::span<const std::int64_t> listed_plan::outcome_of(const model::open_case& listed) const {
  return outcome_of(ways_[static_cast<std::size_t>(&listed - order_.data())]);
}

listed_plan::some_cases listed_plan::cases_after(std::span<const std::int64_t> seen) const {
  const auto start_of = [&](const model::open_case& each) { return outcome_of(each).first(seen.size()); };
  return {std::ranges::lower_bound(order_, seen, is_higher, start_of),
          std::ranges::upper_bound(order_, seen, is_higher, start_of)};
}

model::standing listed_plan::standing_of(some_cases some) const {
  return model::standing_of(cases_, {some.data(), some.size()});
}

reading_list listed_plan::branches_after(const reading_list& seen) const {
  reading_list branches;
  for (const model::open_case& each : cases_after(seen))
    if (const std::int64_t next = outcome_of(each)[seen.size()];
        model::corrections_left(cases_.problem(), each) >= 0 && (branches.empty() || next != branches.back()))
      branches.push_back(next);
  return branches;
}

conclusion listed_plan::conclusion_after(const reading_list& seen, const question& posed) const {
  const some_cases found = cases_after(seen);
  return standing_of(found) == model::standing::settled
             ? posed.conclusion_of(detail::end_for(cases_, found.data(), found.data() + found.size()))
             : conclusion{};
}

void listed_plan::each_shared_outcome(
    const std::function<bool(const reading_list&, some_cases)>& visit) const {
  for (auto first = order_.begin(), end = first; first != order_.end(); first = end) {
    const std::span<const std::int64_t> seen = outcome_of(*first);
    end = std::find_if(first, order_.end(),
                       [&](const model::open_case& each) { return is_higher(seen, outcome_of(each)); });
    if (standing_of({first, end}) == model::standing::undecided &&
        !visit({seen.begin(), seen.end()}, {first, end}))
      return;
  }
}

}  // namespace counterfeit::generator
