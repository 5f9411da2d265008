#include "planning/outcome_checks.hpp"

#include <utility>

#include <counterfeit/model/plan_bounds.hpp>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "frozen/search.hpp"
#include "planning/build.hpp"
#include "subject/gauge.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {

void require_plausible(std::string_view text, const problem& asked) {
  if (!needs_pinned_search(asked) || case_count(asked) > max_searched_cases) return;
  const std::size_t readings = gauge_of(asked).outcome_in(text, asked).size();
  const int most = asked.weighings != 0 ? asked.weighings : max_searched_weighings;
  const int least = weighings_needed(asked);
  if (std::cmp_less(readings, least) || std::cmp_greater(readings, most))
    refuse("the outcome {} has {}, but the plan has from {} to {} weighings", cited(trimmed(text)),
           counted(readings, "reading"), least, most);
}

bool could_give(const request& wanted, std::string_view text) {
  if (!is_pinned(wanted)) return false;
  if (text == "-" || wanted.asked.has_one_pan()) return true;
  const plan_attempt ready = try_stock_or_build(wanted.asked);
  return ready.obstacle == obstacle::none &&
         parse_outcome(text.data(), text.size(), ready.plan.weighings(), wanted.asked.scale).error ==
             text_error::none;
}

}  // namespace counterfeit::generator
