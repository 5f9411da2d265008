#include "subject/listing.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "base/ascii.hpp"
#include "base/failure.hpp"

namespace counterfeit::generator {
namespace {

/// Puts coin2 before coin10.
auto natural_key(const std::string& name) {
  const std::size_t stem = stem_of(name).size();
  return std::tuple{lowered(name.substr(0, stem)), name.size() - stem, name.substr(stem)};
}

std::multiset<std::string> names_in(const listed_pan& pan, const coin_names& names) {
  std::multiset<std::string> all;
  for (const coin_run run : pan)
    for (coin_number coin = run.first; coin <= run.last; ++coin) all.insert(names[coin]);
  return all;
}

}  // namespace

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
