#include <algorithm>
#include <limits>
#include <numeric>

#include <counterfeit/model/cases.hpp>
#include <counterfeit/problem/obstacle.hpp>
#include <counterfeit/support/random.hpp>

#include "search/digital/columns.hpp"
#include "search/digital/sum_counts.hpp"

namespace counterfeit::generator {
namespace {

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
  sum_counts counts_;
  std::vector<std::uint64_t> partial_sums_;  // the keys of the cases that can take one more fake
};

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
      drawn_.digits[place] = stays_off ? 0 : random.below(most_ + 1);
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

/// The column that adds the fewest collisions, with a random one among equals. Nothing if the pan holds none.
std::optional<column_set::keyed_column> best_column(column_set& set, column_source& source,
                                                    detail::random_numbers& random,
                                                    std::optional<std::uint64_t> shunned) {
  std::optional<column_set::keyed_column> best;
  std::int64_t least = std::numeric_limits<std::int32_t>::max();
  const std::size_t start = random.below(source.size());
  for (std::size_t at = 0, equals = 0; at != source.size() && least != 0; ++at) {
    const column_set::keyed_column& tried = source.at((start + at) % source.size(), random, set.work);
    const std::int64_t cost = tried.key == shunned ? least + 1 : set.cost_of(tried, least);
    if (cost > least) continue;
    equals = cost < least ? 1 : equals + 1;
    least = cost;
    if (random.below(equals) == 0) best = tried;
  }
  return best;
}

/// One run of the search. Each coin takes the best column for it, but now and then it must move, which shakes
/// the run out of a dead end.
struct anneal_run {
  int moves_per_forced_one;
  std::uint64_t seed;
  std::uint64_t most_work;
};

/// Moves a random coin to its best column, or if there is no collision, adds the next coin there.
void move_one_coin(column_set& set, column_source& source, detail::random_numbers& random,
                   const anneal_run& run) {
  std::optional<column_set::keyed_column> taken;
  if (set.collisions != 0)
    taken = set.take_out(random.below(set.columns.size()));
  else
    set.list_partial_sums();
  const bool is_forced = taken && random.below(run.moves_per_forced_one) == 0;
  const auto best = best_column(set, source, random, is_forced ? std::optional{taken->key} : std::nullopt);
  const bool stays =
      taken && (!best || (!is_forced && set.cost_of(*best, INT32_MAX) > set.cost_of(*taken, INT32_MAX)));
  if (stays || best)
    set.add(stays ? *taken : *best);
  else if (!set.columns.empty())
    set.take_out(random.below(set.columns.size()));  // to make room on the pan
}

}  // namespace

std::optional<std::vector<count_column>> first_fitting_columns(const problem& asked, int weighings) {
  detail::random_numbers random{1};
  for (std::uint32_t most = 1;; most = std::min(2 * most + 1, asked.bag_size)) {
    column_set set{asked, weighings};
    column_source source{set, asked, weighings, most};
    for (std::size_t at = 0; at != source.size() && set.columns.size() != asked.coins; ++at) {
      const column_set::keyed_column& tried = source.at(at, random, set.work);
      if (set.cost_of(tried, 0) != 0) continue;
      set.add(tried);
      set.list_partial_sums();
      if (source.is_random()) at = 0;
    }
    if (set.columns.size() == asked.coins && set.collisions == 0) return set.result();
    if (most == asked.bag_size) return std::nullopt;
  }
}

std::optional<std::vector<count_column>> distinct_sum_columns(const problem& asked, int weighings,
                                                              std::uint64_t& work_left) {
  // A calm run suits most problems. These two reach the sizes in docs/mathematics.md.
  constexpr anneal_run runs[] = {{100, 1, 130'000'000}, {30, 10, detail::countless}};
  constexpr std::uint64_t cases_in_cache = 2000;  // past which each look-up is slower
  const std::uint64_t price = std::min<std::uint64_t>(1 + case_count(asked) / cases_in_cache, 4);
  for (const anneal_run& run : runs) {
    detail::random_numbers random{run.seed};
    column_set set{asked, weighings};
    column_source source{set, asked, weighings, asked.bag_size};
    const auto is_done = [&] { return set.columns.size() == asked.coins && set.collisions == 0; };
    while (price * set.work < std::min(work_left, run.most_work) && !is_done())
      move_one_coin(set, source, random, run);
    work_left -= std::min(work_left, price * set.work);
    if (is_done()) return set.result();
  }
  return std::nullopt;
}

}  // namespace counterfeit::generator
