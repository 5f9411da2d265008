#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/model/case_list.hpp>
#include <counterfeit/support/first_seen.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// Cuts the row of coins into groups of which each can be in any of its states, whatever the others are in.
///
/// With the other coins as in the first case, the coins before a cut have some states, and so have those
/// after it. It cuts where the product of the two is the number of cases. That is strong evidence, and no
/// proof.
class independent_groups {
public:
  explicit constexpr independent_groups(const case_list& cases) : cases_{cases} {
    const auto coins = static_cast<std::uint32_t>(cases.problem().coins);
    list<std::uint64_t> ending_at;  // how many cases have their last change at each coin
    list<std::uint64_t> starting_at;
    list<std::int32_t> change;
    ending_at.assign(coins + 2, 0);
    starting_at.assign(coins + 2, 0);
    change.assign(coins + 1, 0);
    for (std::size_t index = 0; index != cases.size(); ++index) {
      changes_.push_back(changes_in(index, change));
      ++ending_at[changes_[index].last];
      ++starting_at[changes_[index].first];
    }
    cuts_.push_back({0, 1});
    std::uint64_t before = ending_at[0];
    std::uint64_t after = cases.size();
    for (std::uint32_t coin = 1; coin < coins; ++coin) {
      before += ending_at[coin];
      after -= starting_at[coin];
      if (before * after == cases.size() && before > cuts_.end()[-1].states && after > 1)
        cuts_.push_back({coin, before});
    }
    cuts_.push_back({coins, cases.size()});
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return cuts_.size() - 1; }
  [[nodiscard]] constexpr std::uint32_t coins_before(std::size_t group) const noexcept {
    return cuts_[group].coin;
  }

  /// Of the groups from `first` up to `end`, together.
  [[nodiscard]] constexpr std::uint64_t states_of(std::size_t first, std::size_t end) const noexcept {
    return cuts_[end].states / cuts_[first].states;
  }

  /// Those groups as a puzzle of their own. Its coins and answers are numbered afresh.
  [[nodiscard]] constexpr case_list cases_of(std::size_t first, std::size_t end) const {
    const std::uint32_t before = cuts_[first].coin;
    const std::uint32_t last = cuts_[end].coin;
    case_list part{cases_.problem().with_coins(last - before)};
    first_seen answers;
    list<coin_offset> fakes;
    for (std::size_t index = 0; index != cases_.size(); ++index) {
      if (changes_[index].first <= before || changes_[index].last > last) continue;
      fakes.clear();
      for (const auto [coin, offset] : cases_.each_fake_of(index))
        if (coin > before && coin <= last) fakes.push_back({coin - before, offset});
      part.add(fakes.begin(), fakes.size(),
               static_cast<std::uint32_t>(answers.number_of(scrambled(cases_.answer_of(index)))));
    }
    return part;
  }

private:
  /// The first and the last coin in which a case differs from the first case.
  struct coin_span {
    std::uint32_t first;
    std::uint32_t last;
  };

  struct cut {
    std::uint32_t coin;    ///< the last before it
    std::uint64_t states;  ///< of those before it
  };

  /// `change` has a 0 for each coin, and is left so.
  [[nodiscard]] constexpr coin_span changes_in(std::size_t index, list<std::int32_t>& change) const noexcept {
    for (const auto [coin, offset] : cases_.each_fake_of(0)) change[coin] -= offset;
    for (const auto [coin, offset] : cases_.each_fake_of(index)) change[coin] += offset;
    coin_span found{static_cast<std::uint32_t>(change.size()), 0};
    for (const std::size_t either : {std::size_t{0}, index})
      for (const coin_offset each : cases_.each_fake_of(either))
        if (std::exchange(change[each.coin], 0) != 0)
          found = {std::min(found.first, each.coin), std::max(found.last, each.coin)};
    return found;
  }

  const case_list& cases_;
  list<coin_span> changes_;  // by case
  list<cut> cuts_;           // with one before the first coin, and one after the last
};

}  // namespace counterfeit::detail
