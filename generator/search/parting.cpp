#include "search/parting.hpp"

#include <algorithm>
#include <vector>

#include <counterfeit/puzzle/look_alikes.hpp>
#include <counterfeit/support/random.hpp>

#include "search/found_plan.hpp"

namespace counterfeit::generator {
namespace {

using coin_sides = std::vector<std::int8_t>;  // the reference first

/// A case, and a hash of its readings so far.
struct hashed_case {
  std::uint64_t readings;
  std::uint32_t answer;
  std::uint32_t index;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 in the default comparison for a pointer
  auto operator<=>(const hashed_case&) const = default;
};

using hashed_cases = std::vector<hashed_case>;

/// Those that still share their readings with another answer after one more weighing, in order.
hashed_cases unparted_after(const case_list& cases, hashed_cases open, const coin_sides& sides) {
  for (hashed_case& each : open)
    each.readings = detail::scrambled(
        each.readings + static_cast<std::uint64_t>(model::true_reading(cases, each.index, sides.data())));
  std::ranges::sort(open);
  hashed_cases rest;
  for (auto first = open.begin(), end = first; first != open.end(); first = end) {
    end = std::find_if(first, open.end(),
                       [&](const hashed_case& each) { return each.readings != first->readings; });
    if (first->answer != end[-1].answer) rest.insert(rest.end(), first, end);
  }
  return rest;
}

std::uint64_t pairs_together(const hashed_cases& open) {
  std::uint64_t pairs = 0;
  for (std::size_t at = 0, first = 0; at != open.size(); pairs += at++ - first)
    if (open[at].readings != open[first].readings) first = at;
  return pairs;
}

/// A weighing that parts two cases. Random coins that are genuine in both fill the pans, to part others too.
coin_sides sides_to_part(const case_list& cases, case_pair pair, detail::random_numbers& random) {
  const problem& asked = cases.problem();
  detail::case_parter parter{cases, detail::countless};
  const std::int8_t* const needed = parter.sides_to_part(pair);
  coin_sides sides(needed, needed + asked.coins + 1);
  std::vector<std::size_t> spare;
  for (std::size_t coin = 1; coin != sides.size(); ++coin) {
    const auto is_off_in = [&](std::size_t index) {
      return std::ranges::count(cases.each_fake_of(index), coin, &coin_offset::coin) != 0;
    };
    if (sides[coin] != 0 || is_off_in(pair.first) || is_off_in(pair.second)) continue;
    spare.push_back(coin);
    std::swap(spare.back(), spare[random.below(spare.size())]);
  }
  auto held = static_cast<coin_number>(std::ranges::count(sides, 1));
  for (std::size_t at = 0; at + 1 < spare.size() && asked.pan_holds(++held) && 3 * held <= asked.coins;
       at += 2) {
    sides[spare[at]] = 1;
    sides[spare[at + 1]] = -1;
  }
  return sides;
}

/// Of some weighings that each part two of the open cases, the one that leaves the fewest pairs together.
coin_sides best_sides(const case_list& cases, const hashed_cases& open, detail::random_numbers& random) {
  constexpr std::size_t cases_weighed = 200'000;
  constexpr std::size_t most_tries = 200;
  const auto reads_lower = [](const hashed_case& one, const hashed_case& other) {
    return one.readings < other.readings;
  };
  coin_sides best;
  std::uint64_t fewest = detail::countless;
  for (std::size_t tries = std::clamp<std::size_t>(cases_weighed / open.size(), 1, most_tries); tries != 0;
       --tries) {
    const auto one = open.begin() + random.below(std::ssize(open));
    const auto [first, end] = std::equal_range(open.begin(), open.end(), *one, reads_lower);
    const auto other = one->answer == end[-1].answer ? first : end - 1;
    coin_sides tried = sides_to_part(cases, {one->index, other->index}, random);
    if (const std::uint64_t left = pairs_together(unparted_after(cases, open, tried)); left < fewest) {
      fewest = left;
      best = std::move(tried);
    }
  }
  return best;
}

}  // namespace

parting_plan plan_by_parting(const problem& asked) {
  constexpr std::size_t far_too_long = 5 * std::size_t{max_weighings};
  const case_list cases = case_list::of(asked);
  hashed_cases open;
  for (const model::open_case each : model::all_open(cases))
    open.push_back({0, cases.answer_of(each.index), each.index});
  detail::random_numbers random{1};
  std::vector<coin_sides> rows;
  for (; !open.empty(); open = unparted_after(cases, std::move(open), rows.back())) {
    if (rows.size() == far_too_long) return {};
    rows.push_back(best_sides(cases, open, random));
  }
  const auto weighings = static_cast<int>(rows.size());
  if (weighings > max_weighings) return {weighings};
  return {weighings, verified_rows(asked, rows)};
}

}  // namespace counterfeit::generator
