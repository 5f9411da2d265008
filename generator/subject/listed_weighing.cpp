#include "subject/listed_weighing.hpp"

#include <algorithm>
#include <utility>

#include <counterfeit/fixed/rows.hpp>

namespace counterfeit::generator {

void append(listed_pan& pan, coin_run coins) {
  if (!pan.empty() && pan.back().last + 1 == coins.first && pan.back().last != reference_coin)
    pan.back().last = coins.last;
  else
    pan.push_back(coins);
}

listed_weighing listed_weighing::of(const run_weighing& pans) {
  listed_weighing listed;
  listed.left.reserve(pans.left.runs());
  listed.right.reserve(pans.right.runs());
  pans.left.each_counted_run([&](coin_run run, std::uint32_t count) { listed.add(run, count); });
  pans.right.each_counted_run([&](coin_run run, std::uint32_t /*count*/) { listed.add(run, -1); });
  return listed;
}

void listed_weighing::add(coin_run numbers, std::int64_t load) {
  if (load < 0) append(right, numbers);
  if (load <= 0) return;
  if (!left.empty() && count_in(left.size() - 1) != load)
    left.push_back(numbers);
  else
    append(left, numbers);
  if (load == 1 && counts.empty()) return;
  counts.resize(left.size(), 1);
  counts.back() = static_cast<std::uint32_t>(load);
}

listed_weighing in_order(listed_weighing weighing) {
  std::vector<std::pair<coin_run, std::int64_t>> runs;
  weighing.pans().left.each_counted_run(
      [&](coin_run run, std::uint32_t count) { runs.emplace_back(run, count); });
  for (const coin_run run : weighing.right) runs.emplace_back(run, -1);
  std::ranges::stable_sort(runs, {}, [](const auto& each) { return each.first.first; });
  weighing.left = weighing.right = {};
  weighing.counts = {};
  for (const auto& [numbers, load] : runs) weighing.add(numbers, load);
  return weighing;
}

std::vector<listed_weighing> weighings_of(const detail::load_rows& rows) {
  std::vector<listed_weighing> all;
  for (const detail::load_row& loads : rows) {
    listed_weighing& pans = all.emplace_back();
    for (coin_number coin = reference_coin; coin != loads.size(); ++coin) pans.add(run_of(coin), loads[coin]);
  }
  return all;
}

decision_tree<> as_chain(const std::vector<listed_weighing>& plan) {
  auto chain = decision_tree<>::with_listed_branches();
  for (const listed_weighing& each : plan) chain.add_step(in_order(each).pans());
  detail::link_in_turn(chain);
  return chain;
}

}  // namespace counterfeit::generator
