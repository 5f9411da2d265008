#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/fixed/rows.hpp>
#include <counterfeit/strategy/position.hpp>

namespace counterfeit::detail {

/// Goes through the rows that a scale allows, up to swapping the pans or coins of one kind. Within a kind,
/// the coins on the scale come first, and their loads never rise: on two pans, 1 comes before -1, and 0 last.
class every_row {
  /// Adds coins from `first` on to a row, in every way. The lowest coin goes on the left, which leaves out
  /// the rows with swapped pans. This comes first since clang needs a template before its use.
  constexpr bool add_coins(load_row& loads, std::size_t first, pan_sizes sizes, auto& visit) const {
    for (std::size_t coin = first; coin != loads.size(); loads[coin++] = 0) {
      const std::int32_t most = before_[coin] == none ? rules_->most_load : loads[before_[coin]];
      for (std::int32_t load = sizes.left == 0 ? 1 : rules_->least_load; most != 0 && load <= most; ++load) {
        const pan_sizes more = sizes.after(0, load);
        const bool stays_uneven =
            rules_->scale.needs_even_pans() && magnitude_of(more.left - more.right) >= loads.size() - coin;
        if (load == 0 || stays_uneven || !rules_->holds(more)) continue;
        loads[coin] = load;
        if (!visit(loads, more) || !add_coins(loads, coin + 1, more, visit)) return false;
      }
    }
    return true;
  }

public:
  /// With no two coins of a kind.
  explicit constexpr every_row(const row_rules& rules) : rules_{&rules}, before_(rules.row_length) {}

  constexpr every_row(const row_rules& rules, const list<kinded_coin>& coins) : every_row{rules} {
    list<std::uint32_t> last_of_kind(rules.row_length);
    for (const auto [coin, kind] : coins) before_[coin] = std::exchange(last_of_kind[kind], coin);
  }

  /// The rows that may follow one of these. Coins stay of a kind if it gives them one load.
  [[nodiscard]] constexpr every_row after(const load_row& loads) const {
    every_row next = *this;
    for (std::size_t coin = 0; coin != loads.size(); ++coin)
      if (loads[before_[coin]] != loads[coin]) next.before_[coin] = none;
    return next;
  }

  /// Calls `visit(loads, sizes)` while it returns true, and returns whether that was to the end. It does so
  /// also on the way to a row, so the visitor must ask whether the rules allow it.
  constexpr bool all_of(auto&& visit) const {
    load_row loads = rules_->empty_row();
    return add_coins(loads, rules_->first_coin, {}, visit);
  }

private:
  static constexpr std::uint32_t none = reference_coin;  // which is of a kind with no other

  const row_rules* rules_;
  list<std::uint32_t> before_;  // by coin: the last one of its kind that comes before it
};

}  // namespace counterfeit::detail
