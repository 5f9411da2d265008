#include <algorithm>
#include <unordered_map>

#include <counterfeit/strategy/search/naming.hpp>
#include <counterfeit/strategy/search/ranked.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

#include "search/digital/proposals.hpp"
#include "search/digital/trees.hpp"
#include "subject/scale_load.hpp"

namespace counterfeit::generator {
namespace {

using detail::finding;

/// The library's ranked search, for one pan: it follows the best 1, 4, 16, ... weighings of each step in one
/// pass after another, and remembers what it has settled. A pass that left nothing out is a proof.
class digital_search {
public:
  std::uint64_t work = 0;

  digital_search(const case_list& cases, const model::open_cases& open)
      : cases_{cases}, open_{open}, namer_{cases}, load_{cases}, readings_{most_readings_on_one_pan(cases)} {
    position start = position::at_start(cases);
    if (!cases.is_of_problem() || !detail::is_untouched(cases, open)) {
      for (kinded_coin& each : start.coins) each.kind = each.coin;
      namer_.join_alike(open, start.coins);
    }
    coins_.assign(start.coins.begin(), start.coins.end());
  }

  struct result {
    finding is;
    int weighings = 0;  ///< of the tree that was found
  };

  result run(int weighings, int pass, std::uint64_t budget) {
    pass_ = pass;
    budget_ = budget;
    return solve(open_, coins_, weighings);
  }

  /// The shortest tree that has been found.
  digital_tree tree() {
    digital_tree built;
    built.root = write_out(built, open_, coins_);
    return built;
  }

private:
  using suspect_list = std::vector<kinded_coin>;

  struct lesson {
    count_column counts;  ///< of the first weighing of the shortest tree found, in the order of the line-up
    int enough = max_weighings + 1;
    int too_few = 0;
    int missed = 0;
    int missed_in_pass = 0;
  };

  /// The key of some open cases, and their suspects in the order that goes with it.
  std::pair<std::uint64_t, suspect_list> lined_up(const model::open_cases& open,
                                                  const suspect_list& candidates) {
    detail::stack<std::uint32_t> coins;
    detail::stack<std::uint32_t> line_up;
    for (const kinded_coin each : candidates) {
      coins.push_back(each.coin);
      kind_of_[each.coin] = each.kind;
    }
    const std::uint64_t key = namer_.name(open, coins, line_up);
    suspect_list suspects;
    for (const std::uint32_t coin : line_up) suspects.push_back({coin, kind_of_[coin]});
    work += 100 + 6 * (open.size() * cases_.width() + candidates.size());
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

  result solve(const model::open_cases& open, const suspect_list& candidates, int weighings) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {finding::found};
    if (weighings < detail::weighings_to_part_leaders(cases_, open)) return {finding::none_exists};
    const auto [key, suspects] = lined_up(open, candidates);
    lesson& known = memory_[key];
    if (known.enough <= weighings) return {finding::found, known.enough};
    if (known.too_few >= weighings) return {finding::none_exists};
    if (work > budget_ || (known.missed >= weighings && known.missed_in_pass >= pass_))
      return {finding::missed};

    const std::size_t width = std::size_t{1} << (2 * pass_);
    const proposals listed = propose({cases_, open, suspects, room_in(weighings - 1)}, width, key + width);
    work += listed.work;
    bool is_refuted = listed.are_all && listed.best_first.size() <= width;
    for (const count_column& counts :
         std::span{listed.best_first}.first(std::min(width, listed.best_first.size()))) {
      if (work > budget_) return {finding::missed};
      const result got = solve_branches(open, suspects, counts, weighings - 1);
      if (got.is == finding::found && got.weighings < known.enough)
        known = {counts, got.weighings, known.too_few};
      if (got.is == finding::found) return got;
      is_refuted = is_refuted && got.is == finding::none_exists;
    }
    if (is_refuted) known.too_few = weighings;
    if (!is_refuted && work <= budget_)
      std::tie(known.missed, known.missed_in_pass) = std::pair{weighings, pass_};
    return {is_refuted ? finding::none_exists : finding::missed};
  }

  /// The largest branch comes first, since it is the most likely to fail.
  result solve_branches(const model::open_cases& open, suspect_list suspects, const count_column& counts,
                        int weighings) {
    std::vector<model::open_cases> branches;
    for (auto& [reading, branch] : load_.put(pan_of(suspects, counts)).split(open)) {
      work += 20 + 2 * branch.size() * cases_.width();
      branches.push_back(std::move(branch));
    }
    std::ranges::stable_sort(branches, std::greater{}, &model::open_cases::size);
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t>
        kinds;  // coins stay alike if they gave as many
    for (std::size_t at = 0; at != counts.size(); ++at)
      suspects[at].kind = kinds.try_emplace({suspects[at].kind, counts[at]}, kinds.size()).first->second;
    int longest = 0;
    for (const model::open_cases& branch : branches) {
      const result got = solve(branch, suspects, weighings);
      if (got.is != finding::found) return got;
      longest = std::max(longest, got.weighings);
    }
    return {finding::found, longest + 1};
  }

  tree_link write_out(digital_tree& built, const model::open_cases& open, const suspect_list& candidates) {
    if (model::standing_of(cases_, open) != model::standing::undecided) return {tree_link::kind::open, 0};
    const auto [key, suspects] = lined_up(open, candidates);
    const tree_link added = built.add(pan_of(suspects, memory_.at(key).counts));
    for (const auto& [reading, branch] : load_.put(built.steps.back().pan).split(open))
      if (const tree_link next = write_out(built, branch, suspects); next.is_step())
        built.steps[added.step()].branches[reading] = next;
    return added;
  }

  const case_list& cases_;
  const model::open_cases& open_;
  suspect_list coins_;
  detail::state_namer namer_;
  scale_load load_;
  std::uint64_t readings_;
  std::unordered_map<std::uint64_t, lesson> memory_;
  std::vector<std::uint32_t> kind_of_ =
      std::vector<std::uint32_t>(static_cast<std::size_t>(cases_.problem().coins) + 1);
  int pass_ = 0;
  std::uint64_t budget_ = 0;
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
  budget += search.work;
  for (int pass = 0;
       pass <= last_pass && at_least < std::min(best, most_weighings + 1) && search.work <= budget;) {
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
