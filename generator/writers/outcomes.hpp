#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <counterfeit/model/outcomes.hpp>

#include "subject/conclusion.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {

struct outcome_row {
  std::string outcome;
  conclusion meaning;
  std::string seen = outcome;  ///< as people see it, which on a digital scale may be otherwise
};

/// A plan's table for people: each outcome that is not impossible, in order, with its verdict.
[[nodiscard]] inline std::vector<outcome_row> outcome_rows(const named_plan& subject) {
  const runtime_plan& plan = subject.plan;
  std::vector<outcome_row> rows;
  model::each_entry(plan, [&](const imbalance& readings, std::uint64_t entry) {
    rows.push_back({outcome_words({readings, plan.weighings()}, plan.problem().scale),
                    conclusion::of(model::verdict_for(plan, entry, readings))});
  });
  std::sort(rows.begin(), rows.end(),
            [](const outcome_row& a, const outcome_row& b) { return a.outcome < b.outcome; });
  return rows;
}

[[nodiscard]] inline std::string_view outcome_legend(scale_kind scale) {
  return scale == scale_kind::balance
             ? "L: left pan down. R: right pan down. B: level. Any other outcome is impossible."
             : "Each reading is left minus right. Any other outcome is impossible.";
}

}  // namespace counterfeit::generator
