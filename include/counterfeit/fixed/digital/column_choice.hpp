#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/outcome_code.hpp>
#include <counterfeit/fixed/outcome_index.hpp>
#include <counterfeit/strategy/search/finding.hpp>

namespace counterfeit::detail {

/// The search that tries every plan of a few weighings for a problem on one pan, however many rows there are.
/// It gives one coin after another a column. Any matrix can be put in an order in which both its columns and
/// its rows fall, as words do in a dictionary, so it tries only those.
class column_choice {
public:
  /// Its coins must be interchangeable, and each must need a column of its own.
  [[nodiscard]] static constexpr bool serves(const row_rules& rules, std::size_t weighings) noexcept {
    constexpr std::uint64_t most_columns = 1U << 14U;
    return rules.cases.is_of_problem() && !rules.has_right_pan && !rules.scale.has_display() &&
           weighings != 0 && rules.columns_of(weighings) <= most_columns;
  }

  constexpr column_choice(const row_rules& rules, std::size_t weighings)
      : rules_{rules}, weighings_{weighings}, by_last_coin_(rules.row_length), keys_(rules.row_length) {
    for (std::uint32_t place = 0; place != rules.all.size(); ++place) {
      coin_offset last{0, 0};
      for (const coin_offset fake : rules.cases.each_fake_of(rules.all[place].index))
        if (fake.coin > last.coin) last = fake;
      by_last_coin_[last.coin].push_back(
          {place, rules.answer_at(place), static_cast<std::uint64_t>(last.offset), 0});
    }
    rows_.assign(weighings, rules.empty_row());
    held_.assign(weighings, 0);
    column next{list<std::int32_t>(weighings), 0, 0};
    list_columns(next, 0, outcome_code{rules, weighings});
  }

  constexpr finding run(std::uint64_t budget) {
    budget_ = budget;
    enter(0, 0);
    list<const column*> all;
    for (const column& each : columns_) all.push_back(&each);
    if (complete(1, {all.begin(), all.end()}, ~std::uint64_t{0})) return finding::found;
    return work_ > budget ? finding::missed : finding::none_exists;
  }

  /// The plan that was found, less any row that is empty.
  [[nodiscard]] constexpr load_rows rows() const { return without_empty(rows_); }

private:
  struct column {
    list<std::int32_t> counts;
    std::uint64_t key;  ///< that of a case is the sum of its fakes'
    std::int64_t coins;
  };

  /// A case, among those whose last fake is the same coin.
  struct late_case {
    std::uint32_t place;
    std::uint32_t answer;
    std::uint64_t offset;  ///< of that coin
    std::uint64_t rest;    ///< the key of its other fakes
  };

  /// In falling order.
  constexpr void list_columns(column& next, std::size_t row, const outcome_code& code) {
    if (row == weighings_) return columns_.push_back(next);
    const std::uint64_t key = next.key;
    const std::int64_t coins = next.coins;
    for (std::int32_t count = rules_.most_load; count >= 0; --count) {
      next.counts[row] = count;
      next.key = key + outcome_code::key_of(code.with({}, row, count));
      next.coins = coins + count;
      list_columns(next, row + 1, code);
    }
  }

  /// Gives the coins from this one on columns from `later`. Bit i of `tied` says that rows i and i + 1 are
  /// the same so far.
  constexpr bool complete(std::size_t coin, slice<const column* const> later, std::uint64_t tied) {
    if (coin == rules_.row_length) return true;
    const std::size_t lacking = rules_.row_length - coin;
    const list<const column*> fitting = those_that_fit(coin, later);
    if (!may_be_held(fitting, lacking)) return false;
    for (std::size_t at = 0; at + lacking <= fitting.size() && work_ <= budget_; ++at) {
      const column& next = *fitting[at];
      std::uint64_t still_tied = tied;
      if (!keeps_order(next, still_tied)) continue;
      const std::size_t entered = enter(coin, next.key);
      put(coin, next, 1);
      if (entered == by_last_coin_[coin].size() &&
          complete(coin + 1, {fitting.begin() + at + 1, fitting.end()}, still_tied))
        return true;
      put(coin, next, -1);
      leave(coin, entered);
    }
    return false;
  }

  /// The columns that the pan has room for, and that make no collision with the earlier coins' cases.
  constexpr list<const column*> those_that_fit(std::size_t coin, slice<const column* const> columns) {
    for (late_case& each : by_last_coin_[coin]) {
      each.rest = 0;
      for (const auto [other, offset] : rules_.cases.each_fake_of(rules_.all[each.place].index))
        if (other != coin) each.rest += keys_[other] * static_cast<std::uint64_t>(offset);
    }
    work_ += 20 + 2 * by_last_coin_[coin].size() + columns.size();
    list<const column*> fitting;
    for (const column* const each : columns) {
      std::size_t row = 0;
      while (row != weighings_ && held_[row] + each->counts[row] <= rules_.most_held) ++row;
      if (row == weighings_ && work_ <= budget_ && !collides(coin, each->key)) fitting.push_back(each);
    }
    return fitting;
  }

  constexpr bool collides(std::size_t coin, std::uint64_t key) noexcept {
    const late_case* each = by_last_coin_[coin].begin();
    const late_case* const end = by_last_coin_[coin].end();
    while (each != end && index_.rivals(each->rest + each->offset * key, each->answer) == 0) ++each;
    work_ += static_cast<std::uint64_t>(each - by_last_coin_[coin].begin());
    return each != end;
  }

  /// Puts a coin's cases into the index up to the first that collides, and returns how many those are.
  constexpr std::size_t enter(std::size_t coin, std::uint64_t key) {
    std::size_t entered = 0;
    for (const late_case& each : by_last_coin_[coin]) {
      const std::uint64_t own = each.rest + each.offset * key;
      if (index_.rivals(own, each.answer) != 0) break;
      index_.insert(each.place, own, each.answer);
      ++entered;
    }
    work_ += 2 + 2 * entered;
    return entered;
  }

  constexpr void leave(std::size_t coin, std::size_t entered) noexcept {
    while (entered != 0) index_.erase(by_last_coin_[coin][--entered].place);
  }

  /// Or for -1 `times`, takes it off again.
  constexpr void put(std::size_t coin, const column& own, std::int32_t times) noexcept {
    keys_[coin] = own.key;
    for (std::size_t row = 0; row != weighings_; ++row) {
      rows_[row][coin] += times * own.counts[row];
      held_[row] += times * own.counts[row];
    }
  }

  [[nodiscard]] constexpr bool keeps_order(const column& added, std::uint64_t& tied) const noexcept {
    for (std::size_t row = 0; row + 1 != weighings_; ++row) {
      if ((tied >> row & 1U) != 0 && added.counts[row] < added.counts[row + 1]) return false;
      if (added.counts[row] != added.counts[row + 1]) tied &= ~(std::uint64_t{1} << row);
    }
    return true;
  }

  /// Whether the weighings together have room for the lightest of these columns that would do.
  constexpr bool may_be_held(const list<const column*>& columns, std::size_t lacking) {
    if (columns.size() < lacking) return false;
    if (rules_.most_held > INT32_MAX) return true;
    list<std::int64_t> coins;
    for (const column* const each : columns) coins.push_back(each->coins);
    std::nth_element(coins.begin(), coins.begin() + lacking - 1, coins.end());
    work_ += 2 * columns.size();
    std::int64_t room = 0;
    for (const std::int64_t held : held_) room += rules_.most_held - held;
    for (std::size_t at = 0; at != lacking; ++at) room -= coins[at];
    return room >= 0;
  }

  const row_rules& rules_;
  std::size_t weighings_;
  list<list<late_case>> by_last_coin_;
  list<column> columns_;
  list<std::uint64_t> keys_;  // by coin
  load_rows rows_;
  list<std::int64_t> held_;  // by row
  outcome_index index_{rules_.all.size()};
  std::uint64_t work_ = 0;
  std::uint64_t budget_ = 0;
};

}  // namespace counterfeit::detail
