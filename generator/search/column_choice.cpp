#include "search/column_choice.hpp"

#include <algorithm>
#include <unordered_set>

#include "search/code_subset.hpp"
#include "search/found_plan.hpp"
#include "search/good_codes.hpp"
#include "search/nudge.hpp"
#include "search/orbit_codes.hpp"
#include "search/pan_loads.hpp"

namespace counterfeit::generator {
namespace {

struct word_hash {
  std::size_t operator()(ternary word) const noexcept {
    return static_cast<std::size_t>(detail::scrambled(word.ones + detail::scrambled(word.twos)));
  }
};

/// Anneals a choice of distinct words from the span of a basis, starting from the sums of the fewest rows.
class column_annealer {
public:
  /// Unless the span keeps its words `asked.distance()` apart, as `is_apart` says, the search must.
  column_annealer(const problem& asked, int weighings, code_basis basis, bool is_apart)
      : asked_{asked}, weighings_{weighings}, basis_{std::move(basis)}, is_apart_{is_apart}, loads_{asked} {
    if (detail::reserves_zero_column(asked)) used_.insert(ternary{});
    const auto add_row = [&](ternary sum, std::uint64_t row, int variant) {
      return sum + basis_[static_cast<std::size_t>(row)] * (variant + 1);
    };
    detail::choices{basis_.size(), 2, 0, weighings}.each(ternary{}, add_row, [&](ternary word) {
      if (!used_.insert(key_of(word)).second) return true;
      columns_.push_back(word);
      crowding_ += crowding_of(columns_.size() - 1, word);
      loads_.replace({}, word);
      return columns_.size() < asked.coins;
    });
  }

  std::optional<matrix_plan<>> run(std::uint64_t steps) {
    constexpr std::uint64_t coolings = 12;
    constexpr int draws_per_unit =
        16;  // at the coldest, so many halvings of the odds stand for one unit of misfit
    if (columns_.size() < asked_.coins) return std::nullopt;
    const std::uint64_t period = steps / coolings;
    const auto hottest = static_cast<std::uint64_t>(
        is_apart_ && asked_.pan_limit == 0 ? draws_per_unit / 2 * asked_.distance() : draws_per_unit / 3);
    for (std::uint64_t step = 0; step < steps && loads_.misfit() + crowding_ > 0; ++step) {
      const auto heat = static_cast<int>(1 + hottest * (period - step % period) / period);
      try_move(heat * std::countr_zero(random_.next()) / draws_per_unit);
    }
    if (loads_.misfit() + crowding_ > 0) return std::nullopt;
    return verified_plan(asked_, weighings_, columns_, loads_.reference_column());
  }

private:
  [[nodiscard]] ternary key_of(ternary word) const {
    return asked_.knows_direction() ? word : word.quotient();
  }

  void try_move(int tolerance) {
    const std::size_t coin = random_.below(columns_.size());
    const ternary from = columns_[coin];
    const ternary to = moved(from);
    const int rise = loads_.rise(from, to);
    if (is_apart_ && rise > tolerance) return;
    const int crowding = crowding_of(coin, to) - crowding_of(coin, from);
    if (rise + crowding > tolerance) return;
    if (key_of(to) != key_of(from)) {
      if (!used_.insert(key_of(to)).second) return;
      used_.erase(key_of(from));
    }
    loads_.replace(from, to);
    crowding_ += crowding;
    columns_[coin] = to;
  }

  [[nodiscard]] ternary moved(ternary word) {
    constexpr int kinds_of_move = 4;
    const int kind = random_.below(kinds_of_move);
    if (kind == 0) return -word;
    if (kind != 1 && basis_.size() == static_cast<std::size_t>(weighings_))
      return nudged(word, weighings_, random_);
    for (int rows = 1 + std::countr_zero(random_.next()); rows > 0; --rows) {
      const ternary row = basis_[random_.below(basis_.size())];
      word = word + row * random_.nonzero_digit();
    }
    return word;
  }

  /// How many readings a coin's cases would lack, in all, to be far enough from the others.
  [[nodiscard]] int crowding_of(std::size_t coin, ternary word) const {
    if (is_apart_) return 0;
    const auto lack = [&](ternary other) {
      return 2 * std::max(asked_.distance() - (word - other).weight(), 0);
    };
    int total = detail::reserves_zero_column(asked_) ? lack({}) : 0;
    for (std::size_t other = 0; other < columns_.size(); ++other)
      if (other != coin)
        total += lack(columns_[other]) + (asked_.knows_direction() ? 0 : lack(-columns_[other]));
    return total;
  }

  problem asked_;
  int weighings_;
  code_basis basis_;
  bool is_apart_;
  std::vector<ternary> columns_;
  std::unordered_set<ternary, word_hash> used_;
  pan_loads loads_;
  int crowding_ = 0;
  detail::random_numbers random_{0};
};

code_basis all_words(int weighings) {
  code_basis units;
  for (int place = 0; place < weighings; ++place) units.push_back(ternary::unit(place));
  return units;
}

}  // namespace

std::optional<matrix_plan<>> choose_columns(const problem& asked, int weighings, effort wanted) {
  constexpr std::uint64_t least_steps = 2'000'000;
  constexpr std::uint64_t steps_per_coin = 1000;
  constexpr int spare_dimensions = 2;                // a larger code has more ways to even out the pans
  constexpr coin_number most_coins_kept_apart = 60;  // by the search itself, with no code
  constexpr std::uint64_t distances_tried = 24'000'000;
  const std::uint64_t haste = wanted == effort::glance ? 12 : 1;
  const std::uint64_t steps = (least_steps + steps_per_coin * asked.coins) / haste;
  if (asked.knows_direction() && asked.distance() == 3)
    if (auto plan = plan_from_code(asked, weighings, largest_orbit_code(weighings))) return plan;
  if (asked.errors() == 0)
    return column_annealer{asked, weighings, all_words(weighings), true}.run(2 * steps);

  int least = 1;
  while (detail::power_of_3(least) < case_count(asked)) ++least;
  for (int dimension = least; dimension <= least + spare_dimensions; ++dimension) {
    const std::vector<code_basis> codes = good_codes({weighings, dimension, asked.distance()});
    for (const code_basis& code : codes)
      if (auto plan = column_annealer{asked, weighings, code, true}.run(steps / codes.size())) return plan;
    if (codes.empty()) break;
  }
  if (asked.coins > most_coins_kept_apart && asked.pan_limit == 0) return std::nullopt;
  return column_annealer{asked, weighings, all_words(weighings), false}.run(
      std::max(distances_tried / haste / (asked.coins + 4), steps_per_coin));
}

}  // namespace counterfeit::generator
