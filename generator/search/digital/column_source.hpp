#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#include <counterfeit/problem/obstacle.hpp>

#include "search/digital/column_set.hpp"

namespace counterfeit::generator {

/// The columns to try for a coin: all that have counts up to `most` if they are few, and else random ones.
class column_source {
public:
  column_source(const column_set& set, const problem& asked, int weighings, std::uint32_t most)
      : set_{set},
        coins_{asked.coins},
        most_{most},
        drawn_{count_column(static_cast<std::size_t>(weighings)), 0} {
    std::uint64_t count = 1;
    for (int place = 0; place != weighings; ++place)
      count = detail::capped_product(count, std::uint64_t{most} + 1);
    if (count > (weighings == 1 ? max_bag_size + 1 : most_listed)) return;
    for (std::uint64_t number = 0; number != count; ++number) {
      count_column digits;
      for (std::uint64_t rest = number; std::ssize(digits) != weighings; rest /= most + 1)
        digits.push_back(static_cast<std::uint32_t>(rest % (most + 1)));
      all_.push_back(set.keyed(std::move(digits)));
    }
    const auto sum_of = [](const column_set::keyed_column& each) {
      return std::accumulate(each.digits.begin(), each.digits.end(), 0U);
    };
    if (asked.most_on_pan() != detail::countless) std::ranges::stable_sort(all_, {}, sum_of);
  }

  [[nodiscard]] bool is_random() const { return all_.empty(); }
  [[nodiscard]] const std::vector<column_set::keyed_column>& all() const { return all_; }
  [[nodiscard]] std::size_t size() const { return all_.empty() ? most_drawn : all_.size(); }

  /// Good until the next call.
  [[nodiscard]] const column_set::keyed_column& at(std::size_t index, detail::random_numbers& random,
                                                   std::uint64_t& work) {
    if (!all_.empty()) return all_[index];
    for (std::size_t place = 0; place != drawn_.digits.size(); ++place) {
      // The coins still to come share the room that is left.
      const std::uint64_t wanted = (coins_ - set_.columns.size()) * most_;
      const bool is_sparse = set_.room_in(place) < wanted / 2;
      const bool stays_off = is_sparse && random.below(wanted / 2) >= set_.room_in(place);
      const std::uint32_t count = stays_off ? 0 : random.below(most_ + 1);
      drawn_.digits[place] = count <= set_.room_in(place) ? count : 0;
    }
    work += 2 * drawn_.digits.size();
    return drawn_ = set_.keyed(std::move(drawn_.digits));
  }

private:
  static constexpr std::uint64_t most_listed = 1U << 14U;
  static constexpr std::size_t most_drawn = 2000;

  const column_set& set_;
  coin_number coins_;
  std::uint32_t most_;
  std::vector<column_set::keyed_column> all_;
  column_set::keyed_column drawn_;
};

}  // namespace counterfeit::generator
