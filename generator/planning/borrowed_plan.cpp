#include "planning/borrowed_plan.hpp"

#include <algorithm>

#include <counterfeit/puzzle/cases.hpp>

#include "base/failure.hpp"
#include "planning/checking.hpp"
#include "planning/methods.hpp"

namespace counterfeit::generator {
namespace {

using found_pans = std::optional<std::vector<listed_weighing>>;

/// The problem whose fakes are the coins that differ from the rest, if it is quick to solve. It takes no
/// account of how far they differ.
std::optional<problem> problem_like(const question& posed) {
  constexpr std::ptrdiff_t most_fakes = 2;
  constexpr std::uint64_t most_cases =
      130'000;  // which is all the pairs among as many coins as a puzzle can list them for
  const puzzle& asked = posed.puzzle->puzzle();
  std::ptrdiff_t fewest = most_fakes;
  std::ptrdiff_t most = 0;
  bool has_heavy = false;
  bool has_light = false;
  for (std::size_t index = 0; index != asked.cases() && most <= most_fakes; ++index) {
    const std::span<const std::int32_t> weights = asked.weights_of(index);
    const std::int32_t usual = detail::commonest_of(weights);
    const std::ptrdiff_t fakes = std::ssize(weights) - std::ranges::count(weights, usual);
    fewest = std::min(fewest, fakes);
    most = std::max(most, fakes);
    has_heavy = has_heavy || std::ranges::max(weights) > usual;
    has_light = has_light || std::ranges::min(weights) < usual;
  }
  if (most == 0 || most > most_fakes) return std::nullopt;
  problem like = posed.asked;
  like.weighings = 0;
  like.uneven_pans = false;
  if (like.weight == 0)  // which a problem's display cannot do without
    like.offset = like.tolerance = like.resolution = like.accuracy = like.max_load = like.accuracy_ppm = 0;
  like.fakes = static_cast<int>(most);
  like.exactly = fewest == most;
  like.direction = !has_light ? direction::heavy : has_heavy ? direction::either : direction::light;
  return case_count(like) <= most_cases ? std::optional{like} : std::nullopt;
}

found_pans plan_from_problem(const problem& like, const question& posed, int most_weighings) {
  const request wanted{like, like.fakes == 1 ? answer_kind::best_plan : answer_kind::plan};
  const method& way = method_for(wanted);
  if (way.obstacle_to(like) != obstacle::none || !is_solvable(like) || way.bound(like) > most_weighings)
    return std::nullopt;
  try {
    std::vector<listed_weighing> pans;
    way.solve(wanted).each_weighing(
        [&](const reading_list& /*before*/, const listed_weighing& each) { pans.push_back(each); });
    if (std::ssize(pans) > most_weighings || !plan_if_sound(posed, pans)) return std::nullopt;
    return pans;
  } catch (const failure&) {  // the problem has no plan, which says nothing of the puzzle
    return std::nullopt;
  }
}

}  // namespace

found_pans borrowed_plan(const question& posed, int most_weighings) {
  const std::optional<problem> like = problem_like(posed);
  if (!like) return std::nullopt;
  // A plan that tells no direction may be shorter. Whether that is enough for the puzzle shows in the check.
  if (problem easier = *like; easier.exactly && !easier.knows_direction()) {
    easier.identify_only = true;
    if (found_pans plan = plan_from_problem(easier, posed, most_weighings)) return plan;
  }
  return plan_from_problem(*like, posed, most_weighings);
}

}  // namespace counterfeit::generator
