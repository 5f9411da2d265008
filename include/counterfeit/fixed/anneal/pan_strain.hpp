#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/rows.hpp>

namespace counterfeit::detail {

/// How far the pans of each row are from what the scale takes, and what that costs. The reference coin is
/// left off, and makes up for a gap of one. Costs are in 64ths of a halving of a move's odds.
///
/// A row gets dearer for as long as it misfits. So a misfit that no move can mend is passed on to other rows,
/// where one may.
class pan_strain {
public:
  constexpr pan_strain(const row_rules& rules, const load_rows& rows) : most_held_{rules.most_held} {
    if (rules.scale.needs_even_pans()) widest_gap_ = rules.scale.reference ? 1 : 0;
    // Small pans must hold out against all the ways in which a coin could join them.
    if (most_held_ < static_cast<std::int64_t>(rules.row_length / 3)) most_price_ *= 3;
    // One fake gains nothing from a coin more on the scale, which may use up room that is needed later.
    if (rules.cases.width() == 1 && rules.has_right_pan &&
        most_held_ < static_cast<std::int64_t>(rules.row_length / 2))
      rent_ = 400;
    is_free_ = widest_gap_ == INT64_MAX && most_held_ == INT64_MAX;
    for (const load_row& loads : rows) {
      rows_.push_back({pan_sizes::of(loads).after(loads[reference_coin], 0), first_price});
      misfit_ += misfit_of(rows_.end()[-1].sizes);
    }
  }

  /// Whether the scale takes any loads at all.
  [[nodiscard]] constexpr bool is_free() const noexcept { return is_free_; }

  /// Over all the rows: the squares of the gaps, and the coins too many.
  [[nodiscard]] constexpr std::int64_t misfit() const noexcept { return misfit_; }

  /// How much more it would cost to change a load from `own` to `to` than to `from`.
  [[nodiscard]] constexpr std::int64_t cost_between(std::size_t row, std::int32_t own, std::int32_t from,
                                                    std::int32_t to) const noexcept {
    if (is_free_) return 0;
    const strained_row& strained = rows_[row];
    return rent_ * (std::int64_t{to} * to - std::int64_t{from} * from) +
           strained.price *
               (misfit_of(strained.sizes.after(own, to)) - misfit_of(strained.sizes.after(own, from)));
  }

  constexpr void change(std::size_t row, std::int32_t from, std::int32_t to) noexcept {
    pan_sizes& sizes = rows_[row].sizes;
    misfit_ += misfit_of(sizes.after(from, to)) - misfit_of(sizes);
    sizes = sizes.after(from, to);
  }

  /// Makes the rows that misfit dearer, and if it `may_ease`, the others cheaper. At that rate, about four
  /// rows misfit at a time.
  constexpr void press(bool may_ease) {
    misfits_.clear();
    for (std::size_t row = 0; row != rows_.size(); ++row) {
      const bool fits = misfit_of(rows_[row].sizes) == 0;
      const std::int64_t rise = !fits ? static_cast<std::int64_t>(rows_.size() + 3) / 4 : may_ease ? -1 : 0;
      rows_[row].price = std::clamp(rows_[row].price + rise, least_price, most_price_);
      if (!fits) misfits_.push_back(row);
    }
  }

  /// The rows that misfitted at the last `press`.
  [[nodiscard]] constexpr const list<std::size_t>& misfits() const noexcept { return misfits_; }

  /// For a row that fits.
  [[nodiscard]] constexpr std::int32_t reference_load(std::size_t row) const noexcept {
    return widest_gap_ == 1 ? static_cast<std::int32_t>(rows_[row].sizes.right - rows_[row].sizes.left) : 0;
  }

private:
  static constexpr std::int64_t least_price = 144;
  static constexpr std::int64_t first_price = 192;

  struct strained_row {
    pan_sizes sizes;
    std::int64_t price;
  };

  [[nodiscard]] constexpr std::int64_t misfit_of(pan_sizes sizes) const noexcept {
    const auto beyond = [](std::int64_t size, std::int64_t most) { return size > most ? size - most : 0; };
    const std::int64_t gap =
        beyond(sizes.left - sizes.right, widest_gap_) + beyond(sizes.right - sizes.left, widest_gap_);
    return gap * gap + beyond(sizes.left, most_held_) + beyond(sizes.right, most_held_);
  }

  std::int64_t most_price_ = 400;
  std::int64_t rent_ = 0;  // for each coin in a pan
  std::int64_t most_held_;
  std::int64_t widest_gap_ = INT64_MAX;
  bool is_free_ = false;
  list<strained_row> rows_;
  list<std::size_t> misfits_;
  std::int64_t misfit_ = 0;
};

}  // namespace counterfeit::detail
