#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/anneal/pan_strain.hpp>
#include <counterfeit/fixed/outcome_code.hpp>

namespace counterfeit::detail {

/// The words of a code, if the columns of a plan must be such. Digit i of a word is the coin's side in row i.
struct code_words {
  slice<const ternary> words{};
  bool is_basis = false;  ///< any sum of them will do
};

/// Draws other columns for a coin, and tells what each would cost the pans.
class trial_column {
public:
  ternary column;         ///< as `collisions` takes it
  std::int64_t cost = 0;  ///< as `pan_strain` counts it
  std::uint64_t work = 0;

  constexpr trial_column(const row_rules& rules, std::size_t rows, const outcome_code& coded,
                         pan_strain& strain, code_words code)
      : rules_{rules},
        coded_{coded},
        strain_{strain},
        code_{code},
        columns_{rules.columns_of(rows)},
        own_(rows),
        tried_(rows) {}

  /// How many draws give a coin a fair chance.
  [[nodiscard]] constexpr std::uint64_t draws() const noexcept { return tries_all() ? columns_ : 500; }

  /// The pans have the coin's loads times `sign`.
  constexpr void start(const load_rows& rows, std::size_t coin, std::int32_t sign, ternary own,
                       random_numbers& random) {
    for (std::size_t row = 0; row != rows.size(); ++row) own_[row] = tried_[row] = rows[row][coin];
    sign_ = sign;
    column = own;
    take_as_own();
    for (std::size_t row = 0; tries_all() && row != rows.size(); ++row)
      set(row, rules_.least_load + random.below(rules_.most_load - rules_.least_load + 1));
  }

  constexpr void draw(random_numbers& random) {
    if (tries_all()) return count_on();
    for (; changed_ != 0; changed_ &= changed_ - 1) {
      const auto row = static_cast<std::size_t>(std::countr_zero(changed_));
      tried_[row] = own_[row];
    }
    column = own_column_;
    cost = 0;
    code_.words.size() == 0 ? draw_near(random) : draw_from_code(random);
  }

  [[nodiscard]] constexpr bool is_own() const noexcept { return column == own_column_; }

  /// Gives the coin the column that was drawn.
  constexpr void keep(load_rows& rows, std::size_t coin) {
    for (std::size_t row = 0; row != rows.size(); ++row) {
      if (tried_[row] != own_[row]) strain_.change(row, sign_ * own_[row], sign_ * tried_[row]);
      rows[row][coin] = own_[row] = tried_[row];
    }
    take_as_own();
  }

private:
  [[nodiscard]] constexpr bool tries_all() const noexcept {
    constexpr std::uint64_t few_columns = 2200;
    return columns_ <= few_columns && code_.words.size() == 0;
  }

  constexpr void take_as_own() {
    own_column_ = column;
    cost = 0;
    changed_ = 0;
    on_scale_.clear();
    for (std::size_t row = 0; row != own_.size(); ++row)
      if (own_[row] != 0) on_scale_.push_back(row);
    work += own_.size();
  }

  constexpr void set(std::size_t row, std::int32_t load) noexcept {
    column = coded_.with(coded_.with(column, row, tried_[row], -1), row, load);
    cost += strain_.cost_between(row, sign_ * own_[row], sign_ * tried_[row], sign_ * load);
    tried_[row] = load;
    changed_ |= std::uint64_t{1} << row;
    work += 2;
  }

  /// To the next of all the columns, as an odometer does.
  constexpr void count_on() noexcept {
    std::size_t row = 0;
    for (; row != tried_.size() && tried_[row] == rules_.most_load; ++row) set(row, rules_.least_load);
    if (row != tried_.size()) set(row, tried_[row] + 1);
  }

  /// Up to five loads change. The first is often in a row that misfits. Some of the others are in rows that
  /// have the coin, so that a sparse column stays sparse.
  constexpr void draw_near(random_numbers& random) {
    const auto is_drawn_from = [&](const list<std::size_t>& rows, int odds) {
      return rows.size() != 0 && random.below(odds) == 0;
    };
    for (int count = 1 + random.below(5); count != 0; --count, work += 4) {
      const std::size_t row = changed_ == 0 && is_drawn_from(strain_.misfits(), 2)
                                  ? strain_.misfits()[random.below(strain_.misfits().size())]
                              : is_drawn_from(on_scale_, 4) ? on_scale_[random.below(on_scale_.size())]
                                                            : random.below(own_.size());
      set(row, rules_.other_load_than(own_[row], random));
    }
  }

  constexpr void draw_from_code(random_numbers& random) {
    const auto any_word = [&] { return code_.words.begin()[random.below(code_.words.size())]; };
    ternary word = code_.is_basis ? -column : any_word();
    if (code_.is_basis && random.below(4) != 0) {
      word = column;
      for (int terms = 1 + std::countr_zero(random.next()); terms != 0; --terms) {
        const ternary term = any_word();
        word = word + term * random.nonzero_digit();
      }
    }
    for (std::uint64_t rest = (word - column).support(); rest != 0; rest &= rest - 1) {
      const int row = std::countr_zero(rest);
      set(static_cast<std::size_t>(row), load_at(word, row));
    }
    work += 6;
  }

  const row_rules& rules_;
  const outcome_code& coded_;
  pan_strain& strain_;
  code_words code_;
  std::uint64_t columns_;  // that there are
  std::int32_t sign_ = 1;
  list<std::int32_t> own_;  // by row
  list<std::int32_t> tried_;
  ternary own_column_;
  std::uint64_t changed_ = 0;   // a bit for each row in which those two may differ
  list<std::size_t> on_scale_;  // the rows that have the coin
};

}  // namespace counterfeit::detail
