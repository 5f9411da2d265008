#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/budgets.hpp>
#include <counterfeit/strategy/search/ranked_search.hpp>
#include <counterfeit/strategy/search/volume_search.hpp>
#include <counterfeit/strategy/too_few.hpp>
#include <counterfeit/strategy/tree_copy.hpp>

namespace counterfeit {

/// What a search for a tree came to.
struct tree_attempt {
  counterfeit::obstacle obstacle = counterfeit::obstacle::none;
  decision_tree<> tree;  ///< verified, and with its answers, if there is no obstacle
  int weighings = 0;
  int at_least = 0;  ///< it is proven that no tree has fewer weighings
};

namespace detail {

/// Decides which search tries for which length of tree.
///
/// Most problems meet their counting bound, so the bound gets the first try. After that it gets some tree,
/// and takes one weighing after another off it, so that only the last try fails.
template <class Helper, proposer Source = side_proposer>
class shortening {
public:
  constexpr shortening(const case_list& cases, const position& start, int most_weighings, Helper& helper)
      : cases_{cases}, start_{start}, helper_{helper}, budgets_{cases, start.open} {
    best_.weighings = std::min(most_weighings, max_weighings) + 1;
    best_.at_least = volume_bound(cases, start.open);
  }

  shortening(const shortening&) = delete;
  shortening& operator=(const shortening&) = delete;
  constexpr ~shortening() { delete ranked_; }

  [[nodiscard]] constexpr tree_attempt find_shortest() && {
    try_the_bound();
    if (!is_done()) find_some_tree();
    if (!is_done()) shorten_by_ranking(budgets_.ranked(), until::proof);
    for (bool is_shorter = true; is_shorter && !is_done() && !try_proof();)
      is_shorter = try_by_volume(target(), last_try(target())) || try_harder_problems();

    return std::move(*this).result();
  }

  /// The same where the readings are many, and volumes say next to nothing.
  [[nodiscard]] constexpr tree_attempt find_by_ranking() && {
    if (is_done()) return std::move(*this).result();
    ranked_ = new ranked_search<Source>{cases_, start_, max_weighings};
    if (ranked_->first_tree() < best_.weighings) keep_ranked();
    shorten_by_ranking(ranked_->work() + search_budgets::many_readings, until::proof);
    return std::move(*this).result();
  }

private:
  enum class until : std::uint8_t { any_tree, proof };

  [[nodiscard]] constexpr tree_attempt result() && {
    if (is_in_ranked_memory_) best_.tree = ranked_->tree();
    if (!has_tree() && is_too_large(best_.at_least) && best_.at_least < best_.weighings)
      best_.obstacle = obstacle::too_many_outcomes;
    return std::move(best_);
  }

  [[nodiscard]] constexpr bool has_tree() const noexcept { return best_.obstacle == obstacle::none; }
  [[nodiscard]] constexpr bool is_too_large(int weighings) const {
    return ways_through(cases_, start_.open, weighings) > most_outcomes_;
  }
  [[nodiscard]] constexpr bool is_done() const {
    return best_.at_least >= best_.weighings || is_too_large(best_.at_least);
  }

  /// The length to try for next: one less than the best so far.
  [[nodiscard]] constexpr int target() const {
    int weighings = best_.weighings - 1;
    while (cases_.has_few_readings() && is_too_large(weighings)) --weighings;
    return weighings;
  }

  [[nodiscard]] constexpr std::uint64_t last_try(int weighings) const {
    return smaller(budgets_.last_try(weighings),
                   has_tree() ? budgets_.with_tree_in_hand(work_of_best_, has_borrowed_) : countless);
  }

  constexpr void keep(decision_tree<> tree) {
    best_.weighings = tree.weighings();
    best_.tree = std::move(tree);
    best_.obstacle = obstacle::none;
    is_in_ranked_memory_ = false;
  }

  /// Raises the bound for as long as no first weighing fits it.
  constexpr void try_the_bound() {
    constexpr std::size_t cases_of_a_small_puzzle = 64;
    if (!cases_.is_of_problem() && start_.open.size() <= cases_of_a_small_puzzle) try_each_length();
    while (!is_done() &&
           search_by_volume(best_.at_least, budgets_.first_try(best_.at_least)) == finding::none_exists)
      ++best_.at_least;
  }

  /// A small puzzle is often far from its bound, where even a first try by volume is past a compiler's limit.
  /// Trying everything, for one length after another, takes less.
  constexpr void try_each_length() {
    constexpr int widest_pass = 3;
    constexpr std::uint64_t first_look = 3000;  // which is enough where the bound is easy to meet
    if (!is_done() && !cases_.shares_answers()) try_by_volume(best_.at_least, first_look);
    while (!is_done()) {
      const finding found = ranked().run(best_.at_least, widest_pass, search_budgets::million);
      if (found == finding::found) keep_ranked();
      if (found != finding::none_exists) return;
      ++best_.at_least;
    }
  }

  constexpr void find_some_tree() {
    const auto first_try = [this](int weighings) {
      return try_by_volume(weighings, budgets_.first_try(weighings));
    };
    borrow_directions();
    if (!has_tree() && best_.at_least < target()) first_try(best_.at_least + 1);
    if (!has_tree()) shorten_by_ranking(search_budgets::first_ranked_tree, until::any_tree);
    if (has_tree() || is_done() || !first_try(target())) return;
    // The search by volume uses up whatever slack it is given, so such a tree is far too long. Halving gets
    // near quickly.
    for (int too_few = best_.at_least + 1; best_.weighings - too_few > 3;)
      if (const int middle = (too_few + best_.weighings + 1) / 2; !try_by_volume(middle, last_try(middle)))
        too_few = middle;
  }

  constexpr finding search_by_volume(int weighings, std::uint64_t budget) {
    if (budget <= failed_budgets_[weighings] || is_too_large(weighings)) return finding::missed;
    helper_.starts(cases_.problem().coins, weighings);
    volume_search search{cases_, weighings, helper_};
    const finding found = search.run(start_, budget);
    if (found == finding::found) {
      work_of_best_ = search.work();
      keep(std::move(search).tree());
    } else {
      failed_budgets_[weighings] = budget;
    }
    return found;
  }

  constexpr bool try_by_volume(int weighings, std::uint64_t budget) {
    return search_by_volume(weighings, budget) == finding::found;
  }

  constexpr ranked_search<Source>& ranked() {
    if (ranked_ == nullptr) ranked_ = new ranked_search<Source>{cases_, start_, target()};
    return *ranked_;
  }

  /// Its trees are written out only at the end, since that can take longer than finding them.
  constexpr void keep_ranked() {
    best_ = {obstacle::none, {}, ranked().shortest(), best_.at_least};
    is_in_ranked_memory_ = true;
  }

  constexpr void shorten_by_ranking(std::uint64_t budget, until goal) {
    if (start_.open.size() > most_ranked_cases && cases_.has_few_readings()) return;
    for (int pass = 0; pass <= last_ranked_pass && !is_done() && ranked().work() <= budget;) {
      const finding found = ranked().run(target(), pass, budget);
      if (found == finding::missed) ++pass;
      if (found == finding::none_exists) best_.at_least = target() + 1;
      if (found != finding::found) continue;
      keep_ranked();
      if (goal == until::any_tree) return;
    }
  }

  constexpr bool try_proof() {
    constexpr int farthest_from_the_bound = 3;  // past which the first few weighings show nothing
    if (target() > best_.at_least + farthest_from_the_bound ||
        !is_hopeless_at_first(cases_, start_, target(), search_budgets::proof))
      return false;
    best_.at_least = target() + 1;
    return true;
  }

  /// Whether the cases are all those of a problem, so that the trees of harder problems serve.
  [[nodiscard]] constexpr bool can_borrow() const noexcept {
    return cases_.is_of_problem() && is_untouched(cases_, start_.open);
  }

  /// Asks `find(search)` for a shorter tree for a harder problem, and takes that over.
  constexpr bool borrow_from(const problem& harder, auto find) {
    problem limited = harder;
    limited.weighings = target();
    if (obstacle_to_strategy(limited) != obstacle::none) return false;
    const case_list cases = case_list::of(harder);
    const position start = position::at_start(cases);
    shortening search{cases, start, limited.weighings, helper_};
    const tree_attempt found = find(search);
    if (found.obstacle == obstacle::none) keep(tree_copy{found.tree, cases_}.tree_for(start_.open));
    return found.obstacle == obstacle::none;
  }

  /// The searches do far better when they must tell the directions than when they may leave them open.
  constexpr void borrow_directions() {
    problem telling = cases_.problem();
    if (!can_borrow() || !telling.identify_only || telling.knows_direction()) return;
    telling.identify_only = false;
    has_borrowed_ =
        borrow_from(telling, [](shortening& search) { return std::move(search).find_shortest(); });
  }

  /// Any other harder problem gets one short try.
  constexpr bool try_harder_problems() {
    if (!can_borrow()) return false;
    const auto try_once = [](shortening& search) {
      if (!search.is_done())
        search.try_by_volume(search.target(), search.budgets_.harder_problem(search.target()));
      return std::move(search.best_);
    };
    bool is_found = false;
    each_harder(cases_.problem(),
                [&](const problem& harder) { is_found = is_found || borrow_from(harder, try_once); });
    return is_found;
  }

  const case_list& cases_;
  const position& start_;
  Helper& helper_;
  search_budgets budgets_;
  std::uint64_t most_outcomes_ = instrument_of(cases_.problem().scale).most_outcomes;
  // Until there is a tree, its weighings are one past the limit.
  tree_attempt best_{obstacle::search_gave_up, {}, 0, 0};
  std::uint64_t work_of_best_ = 0;
  std::uint64_t failed_budgets_[max_weighings + 1]{};  // of the search by volume, for each length
  bool has_borrowed_ = false;
  ranked_search<Source>* ranked_ = nullptr;  // made when it is needed; `unique_ptr` is not constexpr in C++20
  bool is_in_ranked_memory_ = false;         // the best tree is, and has not been written out
};

}  // namespace detail
}  // namespace counterfeit
