#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <utility>

#include <counterfeit/puzzle/pattern.hpp>
#include <counterfeit/support/choices.hpp>
#include <counterfeit/support/row_set.hpp>

namespace counterfeit::detail {

/// In how many orders some sorted weights can stand; anything past `most` if that is more.
[[nodiscard]] constexpr std::uint64_t orders_of(std::span<const std::int32_t> sorted, std::uint64_t most) {
  std::uint64_t orders = 1;
  for (std::size_t at = 1, alike = 1; at < sorted.size() && orders <= most; ++at) {
    alike = sorted[at] == sorted[at - 1] ? alike + 1 : 1;
    orders = orders * (at + 1) / alike;
  }
  return orders;
}

/// The cases that a pattern matches. They are counted when this is made, and listed only by `each`.
///
/// A group is one coin, or those in one pair of braces. It has some *handfuls* of weights, one for each way
/// to make its choices if order is ignored, and takes each handful in every order.
class matches {
public:
  /// Gives up once there are more than `most`.
  constexpr matches(const pattern& written, std::uint64_t most) : most_{most} {
    row_.resize(written.coins());
    for (std::size_t coin = 0; coin != written.coins(); ++coin) {
      row_[coin] = written.choices_of(coin)[0];
      count_ = capped_product(count_, written.choices_of(coin).size());
    }
    if (count_ > most) return;  // even without any change of order
    count_ = 1;
    for (std::size_t first = 0, end = 0; first != written.coins() && count_ <= most; first = end) {
      end = written.end_of_group(first);
      if (end - first > 1 || written.choices_of(first).size() > 1) add_group(written, first, end);
    }
  }

  /// Anything past `most` stands for too many.
  [[nodiscard]] constexpr std::uint64_t count() const noexcept { return count_; }

  /// Calls `visit(weights)` for each case. The count must be within its limit.
  constexpr void each(auto visit) {
    for (group& each : groups_) load(each, 0);
    do visit(std::span<const std::int32_t>{row_.begin(), row_.size()});
    while (advance());
  }

private:
  struct group {
    std::size_t first_coin = 0;
    row_set<std::int32_t> handfuls;  ///< each with its heaviest weight first
    std::size_t loaded = 0;
  };

  constexpr void add_group(const pattern& written, std::size_t first, std::size_t end) {
    group added{first, {}, 0};
    std::uint64_t choices = 1;
    for (std::size_t coin = first; coin != end; ++coin) choices *= written.choices_of(coin).size();
    std::uint64_t orders = 0;
    list<std::int32_t> handful;
    for (std::uint64_t choice = 0; choice != choices && orders <= most_; ++choice) {
      handful.clear();
      for (std::uint64_t coin = first, rest = choice; coin != end; ++coin) {
        const std::span<const std::int32_t> weights = written.choices_of(static_cast<std::size_t>(coin));
        handful.push_back(weights[static_cast<std::size_t>(rest % weights.size())]);
        rest /= weights.size();
      }
      std::sort(handful.begin(), handful.end(), std::greater{});
      if (added.handfuls.add_if_new(handful)) orders += orders_of(handful, most_);
    }
    count_ = capped_product(count_, orders);
    groups_.push_back(std::move(added));
  }

  constexpr void load(group& each, std::size_t handful) {
    each.loaded = handful;
    std::copy(each.handfuls[handful].begin(), each.handfuls[handful].end(), &row_[each.first_coin]);
  }

  /// Moves on as an odometer does, and returns false after the last case.
  constexpr bool advance() {
    for (std::size_t at = groups_.size(); at-- > 0;) {
      group& each = groups_[at];
      std::int32_t* const weights = &row_[each.first_coin];
      if (std::prev_permutation(weights, weights + each.handfuls[0].size())) return true;
      load(each, (each.loaded + 1) % each.handfuls.size());
      if (each.loaded != 0) return true;
    }
    return false;
  }

  std::uint64_t most_;
  std::uint64_t count_ = 1;
  list<group> groups_;
  list<std::int32_t> row_;
};

}  // namespace counterfeit::detail
