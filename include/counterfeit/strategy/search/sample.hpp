#pragma once

#include <cstddef>
#include <utility>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// About so many of the open cases, drawn at random, to judge weighings by where all would take long. It has
/// every suspect, the first and the last answer, and if the answers are few, each of them.
[[nodiscard]] constexpr model::open_cases sample_of(const case_list& cases, const model::open_cases& open,
                                                    std::size_t wanted, random_numbers random) {
  const bool has_each_answer = model::answers_in(cases, open) < wanted / 4;
  list<bool> is_seen;  // by coin
  is_seen.assign(static_cast<std::size_t>(cases.problem().coins) + 1, false);
  model::open_cases sample;
  for (const model::open_case& each : open) {
    bool is_kept = random.below(open.size()) < wanted || &each == open.begin() || &each + 1 == open.end() ||
                   (has_each_answer && cases.answer_of(each.index) != cases.answer_of((&each)[-1].index));
    for (const coin_offset fake : cases.each_fake_of(each.index))
      is_kept = !std::exchange(is_seen[fake.coin], true) || is_kept;
    if (is_kept) sample.push_back(each);
  }
  return sample;
}

}  // namespace counterfeit::detail
