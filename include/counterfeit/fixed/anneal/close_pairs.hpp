#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/anneal/near_outcomes.hpp>

namespace counterfeit::detail {

/// Two cases with different answers that the rest of a plan leaves less than `distance()` readings apart.
struct close_pair {
  std::uint32_t places[2];
  std::int64_t excesses[2];  ///< in the row that is left out
  std::uint32_t lack;        ///< of readings
};

/// Takes one row at a time out of a plan, and lists the pairs to which it matters.
class close_pairs {
public:
  list<close_pair> pairs;

  constexpr close_pairs(const row_rules& rules, const load_rows& rows)
      : rules_{rules}, code_{rules, rows.size()}, outcomes_{code_.outcomes_of(rules, rows)} {}

  /// To take a row out and put it back, apart from the pairs.
  [[nodiscard]] static constexpr std::uint64_t work_of_a_row(const row_rules& rules) noexcept {
    const std::uint64_t cases = rules.all.size();
    return 2 * rules.work_to_weigh(1) +
           (rules.scale.errors() == 0 ? 3 * rules.work_of_a_look_up() * cases : cases * cases / 2);
  }

  /// Returns false if the pairs are too many to list.
  constexpr bool take_out(std::size_t row, const load_row& loads) {
    constexpr std::size_t most_pairs = 1'000'000;
    for (std::size_t place = 0; place != cases_; ++place) {
      excesses_[place] = rules_.excess_at(place, loads);
      outcomes_[place] = code_.with(outcomes_[place], row, excesses_[place], -1);
    }
    pairs.clear();
    std::uint32_t first = 0;  // of the cases with one answer, which go into the index together
    for (std::uint32_t place = 0; place != cases_ && pairs.size() <= most_pairs; ++place) {
      for (; rules_.answer_at(first) != rules_.answer_at(place); ++first)
        index_.insert(first, outcomes_[first], rules_.answer_at(first));
      index_.each_rival(outcomes_[place], rules_.answer_at(place), [&](std::uint32_t other, int lack) {
        pairs.push_back(
            {{place, other}, {excesses_[place], excesses_[other]}, static_cast<std::uint32_t>(lack)});
      });
    }
    index_.clear(first);
    return pairs.size() <= most_pairs;
  }

  /// The row may have changed meanwhile.
  constexpr void put_back(std::size_t row, const load_row& loads) noexcept {
    for (std::size_t place = 0; place != cases_; ++place)
      outcomes_[place] = code_.with(outcomes_[place], row, rules_.excess_at(place, loads));
  }

  /// The flaws of the plan without the row. A pair that lacks k readings counts as 1 + 2 + ... + k.
  [[nodiscard]] constexpr std::uint64_t flaws() const noexcept {
    std::uint64_t sum = 0;
    for (const close_pair& each : pairs) sum += std::uint64_t{each.lack} * (each.lack + 1) / 2;
    return sum;
  }

private:
  const row_rules& rules_;
  std::size_t cases_ = rules_.all.size();
  outcome_code code_;
  list<ternary> outcomes_;
  list<std::int64_t> excesses_ = list<std::int64_t>(cases_);
  near_outcomes index_{rules_};
};

}  // namespace counterfeit::detail
