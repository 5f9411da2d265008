#pragma once

#include <algorithm>
#include <cstdint>

#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit::detail {

/// How much work each whole try of `shortening` may take. The figures are tuned so that most problems take
/// under a second: a core does about 150 million in that time.
class search_budgets {
public:
  static constexpr std::uint64_t million = 1'000'000;
  static constexpr std::uint64_t first_ranked_tree = 30 * million;
  static constexpr std::uint64_t many_readings = 300 * million;  ///< once there is a tree
  static constexpr std::uint64_t proof = 10 * million;

  constexpr search_budgets(const case_list& cases, const model::open_cases& open)
      : cases_{cases}, open_{open} {}

  /// For the ranked search in all. Where cases of one's own share answers, volumes say next to nothing, and
  /// it is the only hope.
  [[nodiscard]] constexpr std::uint64_t ranked() const noexcept {
    return !cases_.is_of_problem() && cases_.shares_answers() ? 300 * million : 60 * million;
  }

  /// For a first try by volume. It is short where the bound is often far off.
  [[nodiscard]] constexpr std::uint64_t first_try(int weighings) const {
    const std::uint64_t size = size_of(weighings);
    if (has_few_coins()) return smaller(3 * million + 200 * size, 10 * million);
    const bool is_bound_near =
        cases_.problem().pan_limit == 0 && cases_.largest_reading() == 1 && !cases_.shares_answers();
    if (is_bound_near) return 10 * million + smaller(500 * size, 150 * million + 150 * size);
    const std::uint64_t if_none_is_wrong = open_.size() * static_cast<std::uint64_t>(weighings);
    return 3 * million + smaller(200 * size, 15 * million + 50 * if_none_is_wrong);
  }

  /// For a last try by volume. With wrong readings, unequal fakes or over two, a small problem may need luck.
  [[nodiscard]] constexpr std::uint64_t last_try(int weighings) const {
    const problem& rules = cases_.problem();
    const bool may_need_luck = rules.errors() > 0 || rules.unequal || cases_.width() > 2;
    return std::max(10 * million + 500 * size_of(weighings), may_need_luck ? 150 * million : 0);
  }

  /// With a tree in hand, a try may only save a weighing, and the user should not wait long for that.
  [[nodiscard]] constexpr std::uint64_t with_tree_in_hand(std::uint64_t work_of_tree,
                                                          bool is_borrowed) const noexcept {
    const std::uint64_t patience = has_few_coins() ? 15 * million
                                   : is_borrowed   ? 50 * million
                                                   : 160 * million;
    return std::max(patience, 2 * work_of_tree);
  }

  /// For each harder problem, which does better only by luck.
  [[nodiscard]] constexpr std::uint64_t harder_problem(int weighings) const {
    return smaller(first_try(weighings), has_few_coins() ? million : 8 * million);
  }

private:
  /// So few that the ranked search can try everything.
  [[nodiscard]] constexpr bool has_few_coins() const noexcept { return cases_.problem().coins <= 8; }

  /// Building a tree takes from 15 to 500 times this much work.
  [[nodiscard]] constexpr std::uint64_t size_of(int weighings) const {
    return ways_through(cases_, open_, weighings) * static_cast<std::uint64_t>(weighings);
  }

  const case_list& cases_;
  const model::open_cases& open_;
};

}  // namespace counterfeit::detail
