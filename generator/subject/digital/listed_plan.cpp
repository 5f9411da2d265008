#include "subject/digital/listed_plan.hpp"

#include <algorithm>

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
  if (std::uint64_t{cases_.size()} * pans_.size() > most_readings)
    refuse("the cases times the weighings are past the limit of {}; split the coins into batches",
           most_readings);
  const model::open_cases all = model::all_open(cases_);
  order_.assign(all.begin(), all.end());
  readings_.resize(cases_.size() * pans_.size());
  detail::loaded_scale scale{posed.asked};
  for (std::size_t at = 0; at != pans_.size(); ++at) {
    sizes_.push_back(pans_[at].pans().left.size());
    scale.with(pans_[at].pans(), [&](const std::int32_t* loads) {
      for (const model::open_case each : all)
        readings_[each.index * pans_.size() + at] = model::reading_of(cases_, each.index, loads);
    });
  }
  std::ranges::stable_sort(order_, is_higher, [this](model::open_case each) { return outcome_of(each); });
}

std::span<const std::int64_t> listed_plan::outcome_of(model::open_case each) const {
  return std::span{readings_}.subspan(each.index * pans_.size(), pans_.size());
}

listed_plan::some_cases listed_plan::cases_after(std::span<const std::int64_t> seen) const {
  const auto start_of = [&](model::open_case each) { return outcome_of(each).first(seen.size()); };
  return {std::ranges::lower_bound(order_, seen, is_higher, start_of),
          std::ranges::upper_bound(order_, seen, is_higher, start_of)};
}

bool listed_plan::have_one_answer(some_cases some) const {
  return !some.empty() && cases_.answer_of(some.front().index) == cases_.answer_of(some.back().index);
}

reading_list listed_plan::branches_after(const reading_list& seen) const {
  reading_list branches;
  for (const model::open_case each : cases_after(seen))
    if (const std::int64_t next = outcome_of(each)[seen.size()]; branches.empty() || next != branches.back())
      branches.push_back(next);
  return branches;
}

conclusion listed_plan::conclusion_after(const reading_list& seen, const question& posed) const {
  const some_cases found = cases_after(seen);
  return have_one_answer(found)
             ? posed.conclusion_of(detail::end_for(cases_, found.data(), found.data() + found.size()))
             : conclusion{};
}

void listed_plan::each_shared_outcome(
    const std::function<bool(const reading_list&, some_cases)>& visit) const {
  for (auto first = order_.begin(), end = first; first != order_.end(); first = end) {
    const std::span<const std::int64_t> seen = outcome_of(*first);
    end = std::find_if(first, order_.end(),
                       [&](model::open_case each) { return is_higher(seen, outcome_of(each)); });
    if (!have_one_answer({first, end}) && !visit({seen.begin(), seen.end()}, {first, end})) return;
  }
}

}  // namespace counterfeit::generator
