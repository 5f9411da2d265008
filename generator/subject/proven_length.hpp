#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <counterfeit/strategy/position.hpp>

namespace counterfeit::generator {

/// So many weighings are proven to be needed. It is made only from a bound or from the report of a search,
/// and it alone has the words that call an answer the shortest, or rule one out.
class proven_length {
public:
  enum class proof : std::uint8_t { bound, exhausted_search };

  /// No weighings, which takes no proof.
  proven_length() = default;

  /// By the bounds that hold for every strategy for a problem, and so for its plans too.
  [[nodiscard]] static proven_length of_strategies(const problem& asked);

  /// By those that hold for its fixed plans.
  [[nodiscard]] static proven_length of_plans(const problem& asked);

  /// By the bounds on settling the open cases.
  [[nodiscard]] static proven_length of(const case_list& cases, const model::open_cases& open);

  /// With what a search has proven, by exhausting its choices or by a count of its own, which its report has
  /// as `at_least`.
  [[nodiscard]] proven_length with(const auto& report) const { return raised_to(report.at_least); }

  /// With what about so much work proves against any strategy of so many weighings.
  [[nodiscard]] proven_length after_trying_strategies(const case_list& cases, const position& start,
                                                      int weighings, std::uint64_t work = 10'000'000) const;

  /// With what a quick try of every fixed plan of so many weighings proves.
  [[nodiscard]] proven_length after_trying_plans(const case_list& cases, int weighings) const;

  [[nodiscard]] int weighings() const { return weighings_; }
  [[nodiscard]] proof proven_by() const { return by_; }
  [[nodiscard]] bool rules_out(int weighings) const { return weighings < weighings_; }

  /// ", the fewest possible", if that is proven of an answer with so many weighings.
  [[nodiscard]] std::string_view fewest_words(int found) const;

  /// "this one would take 50". `found` is 0 if nothing was.
  [[nodiscard]] std::string length_words(int found) const;

  /// That there is no "plan" or "strategy" for so many coins in so many weighings, or only that none was
  /// found. With no count of coins, it speaks of a puzzle.
  [[nodiscard]] std::string lack_words(std::string_view answer, std::optional<coin_number> coins,
                                       int weighings) const;

private:
  proven_length(int weighings, proof by) : weighings_{weighings}, by_{by} {}

  [[nodiscard]] proven_length raised_to(int weighings) const {
    return weighings > weighings_ ? proven_length{weighings, proof::exhausted_search} : *this;
  }

  int weighings_ = 0;
  proof by_ = proof::bound;
};

}  // namespace counterfeit::generator
