#include "planning/outcome_checks.hpp"

#include <utility>

#include <counterfeit/model/plan_bounds.hpp>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "planning/build.hpp"
#include "search/search.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {

void require_plausible(std::string_view text, const problem& asked) {
  if (!needs_pinned_search(asked) || case_count(asked) > max_searched_cases) return;
  const parsed_outcome parsed = parse_outcome(text.data(), text.size(), any_number_of_weighings, asked.scale);
  if (parsed.error != text_error::none && parsed.error != text_error::wrong_length)
    refuse("{}", wrong_letter_words(trimmed(text), parsed, asked.scale));
  const int most = asked.weighings != 0 ? asked.weighings : max_searched_weighings;
  const int least = weighings_needed(asked);
  if (std::cmp_less(parsed.readings, least) || std::cmp_greater(parsed.readings, most))
    refuse("the outcome {} has {}, but the plan has from {} to {} weighings", cited(trimmed(text)),
           counted(parsed.readings, "reading"), least, most);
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
