#include "subject/listed_weighing.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace counterfeit::generator {

coin_number count_of(const listed_pan& pan) {
  return std::accumulate(pan.begin(), pan.end(), coin_number{0},
                         [](coin_number sum, coin_run run) { return sum + run.last - run.first + 1; });
}

void append(listed_pan& pan, std::uint32_t coin) {
  if (!pan.empty() && pan.back().last + 1 == coin && pan.back().last != reference_coin)
    pan.back().last = coin;
  else
    pan.push_back({coin, coin});
}

listed_pan in_order(listed_pan pan) {
  std::ranges::sort(pan, {}, &coin_run::first);
  listed_pan joined;
  for (const coin_run run : pan) {
    append(joined, run.first);
    joined.back().last = run.last;
  }
  return joined;
}

std::int64_t load_of(const listed_weighing& weighing, coin_number coin) {
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    if (coin >= weighing.left[run].first && coin <= weighing.left[run].last) return weighing.count_in(run);
  return as_range(weighing.right).contains(coin) ? -1 : 0;
}

coin_number coins_on_pan(const listed_weighing& weighing) {
  coin_number coins = 0;
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    coins += coin_number{weighing.count_in(run)} * (weighing.left[run].last - weighing.left[run].first + 1);
  return coins;
}

void add_to_pan(listed_weighing& weighing, coin_run numbers, std::uint32_t count) {
  listed_pan& pan = weighing.left;
  if (count == 0) return;
  if (!pan.empty() && pan.back().last + 1 == numbers.first && weighing.count_in(pan.size() - 1) == count) {
    pan.back().last = numbers.last;
    return;
  }
  pan.push_back(numbers);
  if (count == 1 && weighing.counts.empty()) return;
  weighing.counts.resize(pan.size(), 1);
  weighing.counts.back() = count;
}

listed_weighing with_pan_in_order(listed_weighing weighing) {
  std::vector<std::pair<coin_run, std::uint32_t>> runs;
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    runs.emplace_back(weighing.left[run], weighing.count_in(run));
  std::ranges::stable_sort(runs, {}, [](const auto& each) { return each.first.first; });
  weighing.left.clear();
  weighing.counts.clear();
  for (const auto& [numbers, count] : runs) add_to_pan(weighing, numbers, count);
  return weighing;
}

bool is_even(const listed_weighing& weighing) { return count_of(weighing.left) == count_of(weighing.right); }

}  // namespace counterfeit::generator
