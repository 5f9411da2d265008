#pragma once

#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <string>

#include "planning/planner.hpp"
#include "subject/problem_options.hpp"

// Requests to the planner, written as on the command line.

namespace counterfeit::generator {

/// The request with these options added, and without each that comes after "no".
inline request with_options(request wanted, std::string options) {
  std::erase(options, ',');
  std::istringstream words{options};
  for (std::string word; words >> word;) {
    const bool is_left_out = word == "no";
    if (is_left_out) words >> word;
    if (word == "--adaptive" || word == "--best") {
      const answer_kind kind = word == "--best" ? answer_kind::best_plan : answer_kind::strategy;
      wanted.kind = !is_left_out ? kind : wanted.kind == kind ? answer_kind::plan : wanted.kind;
      continue;
    }
    const auto fields = problem_fields();
    const auto field = std::ranges::find(fields, word, &problem_field::option);
    if (field == fields.end()) throw std::invalid_argument{"no such option: " + word};
    std::string value = "1";
    if (!is_left_out && !field->is_flag()) words >> value;
    const auto place =
        static_cast<std::uint64_t>(std::ranges::find(field->words, value) - field->words.begin());
    field->set(wanted.asked, is_left_out            ? field->get({})
                             : field->words.empty() ? std::stoull(value)
                                                    : place);
  }
  return wanted;
}

inline request request_of(const std::string& options) { return with_options({}, options); }

/// How much of a long sweep to do: all of it where nothing may be skipped, as in CI, and else a third.
inline int share_of_sweep(int whole) {
  return std::getenv("COUNTERFEIT_SKIP_NOTHING") != nullptr ? whole : whole / 3;
}

}  // namespace counterfeit::generator
