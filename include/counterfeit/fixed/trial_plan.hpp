#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/rows.hpp>
#include <counterfeit/strategy/search/suspects.hpp>
#include <counterfeit/support/pair_counts.hpp>

namespace counterfeit::detail {

/// Some rows, and how many pairs of cases with different answers they leave together. Changing a load costs
/// only the cases that its coin appears in.
///
/// Two outcomes differ in `distance()` readings if they still differ when any fewer are struck out. So the
/// pairs are counted in a *view* for each way to strike those out, which is just one on a true scale.
class trial_plan {
public:
  std::uint64_t work = 0;

  [[nodiscard]] static constexpr choices views_for(const problem& scale, std::size_t rows) noexcept {
    return {rows, 1, scale.distance() - 1, scale.distance() - 1};
  }

  /// `appearances` are those of each coin, among `rules.all`.
  constexpr trial_plan(const row_rules& rules, const list<slice<const appearance>>& appearances,
                       load_rows rows)
      : rules_{rules}, appearances_{appearances}, rows_{std::move(rows)} {
    for (const load_row& loads : rows_) {
      sizes_.push_back(pan_sizes::of(loads));
      for (const model::open_case each : rules.all)
        sums_.push_back(model::excess_of(rules.cases, each.index, loads.begin()));
    }
    for (const model::open_case each : rules.all) answers_.push_back(rules.cases.answer_of(each.index));
    random_numbers random{0};
    const auto strike_out = [](std::uint64_t struck, std::uint64_t row, int /*variant*/) {
      return struck | std::uint64_t{1} << row;
    };
    views_for(rules.scale, rows_.size()).each(std::uint64_t{0}, strike_out, [&](std::uint64_t struck) {
      add_view(struck, random);
      return true;
    });
    work += sums_.size() * (rules.cases.width() + views_) / 4;
  }

  [[nodiscard]] constexpr const load_rows& rows() const noexcept { return rows_; }
  [[nodiscard]] constexpr pan_sizes sizes_of(std::size_t row) const noexcept { return sizes_[row]; }
  [[nodiscard]] constexpr std::int64_t pairs() const noexcept { return together_.pairs(); }

  /// A coin that is off in some case which looks like another answer; 0 if a few draws show none.
  constexpr std::size_t coin_in_trouble(random_numbers& random) {
    constexpr int most_draws = 30;
    for (int draw = 0; draw != most_draws && pairs() != 0; ++draw, work += price_) {
      const std::size_t at = random.below(keys_.size());
      if (together_.is_paired(spread(keys_[at]), answers_[at % cases_]))
        return rules_.cases.fakes_of(rules_.all[at % cases_].index)[random.below(rules_.cases.width())].coin;
    }
    return 0;
  }

  constexpr void put(std::size_t row, std::size_t coin, std::int32_t load) {
    const std::int32_t before = std::exchange(rows_[row][coin], load);
    if (load == before) return;
    sizes_[row] = sizes_[row].after(before, load);
    std::int64_t* const sums = &sums_[row * cases_];
    for (const appearance each : appearances_[coin]) {
      const std::int64_t was = reading_for(sums[each.place]);
      const auto change = static_cast<std::uint64_t>(
          reading_for(sums[each.place] += std::int64_t{load - before} * each.offset) - was);
      for (std::size_t view = 0; change != 0 && view != views_; ++view) {
        const std::uint64_t factor = factors_[view * rows_.size() + row];
        if (factor == 0) continue;
        std::uint64_t& key = keys_[view * cases_ + each.place];
        count(key, each.place, -1);
        count(key += factor * change, each.place, 1);
      }
    }
    work += 1 + appearances_[coin].size() / 4;
  }

private:
  static constexpr std::size_t keys_in_cache = 20'000;

  [[nodiscard]] constexpr std::int64_t reading_for(std::int64_t sum) const noexcept {
    return sum > widest_ ? widest_ : sum < -widest_ ? -widest_ : sum;
  }

  /// A case's key there is a linear hash of its readings, with a factor of 0 for each row that is struck out.
  constexpr void add_view(std::uint64_t struck, random_numbers& random) {
    const std::uint64_t start = random.next();
    const std::size_t first = factors_.size();
    for (std::size_t row = 0; row != rows_.size(); ++row, struck >>= 1U)
      factors_.push_back((struck & 1U) != 0 ? 0 : random.next());
    for (std::uint32_t place = 0; place != cases_; ++place) {
      std::uint64_t key = start;
      for (std::size_t row = 0; row != rows_.size(); ++row)
        key += factors_[first + row] * static_cast<std::uint64_t>(reading_for(sums_[row * cases_ + place]));
      keys_.push_back(key);
      count(key, place, 1);
    }
  }

  /// For the tables, since the readings may all be even.
  [[nodiscard]] static constexpr std::uint64_t spread(std::uint64_t key) noexcept { return key ^ key >> 32U; }

  /// Counts a case in, or for -1 out.
  constexpr void count(std::uint64_t key, std::uint32_t place, int change) {
    together_.add(spread(key), answers_[place], change);
    work += price_;
  }

  const row_rules& rules_;
  const list<slice<const appearance>>& appearances_;
  load_rows rows_;
  std::size_t cases_ = rules_.all.size();
  std::size_t views_ = static_cast<std::size_t>(views_for(rules_.scale, rows_.size()).count());
  std::size_t key_count_ = views_ * cases_;
  std::int64_t widest_ = shows_tilts(rules_.scale.scale) ? 1 : INT64_MAX;
  bool shares_answers_ = rules_.cases.shares_answers();
  std::uint64_t price_ =
      (shares_answers_ ? 2U : 1U) * (key_count_ > keys_in_cache ? 4U : 1U);  // of a look-up
  list<pan_sizes> sizes_;
  list<std::int64_t> sums_;      // row after row
  list<std::uint32_t> answers_;  // by place
  list<std::uint64_t> factors_;  // view after view
  list<std::uint64_t> keys_;     // likewise
  pair_counts together_{key_count_, key_count_, shares_answers_};
};

}  // namespace counterfeit::detail
