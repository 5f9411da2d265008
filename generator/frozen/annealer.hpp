#pragma once

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <limits>
#include <utility>
#include <vector>

#include <counterfeit/model/scale.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/support/random.hpp>

#include "frozen/partners.hpp"
#include "frozen/symmetry.hpp"
#include "frozen/tally.hpp"

namespace counterfeit::generator {

/// How an annealer treats each coin that it visits.
struct pace {
  int strictness;  ///< the energy of a share too many in a slot; a move is half as likely for each unit it
                   ///< adds
  int evenness;    ///< the energy of a coin too many in a pan
  int tries;       ///< columns tried for a coin that is part of a collision; other coins get an eighth
};

/// Searches for columns whose pans are equal and whose cases all look different on a balance.
///
/// It takes one coin out of the tally of outcomes, tries other columns for it, and puts the last one accepted
/// back. Most tries are given up after a few cases. With a symmetry (for two fakes, or for one with errors),
/// a coin stands for its orbit. Released plans depend on every step here, random draws included.
template <class Tally>
class annealer {
public:
  annealer(const problem& asked, int weighings, symmetry group, Tally tally, std::uint64_t seed)
      : asked_{asked},
        weighings_{weighings},
        group_{std::move(group)},
        tally_{std::move(tally)},
        random_{seed},
        surplus_(group_.to_balance().size()) {
    // All level is "all genuine", or else the outcome of a case and of its mirror image alike.
    if (!asked.exactly || !asked.knows_direction())
      model::each_misreading({}, weighings, asked.correct_errors, [&](ternary word) {
        tally_.reserve(word);
        return true;
      });
  }

  void add(ternary column) {
    partners_.gather(asked_, orbits_except(columns_.size()));
    columns_.push_back(column);
    put_back(column);
  }

  void add_random() { add(ternary::of(random_.next(), weighings_)); }

  /// Visits as many coins as there are, or until solved.
  void sweep(pace how) {
    for (std::size_t visits = columns_.size(); visits > 0 && !solved(); --visits)
      visit(random_.below(columns_.size()), how);
  }

  /// Colliding cases, plus coins too many in a pan.
  [[nodiscard]] int flaws() const { return (excess_ + 1) / whole_share + unevenness({}); }
  [[nodiscard]] bool solved() const { return flaws() == 0; }

  [[nodiscard]] std::vector<ternary> columns() const { return orbits_except(columns_.size()); }

private:
  static constexpr int unlimited = std::numeric_limits<int>::max();

  static constexpr int fewer_tries_if_clean = 8;    // a coin with no collision can only even out the pans
  static constexpr int mutations_per_negation = 8;  // negating helps only the pans, so it is the rarer move
  static constexpr int most_digits_changed =
      5;  // a column that is near the old one keeps the pans near equal

  void visit(std::size_t coin, pace how) {
    ternary& column = columns_[coin];
    partners_.gather(asked_, orbits_except(coin));
    int collisions = take_out(column);
    int energy = how.strictness * collisions + how.evenness * unevenness(column);

    for (int tries = collisions > 0 ? how.tries : how.tries / fewer_tries_if_clean; tries > 0; --tries) {
      const ternary other = mutated(column);
      const int uneven = how.evenness * unevenness(other);
      const int room = energy + std::countr_zero(random_.next()) - uneven;
      if (room < 0) continue;
      collisions = enter(other, room / how.strictness);
      withdraw();
      if (collisions > room / how.strictness) continue;
      column = other;
      energy = how.strictness * collisions + uneven;
      if (energy == 0 && excess_ == 0) break;
    }
    put_back(column);
  }

  [[nodiscard]] ternary mutated(ternary column) {
    if (!asked_.knows_direction() && random_.below(mutations_per_negation) == 0) {
      column = -column;  // changes the pans but no collision
      if (random_.below(2) == 0) return column;
    }
    for (int changes = 1 + random_.below(most_digits_changed); changes > 0; --changes) {
      const ternary place = ternary::unit(random_.below(weighings_));
      column = column + place * random_.nonzero_digit();
    }
    return column;
  }

  [[nodiscard]] std::vector<ternary> orbits_except(std::size_t skipped) const {
    std::vector<ternary> all;
    for (std::size_t coin = 0; coin < columns_.size(); ++coin) {
      if (coin == skipped) continue;
      all.push_back(columns_[coin]);
      for (int turns = 1; turns < group_.order(); ++turns) all.push_back(group_.turn(all.back()));
    }
    return all;
  }

  /// Visits the outcomes that a coin with this column claims, and its share of each, while `visit` agrees.
  template <class Visit>
  void each_claim(ternary column, Visit visit) const {
    if (asked_.correct_errors > 0) {
      model::each_misreading(column, weighings_, asked_.correct_errors,
                             [&](ternary word) { return visit(word, whole_share); });
      return;
    }
    // A pair within the orbit is met from both of its ends, so each meeting claims half.
    ternary twin = column;
    for (int turns = 1; turns < group_.order(); ++turns) {
      twin = group_.turn(twin);
      if (!visit(partner{twin, {}}.with(column), half_share)) return;
      if (!asked_.knows_direction() && !visit(partner{-twin, {}}.with(column), half_share)) return;
    }
    partners_.each_claim(column, [&](ternary word) { return visit(word, whole_share); });
  }

  /// Tallies a column's claims and returns the excess that they add, stopping once that passes `limit`.
  /// Most of a search is spent here. Where the layer is one unit, g++ would leave a call for each claim.
  [[gnu::flatten]] int enter(ternary column, int limit) {
    int added = 0;
    entered_.clear();
    each_claim(column, [&](ternary word, int share) {
      entered_.emplace_back(tally_.slot_of(word), share);
      added += std::clamp(tally_.add(entered_.back().first, share) - whole_share, 0, share);
      return added <= limit;
    });
    return added;
  }

  void withdraw() {
    for (const auto& [slot, share] : entered_) tally_.remove(slot, share);
  }

  void put_back(ternary column) {
    excess_ += enter(column, unlimited);
    load_pans(column);
  }

  int take_out(ternary column) {
    int removed = 0;
    each_claim(column, [&](ternary word, int share) {
      removed += std::clamp(tally_.remove(tally_.slot_of(word), share) - whole_share, 0, share);
      return true;
    });
    excess_ -= removed;
    load_pans(-column);
    return removed;
  }

  [[nodiscard]] int surplus_with(ternary column, std::size_t set) const {
    const std::uint64_t places = group_.to_balance()[set];
    return surplus_[set] + std::popcount(column.ones & places) - std::popcount(column.twos & places);
  }

  void load_pans(ternary column) {
    for (std::size_t set = 0; set < surplus_.size(); ++set) surplus_[set] = surplus_with(column, set);
  }

  /// How far the pans would be from equal with one more column.
  [[nodiscard]] int unevenness(ternary column) const {
    int total = 0;
    for (std::size_t set = 0; set < surplus_.size(); ++set) total += std::abs(surplus_with(column, set));
    return total;
  }

  problem asked_;
  int weighings_;
  symmetry group_;
  Tally tally_;
  detail::random_numbers random_;
  std::vector<ternary> columns_;  // the first of each orbit
  std::vector<int> surplus_;      // left minus right, for each set of places to balance
  int excess_ = 0;                // shares beyond what the slots hold
  generator::partners partners_;
  std::vector<std::pair<typename Tally::slot, int>> entered_;
};

}  // namespace counterfeit::generator
