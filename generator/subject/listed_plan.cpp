#include "subject/listed_plan.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include <counterfeit/strategy/walk.hpp>

#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

bool is_higher(std::span<const std::int64_t> one, std::span<const std::int64_t> other) {
  return std::ranges::lexicographical_compare(other, one);
}

/// The outcome on the way from one to another that first comes within so many readings of the other.
reading_list toward(std::span<const std::int64_t> from, std::span<const std::int64_t> other, int within) {
  reading_list between{other.begin(), other.end()};
  for (std::size_t at = between.size(); at-- > 0 && within > 0;)
    if (std::exchange(between[at], from[at]) != from[at]) --within;
  return between;
}

}  // namespace

listed_plan::listed_plan(const question& posed, std::vector<listed_weighing> pans)
    : cases_{posed.cases()}, pans_{std::move(pans)}, order_(cases_.size()) {
  if (detail::capped_product(cases_.size(), pans_.size()) > most_readings)
    refuse("the cases times the weighings are past the limit of {}; split the coins into batches",
           most_readings);
  readings_.resize(cases_.size() * pans_.size());
  detail::loaded_scale scale{posed.asked};
  for (std::size_t at = 0; at != pans_.size(); ++at) {
    sizes_.push_back(pans_[at].pans().left.size());
    scale.with(pans_[at].pans(), [&](const std::int32_t* loads) {
      for (std::size_t index = 0; index != cases_.size(); ++index)
        readings_[index * pans_.size() + at] = model::reading_of(cases_, index, loads);
    });
  }
  std::iota(order_.begin(), order_.end(), 0U);
  std::ranges::stable_sort(order_, is_higher, [this](std::uint32_t index) { return outcome_of(index); });
}

std::span<const std::int64_t> listed_plan::outcome_of(std::size_t index) const {
  return std::span{readings_}.subspan(index * pans_.size(), pans_.size());
}

void listed_plan::add_near(std::span<const std::int64_t> seen, std::size_t done,
                           std::span<const std::uint32_t> alike, int spare,
                           std::vector<model::open_case>& found) const {
  if (spare == 0 || done == seen.size()) {
    const auto rest_of = [&](std::uint32_t index) {
      return outcome_of(index).first(seen.size()).subspan(done);
    };
    const auto end = std::ranges::upper_bound(alike, seen.subspan(done), is_higher, rest_of);
    for (auto at = std::ranges::lower_bound(alike, seen.subspan(done), is_higher, rest_of); at != end; ++at)
      found.push_back({*at, spare});
    return;
  }
  const auto reading_of = [&](std::uint32_t index) { return outcome_of(index)[done]; };
  while (!alike.empty()) {
    const std::int64_t reading = reading_of(alike[0]);
    const auto same = static_cast<std::size_t>(
        std::ranges::upper_bound(alike, reading, std::greater{}, reading_of) - alike.begin());
    add_near(seen, done + 1, alike.first(same), spare - (reading == seen[done] ? 0 : 1), found);
    alike = alike.subspan(same);
  }
}

model::open_cases listed_plan::open_after(std::span<const std::int64_t> seen) const {
  std::vector<model::open_case> found;
  add_near(seen, 0, order_, cases_.problem().errors(), found);
  std::ranges::sort(found, {}, [this](model::open_case each) {
    return std::pair{cases_.answer_of(each.index), each.index};
  });
  return {found.data(), found.size()};
}

reading_list listed_plan::branches_after(const reading_list& seen) const {
  const int corrected = cases_.problem().correct_errors;
  std::vector<model::open_case> found;
  add_near(seen, 0, order_, corrected, found);
  std::set<std::int64_t, std::greater<>> branches;
  for (const model::open_case each : found) {
    if (each.spare > 0) return {1, 0, -1};  // only a balance may err
    branches.insert(branches.end(), outcome_of(each.index)[seen.size()]);
  }
  return {branches.begin(), branches.end()};
}

conclusion listed_plan::conclusion_after(const reading_list& seen, const question& posed) const {
  const model::open_cases open = open_after(seen);
  return model::standing_of(cases_, open) == model::standing::settled
             ? posed.conclusion_of(detail::end_for(cases_, open.begin(), open.end()))
             : conclusion{};
}

void listed_plan::each_shared_outcome(
    const std::function<bool(const reading_list&, const model::open_cases&)>& visit) const {
  const problem& asked = cases_.problem();
  std::set<reading_list> visited;
  std::vector<model::open_case> found;
  for (std::size_t at = 0; at != order_.size(); ++at) {
    const std::span<const std::int64_t> own = outcome_of(order_[at]);
    if (at != 0 && std::ranges::equal(own, outcome_of(order_[at - 1]))) continue;
    found.clear();
    add_near(own, 0, std::span{order_}.subspan(at), asked.distance() - 1, found);
    for (const model::open_case other : found) {
      if (cases_.answer_of(other.index) == cases_.answer_of(order_[at])) continue;
      const auto [shared, is_new] = visited.insert(toward(own, outcome_of(other.index), asked.errors()));
      if (is_new && !visit(*shared, open_after(*shared))) return;
    }
  }
}

}  // namespace counterfeit::generator
