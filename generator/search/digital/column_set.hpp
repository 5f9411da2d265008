#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <counterfeit/model/cases.hpp>
#include <counterfeit/support/random.hpp>
#include <counterfeit/support/sum_counts.hpp>

#include "search/digital/columns.hpp"

namespace counterfeit::generator {

/// Some coins with their columns, and how many pairs of their cases have the same sums.
///
/// A column is known by its *key*, a linear hash, so that the key of a case is the sum of its fakes' keys.
class column_set {
public:
  struct keyed_column {
    count_column digits;
    std::uint64_t key;
  };

  std::vector<keyed_column> columns;
  std::int64_t collisions = 0;
  std::uint64_t work = 0;

  column_set(const problem& asked, int weighings)
      : asked_{asked},
        loads_(static_cast<std::size_t>(weighings)),
        counts_{static_cast<std::size_t>(case_count(asked))} {
    detail::random_numbers random{0};
    for (std::size_t place = 0; place != loads_.size(); ++place) factors_.push_back(random.next());
    if (!asked.exactly) counts_.add(0, 1);
    list_partial_sums();
  }

  [[nodiscard]] keyed_column keyed(count_column digits) const {
    std::uint64_t key = 0;
    for (std::size_t place = 0; place != digits.size(); ++place) key += digits[place] * factors_[place];
    return {std::move(digits), key};
  }

  /// How many more coins a weighing can take.
  [[nodiscard]] std::uint64_t room_in(std::size_t place) const {
    return asked_.most_on_pan() - loads_[place];
  }

  /// The collisions that one more coin with this column would add; or anything past `most`, if it is more or
  /// the pan cannot hold it.
  [[nodiscard]] std::int64_t cost_of(const keyed_column& added, std::int64_t most) {
    ++work;
    for (std::size_t place = 0; asked_.most_on_pan() != detail::countless && place != loads_.size(); ++place)
      if (added.digits[place] > room_in(place)) return most + 1;
    std::int64_t cost = 0;
    for (auto sum = partial_sums_.begin(); sum != partial_sums_.end() && cost <= most; ++sum, ++work)
      cost += counts_.at(*sum + added.key);
    if (cost > most || asked_.knows_direction()) return cost;
    cost = count_cases_with(added.key, 1);  // its heavy cases may also meet its own light ones
    count_cases_with(added.key, -1);
    return cost;
  }

  void add(const keyed_column& added) {
    collisions += count_cases_with(added.key, 1);
    for (std::size_t place = 0; place != loads_.size(); ++place) loads_[place] += added.digits[place];
    columns.push_back(added);
  }

  /// After `add`, this must come before the next `cost_of` or `add`.
  void list_partial_sums() {
    const int variants = asked_.knows_direction() ? 1 : 2;
    const detail::choices others{columns.size(), variants, std::max(asked_.fewest_fakes() - 1, 0),
                                 asked_.fakes - 1};
    partial_sums_.clear();
    others.each(
        std::uint64_t{0},
        [&](std::uint64_t sum, std::uint64_t coin, int variant) {
          const std::uint64_t key = columns[static_cast<std::size_t>(coin)].key;
          return variant == 0 ? sum + key : sum - key;
        },
        [&](std::uint64_t sum) {
          partial_sums_.push_back(sum);
          return true;
        });
    work += partial_sums_.size();
  }

  keyed_column take_out(std::size_t coin) {
    std::swap(columns[coin], columns.back());
    keyed_column taken = std::move(columns.back());
    columns.pop_back();
    list_partial_sums();
    collisions -= count_cases_with(taken.key, -1);
    for (std::size_t place = 0; place != loads_.size(); ++place) loads_[place] -= taken.digits[place];
    return taken;
  }

  [[nodiscard]] std::vector<count_column> result() const {
    std::vector<count_column> all;
    for (const keyed_column& each : columns) all.push_back(each.digits);
    std::ranges::sort(all);
    return all;
  }

private:
  /// Adds or removes the cases of one more coin, and returns the collisions that they make.
  std::int64_t count_cases_with(std::uint64_t key, int change) {
    std::int64_t pairs = 0;
    for (const std::uint64_t sum : partial_sums_) {
      pairs += counts_.add(sum + key, change) + std::min(change, 0);
      if (!asked_.knows_direction()) pairs += counts_.add(sum - key, change) + std::min(change, 0);
    }
    work += 3 * partial_sums_.size();
    return pairs;
  }

  problem asked_;
  std::vector<std::uint64_t> factors_;
  std::vector<std::uint64_t> loads_;
  detail::sum_counts counts_;
  std::vector<std::uint64_t> partial_sums_;  // the keys of the cases that can take one more fake
};

}  // namespace counterfeit::generator
