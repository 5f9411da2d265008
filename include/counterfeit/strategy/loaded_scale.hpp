#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/branch_fault.hpp>
#include <counterfeit/strategy/run_pan.hpp>

namespace counterfeit::detail {

/// A scale of any kind with a weighing on it, laid out so that cases can be weighed quickly.
class loaded_scale {
public:
  explicit constexpr loaded_scale(const problem& rules) : rules_{rules} {
    loads_.assign(static_cast<std::size_t>(rules.coins) + 1, 0);
  }

  /// Puts a weighing on the scale while `use(loads)` runs, which gets the load of each coin. Before that, it
  /// calls `report(branch_fault)` for each way in which the problem does not allow the weighing. Coins that
  /// the problem lacks are left off.
  constexpr void with(const run_weighing& pans, auto&& use, auto&& report) {
    put(pans.left, 1, report);
    put(pans.right, -1, report);
    const coin_number left = pans.left.size();
    const coin_number right = pans.right.size();
    if (left != right && needs_even_pans_)
      report(branch_fault{.kind = branch_fault_kind::unequal_pans, .left = left, .right = right});
    else if (left > most_on_pan_ || right > most_on_pan_)
      report(branch_fault{.kind = branch_fault_kind::overfull_pans, .left = left, .right = right});
    use(static_cast<const std::int32_t*>(loads_.begin()));
    put(pans.left, 0, report);
    put(pans.right, 0, report);
  }
  constexpr void with(const run_weighing& pans, auto&& use) {
    with(pans, use, [](const branch_fault& /*found*/) {});
  }

  /// Sorts open cases into the branches of a weighing.
  constexpr void split(const run_weighing& pans, const case_list& cases, const model::open_cases& open,
                       model::branch_list& into) {
    with(pans, [&](const std::int32_t* loads) { model::split(cases, open, loads, into); });
  }

  /// Those that stay open after one of its readings.
  [[nodiscard]] constexpr model::open_cases open_after(const run_weighing& pans, const case_list& cases,
                                                       const model::open_cases& open, std::int64_t reading) {
    model::open_cases rest;
    with(pans, [&](const std::int32_t* loads) { rest = model::open_after(cases, open, loads, reading); });
    return rest;
  }

private:
  /// Puts the coins of a pan on a side, or takes them off for side 0.
  constexpr void put(const run_pan& pan, int where, auto& report) {
    std::int32_t* const loads = loads_.begin();
    pan.each_counted_run([&](coin_run run, std::uint32_t count) {
      using enum branch_fault_kind;
      if (where != 0 && (run.last > rules_.coins || (run.first == reference_coin && !rules_.reference)))
        report(branch_fault{.kind = unknown_coin, .coin = run.last});
      if (where != 0 && count > rules_.bag_size)
        report(branch_fault{.kind = overfull_pans, .coin = run.first, .left = count});
      for (std::size_t coin = run.first; coin <= run.last && coin <= rules_.coins; ++coin) {
        if (where != 0 && loads[coin] != 0) report(branch_fault{.kind = coin_used_twice, .coin = coin});
        loads[coin] = where * static_cast<std::int32_t>(count);
      }
    });
  }

  problem rules_;
  bool needs_even_pans_ = rules_.needs_even_pans();
  coin_number most_on_pan_ = rules_.most_held();
  list<std::int32_t> loads_;  // by coin
};

/// What a display makes of a weighing that can give these rising readings: no fault, or that the pan is too
/// full. The problem must have an offset.
[[nodiscard]] constexpr branch_fault fault_on_display(const run_weighing& pans, const problem& rules,
                                                      const list<std::int64_t>& readings) {
  const pan_trouble trouble = display{rules, pans.left.size()}.trouble_with(readings);
  if (trouble == pan_trouble::none) return {};
  return {.kind = branch_fault_kind::overfull_pans, .left = pans.left.size(), .trouble = trouble};
}

}  // namespace counterfeit::detail
