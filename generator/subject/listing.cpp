#include "subject/listing.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

#include "base/ascii.hpp"
#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

/// Puts coin2 before coin10.
auto natural_key(const std::string& name) {
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  return std::tuple{lowered(name.substr(0, stem)), name.size() - stem, name.substr(stem)};
}

std::multiset<std::string> names_in(const listed_pan& pan, const coin_names& names) {
  std::multiset<std::string> all;
  for (const coin_run run : pan)
    for (coin_number coin = run.first; coin <= run.last; ++coin) all.insert(names[coin]);
  return all;
}

}  // namespace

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

bool same_plan(const listing& one, const listing& other) {
  const auto same_weighing = [&](const listed_weighing& a, const listed_weighing& b) {
    return names_in(a.left, one.names) == names_in(b.left, other.names) &&
           names_in(a.right, one.names) == names_in(b.right, other.names);
  };
  return one.coins == other.coins && std::ranges::equal(one.weighings, other.weighings, same_weighing);
}

std::string passed_words(const passed_text& passed) {
  if (passed.taken_for == "title") return fmt::format("line {} was taken for a title", passed.line);
  if (passed.taken_for == "key") return "a key was passed over";
  if (passed.taken_for == "column")
    return fmt::format("a column under line {} was taken for notes", passed.line);
  return fmt::format("part of line {} was taken for a {}", passed.line, passed.taken_for);
}

void adopt_names(listing& read, std::vector<std::string> names) {
  std::vector<std::pair<decltype(natural_key({})), std::size_t>> order;
  order.reserve(names.size());
  for (const std::string& name : names) order.emplace_back(natural_key(name), order.size());
  std::sort(order.begin(), order.end());

  std::vector<std::string> sorted;
  std::vector<std::uint32_t> renumbered(names.size() + 1, reference_coin);
  for (const auto& [key, index] : order) {
    sorted.push_back(std::move(names[index]));
    renumbered[index + 1] = static_cast<std::uint32_t>(sorted.size());
  }
  for (listed_weighing& weighing : read.weighings)
    for (listed_pan* pan : {&weighing.left, &weighing.right})
      for (coin_run& run : *pan) run.first = run.last = renumbered[run.first];
  read.coins = sorted.size();
  read.names = coin_names{std::move(sorted)};
}

}  // namespace counterfeit::generator
