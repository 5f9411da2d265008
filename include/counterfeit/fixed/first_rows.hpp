#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/every_row.hpp>
#include <counterfeit/strategy/search/position_key.hpp>
#include <counterfeit/strategy/tree_bounds.hpp>

namespace counterfeit::detail {

/// Shows that some weighings are too few for a plan, by trying every way to choose its first few rows. The
/// cases that read alike in those are a *cell*, whose answers must fit into the outcomes of the later rows. A
/// strategy may weigh each cell in its own way, but a plan has one row for them all.
class first_rows_proof {
public:
  constexpr first_rows_proof(const row_rules& rules, std::uint64_t budget) : rules_{rules}, budget_{budget} {}

  /// False if the budget ran out first, as well as if the weighings are enough. Each call has the whole
  /// budget. Where a row has many readings, or may be misread, counting says too little, and it does not try.
  [[nodiscard]] constexpr bool rules_out(int weighings) {
    constexpr std::uint64_t few_readings = 16;
    if (readings_ > few_readings || rules_.scale.errors() != 0) return false;
    if (coins_.size() == 0) coins_ = first_position(rules_.cases).coins;
    work_ = 0;
    const cells whole = split({rules_.all}, rules_.empty_row());
    return !may_settle(whole, {rules_, coins_}, weighings, INT64_MAX);
  }

private:
  /// The largest first, since that is the likeliest not to fit.
  using cells = list<model::open_cases>;

  /// The answers of one cell that have one reading.
  struct tally {
    std::uint64_t answers;
    std::uint32_t last;  ///< the answer that was counted last; the cases of one stand together
  };

  /// Whether `weighings` more rows may settle these cells; also true once the budget is spent. The order of
  /// the rows does not matter, so none needs more coins than the one before.
  constexpr bool may_settle(const cells& now, const every_row& rows, int weighings, std::int64_t most_coins) {
    constexpr std::uint64_t work_of_a_row = 10;
    if (now.size() == 0 || weighings == 0) return now.size() == 0;
    const std::uint64_t room = capped_power(readings_, weighings - 1);
    return !rows.all_of([&](const load_row& loads, pan_sizes sizes) {
      if ((work_ += work_of_a_row) > budget_) return false;
      const auto fits = [&](const model::open_cases& cell) { return parts_fit(cell, loads, room); };
      if (sizes.coins() > most_coins || !rules_.takes(sizes) || !std::all_of(now.begin(), now.end(), fits))
        return true;
      return !may_settle(split(now, loads), rows.after(loads), weighings - 1, sizes.coins());
    });
  }

  /// Whether a row leaves no more than `room` answers of a cell with one reading.
  constexpr bool parts_fit(const model::open_cases& cell, const load_row& loads, std::uint64_t room) {
    if (cell.size() <= room) return true;
    const auto level = static_cast<std::int64_t>(readings_);  // no reading is that far from 0
    tallies_.assign(static_cast<std::size_t>(2 * level), {});
    for (const model::open_case each : cell) {
      work_ += rules_.cases.width();
      tally& own = tallies_[static_cast<std::uint64_t>(level + rules_.reading_of(each.index, loads))];
      const std::uint32_t answer = rules_.cases.answer_of(each.index);
      if ((own.answers == 0 || own.last != answer) && ++own.answers > room) return false;
      own.last = answer;
    }
    return true;
  }

  /// Without the cells that have only one answer.
  constexpr cells split(const cells& now, const load_row& loads) {
    constexpr std::uint64_t work_of_a_cell = 60;
    work_ += loads.size();
    cells next;
    model::branch_list parts;
    for (const model::open_cases& cell : now) {
      work_ += work_of_a_cell + cell.size() * (rules_.cases.width() + 2);
      model::split(rules_.cases, cell, loads.begin(), parts);
      for (model::open_cases& part : parts.cases)
        if (model::standing_of(rules_.cases, part) == model::standing::undecided)
          next.push_back(std::move(part));
    }
    std::sort(next.begin(), next.end(), [](const model::open_cases& one, const model::open_cases& other) {
      return one.size() != other.size() ? one.size() > other.size() : one[0].index < other[0].index;
    });
    return next;
  }

  const row_rules& rules_;
  std::uint64_t budget_;
  std::uint64_t work_ = 0;
  std::uint64_t readings_ = most_readings(rules_.cases);
  list<kinded_coin> coins_;
  list<tally> tallies_;  // by reading
};

}  // namespace counterfeit::detail
