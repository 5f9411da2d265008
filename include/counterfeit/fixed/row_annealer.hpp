#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/trial_plan.hpp>

namespace counterfeit::detail {

/// The search for larger plans. It takes a weighing off a plan, and changes a load or two at a time until the
/// others part all the answers again.
class row_annealer {
public:
  explicit constexpr row_annealer(const row_rules& rules) : rules_{rules}, appearances_(rules.row_length) {
    list<std::uint32_t> scratch(rules.row_length);
    among_.gather(rules.cases, position_view::of(position::at_start(rules.cases)), scratch.begin());
    for (const suspect& each : among_) appearances_[each.coin] = each.appearances;
  }

  /// Makes a plan one weighing shorter, and returns whether it could. It takes what it does off `work_left`.
  constexpr bool shorten(load_rows& rows, std::uint64_t& work_left) {
    constexpr std::int64_t least_price = 8;
    constexpr std::uint64_t doublings = 10;
    if (!can_afford(rows.size() - 1, work_left)) return false;
    trial_plan plan{rules_, appearances_, without_least_missed(rows, work_left)};
    // Each move that is refused earns some credit, and a worse one that is kept spends it. So no temperature
    // has to suit the puzzle: only the price rises, in spells that are each twice as long as the last.
    std::int64_t credit = 0;
    const bool can_move = can_change_every_load(rows.size(), work_left);
    for (std::uint64_t turn = 1; can_move && plan.pairs() != 0 && plan.work < work_left; ++turn) {
      const std::uint64_t spell = std::bit_floor(turn);
      const std::int64_t price = least_price << ((turn - spell) * doublings / spell);
      const std::int64_t before = plan.pairs();
      const move made = make_move(plan);
      if (const std::int64_t loss = std::max<std::int64_t>(plan.pairs() - before, 0);
          loss <= credit / price) {
        credit -= loss * price;
      } else {
        undo(plan, made);
        ++credit;
      }
    }
    work_left -= smaller(plan.work, work_left);
    if (plan.pairs() == 0) rows = plan.rows();
    return plan.pairs() == 0;
  }

  /// Takes coins off the scale that a plan can do without, and drops any row that is then empty.
  constexpr void lighten(load_rows& rows, std::uint64_t budget) {
    constexpr std::uint64_t turns_per_load = 200;
    if (!can_afford(rows.size(), budget) || !can_change_every_load(rows.size(), budget)) return;
    trial_plan plan{rules_, appearances_, rows};
    for (std::uint64_t turn = 0;
         turn != turns_per_load * rows.size() * rules_.row_length && plan.work < budget; ++turn) {
      const move made = make_move(plan);
      const pan_sizes now = plan.sizes_of(made.row);
      if (plan.pairs() != 0 || now.left + now.right > made.sizes.left + made.sizes.right) undo(plan, made);
    }
    rows.clear();
    for (std::size_t row = 0; row != plan.rows().size(); ++row)
      if (plan.sizes_of(row).left + plan.sizes_of(row).right != 0) rows.push_back(plan.rows()[row]);
  }

private:
  /// The coins of a row that were changed, and how things stood before.
  struct move {
    std::size_t row;
    pan_sizes sizes;
    std::size_t coins[2];
    std::int32_t loads[2];
  };

  [[nodiscard]] constexpr std::uint64_t work_to_weigh(std::size_t rows) const noexcept {
    const std::uint64_t views = trial_plan::views_for(rules_.scale, rows).count();
    return capped_product(rules_.all.size() * (rows + 8), capped_sum(views, rules_.cases.width())) / 4;
  }

  [[nodiscard]] constexpr bool can_afford(std::size_t rows, std::uint64_t budget) const noexcept {
    constexpr std::size_t most_struck_from = 64;  // the bits of a view
    return std::cmp_greater_equal(rows, rules_.scale.distance()) &&
           (rules_.scale.errors() == 0 || rows <= most_struck_from) && work_to_weigh(rows) < budget / 2;
  }

  /// Fewer moves than that get nowhere.
  [[nodiscard]] constexpr bool can_change_every_load(std::size_t rows, std::uint64_t budget) const noexcept {
    constexpr std::uint64_t work_of_an_appearance = 8;
    return capped_product(work_of_an_appearance * among_.appearances(), rows) <= budget;
  }

  /// Of as many as it can afford to try, from the last, it leaves out the row whose loss leaves the fewest
  /// pairs.
  constexpr load_rows without_least_missed(const load_rows& rows, std::uint64_t& work_left) const {
    const std::uint64_t tries = smaller(work_left / 8 / work_to_weigh(rows.size()), rows.size());
    const auto without = [&](std::size_t missing) {
      load_rows rest;
      for (std::size_t row = 0; row != rows.size(); ++row)
        if (row != missing) rest.push_back(rows[row]);
      return rest;
    };
    std::size_t best = rows.size() - 1;
    std::int64_t fewest = INT64_MAX;
    for (std::size_t row = rows.size(); tries > 1 && fewest != 0 && rows.size() - row != tries;) {
      const trial_plan rest{rules_, appearances_, without(--row)};
      work_left -= smaller(rest.work, work_left);
      if (rest.pairs() < fewest) best = row, fewest = rest.pairs();
    }
    return without(best);
  }

  /// Small counts are the likelier.
  constexpr std::int32_t other_load_than(std::int32_t load) noexcept {
    const std::int32_t loads = rules_.most_load - rules_.least_load + 1;
    if (loads <= 3)
      return rules_.least_load + (load - rules_.least_load + 1 + random_.below(loads - 1)) % loads;
    return random_.below(
        std::min(loads, std::int32_t{2} << random_.below(std::bit_width(static_cast<std::uint32_t>(loads)))));
  }

  /// Changes the load of a coin, and if the pans need it or chance has it, that of another the opposite way.
  /// It changes nothing if that is not allowed.
  constexpr move make_move(trial_plan& plan) {
    const auto any_coin = [this] {
      return rules_.first_coin + random_.below(rules_.row_length - rules_.first_coin);
    };
    const std::size_t row = random_.below(plan.rows().size());
    const load_row& loads = plan.rows()[row];
    const std::size_t troubled = random_.below(2) == 0 ? plan.coin_in_trouble(random_) : 0;
    const std::size_t one = troubled != 0 ? troubled : any_coin();
    const std::size_t other = any_coin();
    const move made{row, plan.sizes_of(row), {one, other}, {loads[one], loads[other]}};
    const std::int32_t load = other_load_than(loads[one]);
    const bool is_alone = !rules_.scale.needs_even_pans() && random_.below(2) == 0;
    const std::int32_t opposite = is_alone ? loads[other] : loads[other] + loads[one] - load;
    plan.work += 2;
    if (one == other || opposite < rules_.least_load || opposite > rules_.most_load ||
        !rules_.holds(made.sizes.after(loads[one], load).after(loads[other], opposite)))
      return made;
    plan.put(row, one, load);
    plan.put(row, other, opposite);
    if (plan.sizes_of(row).left > rules_.surely_held)
      plan.work += rules_.all.size() * (4 + rules_.cases.width());
    if (!rules_.allows(loads, plan.sizes_of(row))) undo(plan, made);
    return made;
  }

  static constexpr void undo(trial_plan& plan, const move& made) {
    plan.put(made.row, made.coins[0], made.loads[0]);
    plan.put(made.row, made.coins[1], made.loads[1]);
  }

  const row_rules& rules_;
  suspects among_;
  list<slice<const appearance>> appearances_;  // by coin
  random_numbers random_{1};
};

}  // namespace counterfeit::detail
