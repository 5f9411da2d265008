#include "subject/digital/closed_form.hpp"

#include <algorithm>

#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

digital_outcome as_digital(const reading_list& seen) {
  digital_outcome all;
  for (const std::int64_t reading : seen) all.push_back(reading);
  return all;
}

}  // namespace

coin_number closed_form::coins_after(const reading_list& seen) const {
  return plan_.pan(static_cast<int>(seen.size())).size();
}

reading_list closed_form::branches_after(const reading_list& seen) const {
  reading_list branches;
  reading_list further = seen;
  further.push_back(0);
  const auto offer = [&](std::int64_t reading) {
    further.back() = reading;
    const digital_plan::syndrome least = plan_.syndrome_of(as_digital(further));
    // Zeros that lead only to a column that is not used are no branch.
    const bool is_possible =
        least.is_possible && !(is_finished(further) && plan_.verdict_of(least).is_impossible());
    if (is_possible) branches.push_back(reading);
    return is_possible;
  };
  offer(0);
  for (const std::int64_t sign : {1, -1})
    for (std::int64_t digit = 1; offer(sign * digit * plan_.portion());) ++digit;
  std::ranges::sort(branches, std::greater{});
  return branches;
}

const listed_weighing& closed_form::weighing_after(const reading_list& seen) const {
  if (plan_.coins() > max_listed_coins) refuse(pans_too_long, max_listed_coins);
  pans_.resize(static_cast<std::size_t>(weighings()));
  listed_weighing& listed = pans_[seen.size()];
  if (!listed.left.empty()) return listed;
  const digital_pan pan = plan_.pan(static_cast<int>(seen.size()));
  for (coin_number coin = 1; coin <= plan_.coins(); coin = pan.end_of_run(coin) + 1)
    listed.add({static_cast<std::uint32_t>(coin), static_cast<std::uint32_t>(pan.end_of_run(coin))},
               pan.count_of(coin));
  return listed;
}

conclusion closed_form::conclusion_after(const reading_list& seen, const question& posed) const {
  return {.fakes = plan_.verdict_of(as_digital(seen)), .noun = words::noun_for(posed.asked)};
}

}  // namespace counterfeit::generator
