#pragma once

#include <optional>
#include <string>

#include <counterfeit/puzzle/look_alikes.hpp>

#include "subject/question.hpp"

namespace counterfeit::generator {

/// No number of weighings answers a question. Only a proof makes one, and it alone has the words that say so.
class no_solution {
public:
  /// If the coins are too few, by `is_solvable`.
  [[nodiscard]] static std::optional<no_solution> for_too_few_coins(const problem& asked);

  /// If no count from one bag shows whether it is fake.
  [[nodiscard]] static std::optional<no_solution> for_the_display(const problem& asked);

  /// If two of the open cases have different answers, and are found to look alike in every weighing, or on
  /// the display.
  [[nodiscard]] static std::optional<no_solution> among(const question& posed, const coin_names& names,
                                                        const case_list& cases,
                                                        const model::open_cases& open);

  [[nodiscard]] const std::string& words() const { return words_; }

  /// The two cases, if even a perfect scale of the kind cannot tell them apart.
  [[nodiscard]] const std::optional<case_pair>& look_alikes() const { return look_alikes_; }

private:
  explicit no_solution(std::string words, std::optional<case_pair> look_alikes = {})
      : words_{std::move(words)}, look_alikes_{look_alikes} {}

  std::string words_;
  std::optional<case_pair> look_alikes_;
};

}  // namespace counterfeit::generator
