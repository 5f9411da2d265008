#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <counterfeit/problem/easier.hpp>
#include <counterfeit/strategy/search/borrow.hpp>
#include <counterfeit/strategy/search/ranked.hpp>
#include <counterfeit/strategy/search/search.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit {

/// What a search for a tree came to.
struct tree_attempt {
  counterfeit::obstacle obstacle = counterfeit::obstacle::none;
  decision_tree<> tree;  ///< verified, and with its answers, if there is no obstacle
  int weighings = 0;
  int at_least = 0;  ///< it is proven that no tree has fewer weighings
};

namespace detail {

/// Decides which search gets how much work, for which length of tree.
///
/// Most problems meet their counting bound, so the bound gets the first try. After that it gets some tree,
/// and takes one weighing after another off it, so that only the last try fails. Work is counted in cases
/// looked at, of which a core does about 150 million a second.
template <class Helper>
class shortening {
public:
  constexpr shortening(const case_list& cases, const position& start, int most_weighings, Helper& helper)
      : cases_{cases}, start_{start}, helper_{helper} {
    best_.weighings = std::min(most_weighings, max_weighings) + 1;
    best_.at_least = volume_bound(cases, start.open);
  }

  [[nodiscard]] constexpr tree_attempt find_shortest() && {
    if (!cases_.is_of_problem() && start_.open.size() <= few_cases) rank_from_below();
    while (!is_done() && anneal(best_.at_least, glance(best_.at_least)) == finding::none_exists)
      ++best_.at_least;
    if (!is_done()) find_some_tree();
    if (!is_done()) try_ranked(ranked_work(), until::proof);
    for (bool is_shorter = true; is_shorter && !is_done() && !try_proof();)
      is_shorter = try_annealed(target(), last_try(target())) || try_harder_problems();
    if (is_remembered_) best_.tree = ranked_->tree();
    if (!has_tree() && is_too_large(best_.at_least) && best_.at_least < best_.weighings)
      best_.obstacle = obstacle::too_many_outcomes;
    return std::move(best_);
  }

  shortening(const shortening&) = delete;
  shortening& operator=(const shortening&) = delete;
  constexpr ~shortening() { delete ranked_; }

private:
  enum class until : std::uint8_t { any_tree, proof };

  static constexpr std::uint64_t million = 1'000'000;
  static constexpr std::uint64_t first_ranked_work = 30 * million;

  static constexpr std::size_t few_cases = 64;
  static constexpr coin_number few_coins = 8;  // for which the ranked search can try everything

  [[nodiscard]] constexpr bool has_tree() const noexcept { return best_.obstacle == obstacle::none; }
  [[nodiscard]] constexpr bool is_too_large(int weighings) const {
    return ways_through(cases_, start_.open, weighings) > max_listed_cases;
  }
  [[nodiscard]] constexpr bool is_done() const {
    return best_.at_least >= best_.weighings || is_too_large(best_.at_least);
  }

  /// Where cases of one's own share answers, counting says next to nothing, and ranking is the only hope.
  [[nodiscard]] constexpr std::uint64_t ranked_work() const noexcept {
    return !cases_.is_of_problem() && cases_.shares_answers() ? 300 * million : 60 * million;
  }

  /// The length to try for next.
  [[nodiscard]] constexpr int target() const {
    int weighings = best_.weighings - 1;
    while (is_too_large(weighings)) --weighings;
    return weighings;
  }

  /// Building a tree takes from 15 to 500 times this much work.
  [[nodiscard]] constexpr std::uint64_t size_of(int weighings) const {
    return ways_through(cases_, start_.open, weighings) * static_cast<std::uint64_t>(weighings);
  }

  /// The work of a first try. It is short where the bound is often far off.
  [[nodiscard]] constexpr std::uint64_t glance(int weighings) const {
    const problem& rules = cases_.problem();
    const bool is_bound_near =
        rules.pan_limit == 0 && cases_.largest_reading() == 1 && !cases_.shares_answers();
    const std::uint64_t size = size_of(weighings);
    if (rules.coins <= few_coins) return smaller(3 * million + 200 * size, 10 * million);
    if (is_bound_near) return 10 * million + smaller(500 * size, 150 * million + 150 * size);
    return 3 * million + smaller(200 * size, 15 * million + 50 * start_.open.size() *
                                                                static_cast<std::uint64_t>(weighings));
  }

  /// The work of the last try. With wrong readings, unequal fakes or over two, a small problem may need luck.
  [[nodiscard]] constexpr std::uint64_t last_try(int weighings) const {
    const problem& rules = cases_.problem();
    const bool may_need_luck = rules.errors() > 0 || rules.unequal || cases_.width() > 2;
    const std::uint64_t by_size =
        std::max(10 * million + 500 * size_of(weighings), may_need_luck ? 150 * million : 0);
    if (!has_tree()) return by_size;
    // With a tree in hand, the try only may save a weighing, and the user should not wait long for that.
    std::uint64_t patience = 160 * million;
    if (has_borrowed_) patience = 50 * million;
    if (rules.coins <= few_coins) patience = 15 * million;
    return smaller(by_size, std::max(patience, 2 * work_of_best_));
  }

  constexpr void find_some_tree() {
    borrow_directions();
    if (!has_tree() && best_.at_least < target())
      try_annealed(best_.at_least + 1, glance(best_.at_least + 1));
    if (!has_tree()) try_ranked(first_ranked_work, until::any_tree);
    if (has_tree() || is_done() || !try_annealed(target(), glance(target()))) return;
    // The annealer uses up whatever slack it is given, so such a tree is far too long. Halving gets near
    // quickly.
    for (int too_few = best_.at_least + 1; best_.weighings - too_few > 3;)
      if (const int middle = (too_few + best_.weighings + 1) / 2; !try_annealed(middle, last_try(middle)))
        too_few = middle;
  }

  constexpr void keep(decision_tree<> tree) {
    best_.weighings = tree.weighings();
    best_.tree = std::move(tree);
    best_.obstacle = obstacle::none;
    is_remembered_ = false;
  }

  constexpr finding anneal(int weighings, std::uint64_t budget) {
    if (budget <= failed_work_[weighings] || is_too_large(weighings)) return finding::missed;
    helper_.starts(cases_.problem().coins, weighings);
    tree_search<Helper> search{cases_, weighings, helper_};
    if (!search.run(start_, weighings, budget)) {
      failed_work_[weighings] = budget;
      return search.has_refuted(weighings) ? finding::none_exists : finding::missed;
    }
    work_of_best_ = search.work;
    keep(std::move(search.tree));
    return finding::found;
  }

  constexpr bool try_annealed(int weighings, std::uint64_t budget) {
    return anneal(weighings, budget) == finding::found;
  }

  constexpr ranked_search& ranked() {
    if (ranked_ == nullptr) ranked_ = new ranked_search{cases_, start_, target()};
    return *ranked_;
  }

  /// Its trees are written out only at the end, since that can take longer than finding them.
  constexpr void remember_ranked() {
    best_ = {obstacle::none, {}, ranked().shortest(), best_.at_least};
    is_remembered_ = true;
  }

  /// A small puzzle is often far from its bound, where even a glance of the annealer is past a compiler's
  /// limit. Trying everything, for one length after another, takes less.
  constexpr void rank_from_below() {
    constexpr int widest_pass = 3;
    constexpr std::uint64_t first_look = 3000;  // which is enough where the bound is easy to meet
    if (!is_done() && !cases_.shares_answers()) try_annealed(best_.at_least, first_look);
    while (!is_done()) {
      const finding found = ranked().run(best_.at_least, widest_pass, million);
      if (found == finding::found) remember_ranked();
      if (found != finding::none_exists) return;
      ++best_.at_least;
    }
  }
  constexpr void try_ranked(std::uint64_t budget, until goal) {
    if (start_.open.size() > ranked_search::most_cases) return;
    for (int pass = 0; pass <= ranked_search::last_pass && !is_done() && ranked().work() <= budget;) {
      const finding found = ranked().run(target(), pass, budget);
      if (found == finding::missed) ++pass;
      if (found == finding::none_exists) best_.at_least = target() + 1;
      if (found != finding::found) continue;
      remember_ranked();
      if (goal == until::any_tree) return;
    }
  }

  constexpr bool try_proof() {
    constexpr int farthest_from_the_bound = 3;  // past which the first few weighings show nothing
    if (target() > best_.at_least + farthest_from_the_bound ||
        !is_hopeless_at_first(cases_, start_, target(), 10 * million))
      return false;
    best_.at_least = target() + 1;
    return true;
  }

  /// Whether the cases are all those of a problem, so that the trees of harder problems serve.
  [[nodiscard]] constexpr bool can_borrow() const noexcept {
    return cases_.is_of_problem() && is_untouched(cases_, start_.open);
  }

  /// Asks `find(search)` for a shorter tree for a harder problem, and takes that over.
  constexpr bool try_harder(const problem& harder, auto find) {
    const int weighings = target();
    problem limited = harder;
    limited.weighings = weighings;
    if (obstacle_to_strategy(limited) != obstacle::none) return false;
    const case_list cases = case_list::of(harder);
    const position start = position::at_start(cases);
    shortening search{cases, start, weighings, helper_};
    const tree_attempt found = find(search);
    if (found.obstacle == obstacle::none) keep(tree_borrower{found.tree, cases_}.tree_for(start_.open));
    return found.obstacle == obstacle::none;
  }

  /// The searches do far better when they must tell the directions than when they may leave them open.
  constexpr void borrow_directions() {
    problem telling = cases_.problem();
    if (!can_borrow() || !telling.identify_only || telling.knows_direction()) return;
    telling.identify_only = false;
    has_borrowed_ = try_harder(telling, [](shortening& search) { return std::move(search).find_shortest(); });
  }

  /// Any other harder problem does better only by luck, so each gets one short try.
  constexpr bool try_harder_problems() {
    bool is_found = false;
    if (!can_borrow()) return false;
    each_harder(cases_.problem(), [&](const problem& harder) {
      is_found =
          is_found || try_harder(harder, [this](shortening& search) {
            if (!search.is_done())
              search.try_annealed(search.target(),
                                  smaller(search.glance(search.target()),
                                          cases_.problem().coins <= few_coins ? 1 * million : 8 * million));
            return std::move(search.best_);
          });
    });
    return is_found;
  }

  const case_list& cases_;
  const position& start_;
  Helper& helper_;
  tree_attempt best_{
      obstacle::search_gave_up, {}, 0, 0};  // until there is a tree, one weighing past the limit
  std::uint64_t work_of_best_ = 0;
  std::uint64_t failed_work_[max_weighings + 1]{};  // of the annealer, for each length
  bool has_borrowed_ = false;
  ranked_search* ranked_ = nullptr;  // made when it is needed; `unique_ptr` is not constexpr in C++20
  bool is_remembered_ = false;       // the best tree is still in its memory
};

}  // namespace detail
}  // namespace counterfeit
