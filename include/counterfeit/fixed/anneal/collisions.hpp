#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/anneal/near_outcomes.hpp>
#include <counterfeit/strategy/search/suspects.hpp>

namespace counterfeit::detail {

/// Counts the *collisions* of a plan: the pairs of cases with different answers and one outcome, or with
/// wrong readings, the readings that such pairs lack. One coin at a time can be lifted out, with all the
/// cases in which it is off, to see what other columns would make of them. A column is given as the outcome
/// of its coin alone, heavy by 1.
///
/// Unequal fakes have a case for each of up to 31 kinds of amounts, of which many read alike. Counted one by
/// one, they would make one collision weigh hundreds of times as much as another. So there the first case
/// with an outcome *stands for* the others of its answer, which are lifted together with it.
class collisions {
public:
  std::uint64_t work = 0;

  /// Each case of a problem of unknown direction has its mirror image, and so has each collision.
  const bool is_mirrored;

  /// There must be at most `outcome_code::most_digits` rows.
  constexpr collisions(const row_rules& rules, const outcome_code& code, const load_rows& rows)
      : work{work_to_start(rules, rows.size())},
        is_mirrored{rules.cases.is_of_problem() && !rules.scale.knows_direction()},
        rules_{rules},
        has_tilts_{code.has_tilts},
        all_rows_{rows.size() == 0 ? 0 : ~std::uint64_t{0} >> (64 - rows.size())},
        outcomes_{code.outcomes_of(rules, rows)} {
    list<std::uint32_t> scratch(rules.row_length);
    among_.gather(rules.cases, position_view::of(position::at_start(rules.cases)), scratch.begin());
    for (const suspect& each : among_) appearances_[each.coin] = each.appearances;
    for (std::size_t row = 0; row != rows.size(); ++row)
      for (std::size_t coin = 1; coin != rules.row_length; ++coin)
        columns_[coin] = code.with(columns_[coin], row, rows[row][coin]);
    for (std::uint32_t place = 0; place != outcomes_.size(); ++place) enter(place);
  }

  [[nodiscard]] static constexpr std::uint64_t work_to_start(const row_rules& rules,
                                                             std::size_t rows) noexcept {
    return rules.work_to_weigh(rows + 4) + 2 * near_outcomes::work_of_a_look(rules) * rules.all.size();
  }

  /// Apart from those of a coin that is lifted.
  [[nodiscard]] constexpr std::int64_t count() const noexcept { return count_; }
  [[nodiscard]] constexpr ternary column_of(std::size_t coin) const noexcept { return columns_[coin]; }

  /// A coin that is off in some collision. It is 0 if there is none, or if the case drawn has fewer fakes
  /// than others.
  constexpr std::size_t coin_in_trouble(random_numbers& random) {
    while (troubled_.size() != 0) {
      std::uint32_t& listed = troubled_[random.below(troubled_.size())];
      std::uint32_t chosen = listed;
      std::uint32_t alike = 1;
      index_.each_rival(outcomes_[listed], rules_.answer_at(listed), [&](std::uint32_t rival, int /*lack*/) {
        if (random.below(++alike) == 0) chosen = rival;
      });
      if (alike != 1) return rules_.any_fake_at(chosen, random);
      is_listed_[listed] = false;
      listed = troubled_.end()[-1];
      troubled_.resize(troubled_.size() - 1);
    }
    return 0;
  }

  /// Returns the collisions that go with it.
  constexpr std::int64_t lift(std::size_t coin) {
    const std::int64_t before = count_;
    lifted_ = coin;
    own_.resize(appearances_[coin].size());
    prepared_ = own_.begin();
    std::uint64_t passed = 0;
    own_case* heavy = own_.begin();
    own_case* light = own_.end();
    for (const auto [place, offset] : appearances_[coin]) {
      own_case& each = offset > 0 ? *heavy++ : *--light;
      each.place = place;
      each.answer = rules_.answer_at(place);
      each.offset = offset;
      if (!std::exchange(is_counted_[place], false)) continue;
      passed += index_.erase(place);
      count_ -= index_.lack_of(outcomes_[place], each.answer);
    }
    end_of_screen_ = is_mirrored ? heavy : own_.end();
    look_work_ = near_outcomes::work_of_a_look(rules_) + passed / (4 * own_.size() + 1);
    work += passed + 4 * look_work_ * own_.size();
    return before - count_;
  }

  /// The collisions that the lifted coin would add with this column, or anything past `most`. Most columns
  /// fail after a few cases, so it looks for collisions among the coin's own cases only at the end.
  constexpr std::int64_t added_by(ternary column, std::int64_t most) {
    const std::int64_t copies = is_mirrored ? 2 : 1;
    std::int64_t added = 0;
    own_case* each = own_.begin();
    for (const own_case* collided = nullptr; each != end_of_screen_ && added <= most; ++each) {
      if (each == prepared_) prepare(*prepared_++);
      // The screen must never count too many, and a case of this answer that has collided may stand for this
      // one.
      if (collided != nullptr && collided->answer == each->answer) continue;
      const std::int64_t lack = index_.lack_of(outcome_of(*each, column), each->answer);
      if (lack != 0 && has_amounts_) collided = each;
      added += copies * lack;
    }
    work += look_work_ * static_cast<std::uint64_t>(each - own_.begin());
    if (added > most) return added;

    for (added = 0, each = own_.begin(); each != own_.end() && added <= most; ++each) {
      if (each == prepared_) prepare(*prepared_++);
      added += count_in(each->place, outcome_of(*each, column), each->answer);
    }
    work += 2 * look_work_ * static_cast<std::uint64_t>(each - own_.begin());
    while (each != own_.begin())
      if (std::exchange(is_counted_[(--each)->place], false)) index_.erase(each->place);
    return added;
  }

  /// With its old column, or with one for which `added_by` came to no more than `most`.
  constexpr void put_back(ternary column) {
    const bool has_changed = std::exchange(columns_[lifted_], column) != column;
    for (const own_case& each : own_) {
      if (has_changed) outcomes_[each.place] = outcome_of(each, column);
      enter(each.place);
    }
  }

private:
  /// A case in which the lifted coin is off.
  struct own_case {
    std::uint32_t place;
    std::uint32_t answer;
    std::int64_t offset;
    ternary if_off;   ///< its outcome if the coin is never on the scale
    ternary if_left;  ///< on a balance, if it is always in that pan
    ternary if_right;
  };

  /// Puts a case into the index, unless another stands for it, and returns the collisions that it adds.
  constexpr std::int64_t count_in(std::uint32_t place, ternary outcome, std::uint32_t answer) {
    if (has_amounts_ && index_.has(outcome, answer)) return 0;
    const std::int64_t lack = index_.lack_of(outcome, answer);
    index_.insert(place, outcome, answer);
    is_counted_[place] = true;
    return lack;
  }

  constexpr void enter(std::uint32_t place) {
    const std::int64_t rivals = count_in(place, outcomes_[place], rules_.answer_at(place));
    count_ += rivals;
    if (rivals != 0 && !std::exchange(is_listed_[place], true)) troubled_.push_back(place);
  }

  constexpr void prepare(own_case& each) noexcept {
    each.if_off = each.if_left = each.if_right = {};
    if (has_tilts_)
      return add_tilts(each, rules_.cases.each_fake_of(rules_.all[each.place].index), all_rows_, 0);
    each.if_off.ones =
        outcomes_[each.place].ones - columns_[lifted_].ones * static_cast<std::uint64_t>(each.offset);
  }

  /// Adds the tilts of some rows, in which the fakes before `rest` make this excess. Each other fake splits
  /// those rows by where it sits.
  constexpr void add_tilts(own_case& each, slice<const coin_offset> rest, std::uint64_t rows,
                           std::int64_t excess) noexcept {
    for (const coin_offset* fake = rest.begin(); fake != rest.end(); ++fake) {
      if (fake->coin == lifted_ || fake->offset == 0) continue;
      const ternary sides = columns_[fake->coin];
      add_tilts(each, {fake + 1, rest.end()}, rows & ~sides.support(), excess);
      add_tilts(each, {fake + 1, rest.end()}, rows & sides.ones, excess + fake->offset);
      return add_tilts(each, {fake + 1, rest.end()}, rows & sides.twos, excess - fake->offset);
    }
    const auto add = [rows](ternary& tilts, std::int64_t sum) {
      tilts = {tilts.ones | (sum > 0 ? rows : 0), tilts.twos | (sum < 0 ? rows : 0)};
    };
    add(each.if_off, excess);
    add(each.if_left, excess + each.offset);
    add(each.if_right, excess - each.offset);
    ++work;
  }

  [[nodiscard]] constexpr ternary outcome_of(const own_case& each, ternary column) const noexcept {
    if (!has_tilts_) return {each.if_off.ones + column.ones * static_cast<std::uint64_t>(each.offset), 0};
    const std::uint64_t off = ~column.support();
    return {
        (each.if_off.ones & off) | (each.if_left.ones & column.ones) | (each.if_right.ones & column.twos),
        (each.if_off.twos & off) | (each.if_left.twos & column.ones) | (each.if_right.twos & column.twos)};
  }

  const row_rules& rules_;
  bool has_tilts_;
  bool has_amounts_ =
      rules_.cases.is_of_problem() && rules_.scale.has_unequal_fakes() && rules_.scale.errors() == 0;
  std::uint64_t all_rows_;
  std::uint64_t look_work_ = 0;  // of a look-up; it is more where many cases have one outcome
  suspects among_;
  list<slice<const appearance>> appearances_ = list<slice<const appearance>>(rules_.row_length);  // by coin
  list<ternary> columns_ = list<ternary>(rules_.row_length);
  list<ternary> outcomes_;
  near_outcomes index_{rules_};
  list<bool> is_counted_ = list<bool>(outcomes_.size());  // so it is in that index
  std::int64_t count_ = 0;
  list<std::uint32_t> troubled_;  // a case of each collision, and some that no longer are in one
  list<bool> is_listed_ = list<bool>(outcomes_.size());  // in `troubled_`

  std::size_t lifted_ = 0;
  list<own_case> own_;                       // those in which it is heavy come first
  own_case* prepared_ = nullptr;             // the outcomes are filled in up to here
  const own_case* end_of_screen_ = nullptr;  // any others are mirror images
};

}  // namespace counterfeit::detail
