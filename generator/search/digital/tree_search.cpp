#include <algorithm>
#include <map>

#include <counterfeit/strategy/search/ranked_search.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

#include "search/digital/proposals.hpp"
#include "search/digital/trees.hpp"
#include "subject/scale_load.hpp"

namespace counterfeit::generator {
namespace {

using detail::finding;
using detail::search_result;

/// The library's `ranked_search`, for one pan. It has the same passes, keys and memory. Only the weighings
/// differ: they are counts and not sides, and have any number of branches.
class digital_search {
public:
  digital_search(const case_list& cases, const model::open_cases& open)
      : cases_{cases}, open_{open}, keys_{cases}, load_{cases}, readings_{most_readings_on_one_pan(cases)} {
    position start = position::at_start(cases);
    if (!cases.is_of_problem() || !detail::is_untouched(cases, open)) {
      for (kinded_coin& each : start.coins) each.kind = each.coin;
      keys_.join_alike(open, start.coins);
    }
    coins_.assign(start.coins.begin(), start.coins.end());
  }

  search_result run(int weighings, int pass, std::uint64_t budget) {
    pass_ = pass;
    budget_ = budget;
    return solve(open_, coins_, weighings);
  }

  [[nodiscard]] std::uint64_t work() const { return work_; }

  /// The shortest tree that has been found.
  digital_tree tree() {
    digital_tree built;
    built.root = write_out(built, open_, coins_);
    return built;
  }

private:
  using suspect_list = std::vector<kinded_coin>;

  /// The key of some open cases, and their suspects in the order that goes with it.
  std::pair<std::uint64_t, suspect_list> keyed(const model::open_cases& open,
                                               const suspect_list& candidates) {
    detail::stack<std::uint32_t> coins;
    detail::stack<std::uint32_t> key_order;
    for (const kinded_coin each : candidates) {
      coins.push_back(each.coin);
      kind_of_[each.coin] = each.kind;
    }
    const std::uint64_t key = keys_.key_of(open, coins, key_order);
    suspect_list suspects;
    for (const std::uint32_t coin : key_order) suspects.push_back({coin, kind_of_[coin]});
    work_ += 100 + 6 * (open.size() * cases_.width() + candidates.size());
    return {key, std::move(suspects)};
  }

  static listed_weighing pan_of(const suspect_list& suspects, const count_column& counts) {
    listed_weighing pan;
    for (std::size_t at = 0; at != counts.size(); ++at)
      add_to_pan(pan, {suspects[at].coin, suspects[at].coin}, counts[at]);
    return with_pan_in_order(std::move(pan));
  }

  /// How many answers so many weighings can tell apart at most.
  [[nodiscard]] std::uint64_t room_in(int weighings) const {
    std::uint64_t room = 1;
    for (int more = 0; more != weighings && room != detail::countless; ++more)
      room = detail::capped_product(room, readings_);
    return cases_.problem().errors() == 0 ? room : detail::countless;
  }

  search_result solve(const model::open_cases& open, const suspect_list& candidates, int weighings) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {finding::found};
    if (weighings < detail::weighings_to_part_two_answers(cases_, open)) return {finding::none_exists};
    const auto [key, suspects] = keyed(open, candidates);
    if (const auto& known = memory_[key]; known.knows(weighings, pass_) || work_ > budget_)
      return known.recall(weighings);

    const std::size_t width = detail::followed_in_pass(pass_);
    const proposals listed = propose({cases_, open, suspects, room_in(weighings - 1)}, width, key + width);
    work_ += listed.work;
    bool is_exhaustive = listed.are_all && listed.best_first.size() <= width;
    for (const count_column& counts :
         std::span{listed.best_first}.first(std::min(width, listed.best_first.size()))) {
      if (work_ > budget_) return {finding::missed};
      const search_result got = solve_branches(open, suspects, counts, weighings - 1);
      if (got.is == finding::found && got.weighings < memory_[key].shortest())
        memory_[key].note_tree(got.weighings, counts);
      if (got.is == finding::found) return got;
      is_exhaustive = is_exhaustive && got.is == finding::none_exists;
    }
    if (is_exhaustive)
      memory_[key].note_too_few(weighings);
    else if (work_ <= budget_)
      memory_[key].note_miss(weighings, pass_);
    return {is_exhaustive ? finding::none_exists : finding::missed};
  }

  /// The largest branch comes first, since it is the most likely to fail.
  search_result solve_branches(const model::open_cases& open, suspect_list suspects,
                               const count_column& counts, int weighings) {
    std::vector<model::open_cases> branches;
    for (auto& [reading, branch] : load_.put(pan_of(suspects, counts)).split(open)) {
      work_ += 20 + 2 * branch.size() * cases_.width();
      branches.push_back(std::move(branch));
    }
    std::ranges::stable_sort(branches, std::greater{}, &model::open_cases::size);
    // Coins stay of one kind if they gave as many.
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> kinds;
    for (std::size_t at = 0; at != counts.size(); ++at)
      suspects[at].kind = kinds.try_emplace({suspects[at].kind, counts[at]}, kinds.size()).first->second;
    int longest = 0;
    for (const model::open_cases& branch : branches) {
      const search_result got = solve(branch, suspects, weighings);
      if (got.is != finding::found) return got;
      longest = std::max(longest, got.weighings);
    }
    return {finding::found, longest + 1};
  }

  tree_link write_out(digital_tree& built, const model::open_cases& open, const suspect_list& candidates) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {tree_link::kind::open, 0};
    const auto [key, suspects] = keyed(open, candidates);
    const tree_link added = built.add(pan_of(suspects, memory_[key].first_weighing()));
    for (const auto& [reading, branch] : load_.put(built.steps.back().pan).split(open))
      if (const tree_link next = write_out(built, branch, suspects); next.is_step())
        built.steps[added.step()].branches[reading] = next;
    return added;
  }

  const case_list& cases_;
  const model::open_cases& open_;
  suspect_list coins_;
  detail::position_keys keys_;
  scale_load load_;
  std::uint64_t readings_;
  detail::search_memory<count_column> memory_;  // each weighing in the order of its position's key
  std::vector<std::uint32_t> kind_of_ =
      std::vector<std::uint32_t>(static_cast<std::size_t>(cases_.problem().coins) + 1);
  int pass_ = 0;
  std::uint64_t budget_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

digital_tree_attempt search_digital_tree(const case_list& cases, const model::open_cases& open, int at_least,
                                         int most_weighings, std::uint64_t budget) {
  constexpr int last_pass = 8;
  digital_search search{cases, open};
  // The first pass takes the best weighing at each step, so with all the weighings allowed it never goes
  // back.
  const auto first = search.run(max_weighings, 0, detail::countless);
  int best = first.is == finding::found ? first.weighings : max_weighings + 1;
  budget += search.work();
  for (int pass = 0;
       pass <= last_pass && at_least < std::min(best, most_weighings + 1) && search.work() <= budget;) {
    const int target = std::min(best - 1, most_weighings);
    const auto [found, weighings] = search.run(target, pass, budget);
    if (found == finding::found) best = weighings;
    if (found == finding::none_exists) at_least = target + 1;
    if (found == finding::missed) ++pass;
  }
  if (best > most_weighings) return {std::nullopt, at_least};
  return {search.tree(), at_least};
}

}  // namespace counterfeit::generator
