#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/model/case_span.hpp>
#include <counterfeit/strategy/search/add_step.hpp>
#include <counterfeit/support/distinct.hpp>

// docs/plan-search.md explains this folder.

namespace counterfeit::detail {

/// A fixed plan allows for wrong readings only on a balance.
[[nodiscard]] constexpr bool allows_a_plan(const problem& scale) noexcept {
  return scale.errors() == 0 || shows_tilts(scale.scale);
}

/// Which weighings a fixed plan may have for some cases. They are all that its searches know of the scale.
class row_rules {
public:
  const case_list& cases;
  const problem& scale = cases.problem();
  const model::open_cases all = model::all_open(cases);

  const std::size_t row_length = static_cast<std::size_t>(scale.coins) + 1;
  const bool has_right_pan = !cases.takes_counts();
  const std::size_t first_coin = scale.reference && has_right_pan ? 0 : 1;
  const std::int32_t least_load = has_right_pan ? -1 : 0;
  const std::int32_t most_load = static_cast<std::int32_t>(smaller(scale.bag_size, most_borne(scale)));

  /// The most coins in a pan, and the most that need no look at the display.
  const std::int64_t most_held = static_cast<std::int64_t>(smaller(most_borne(scale), INT64_MAX));
  const std::int64_t surely_held =
      scale.has_display()
          ? static_cast<std::int64_t>(smaller(portions_on_pan(scale, span_of(cases), 1), INT64_MAX))
          : most_held;

  explicit constexpr row_rules(const case_list& all_cases) : cases{all_cases} {}

  [[nodiscard]] constexpr load_row empty_row() const { return load_row(row_length); }

  /// How many different columns so many rows have.
  [[nodiscard]] constexpr std::uint64_t columns_of(std::size_t rows) const noexcept {
    return capped_power(static_cast<std::uint64_t>(most_load - least_load) + 1, static_cast<int>(rows));
  }

  [[nodiscard]] constexpr bool holds(pan_sizes sizes) const noexcept {
    return sizes.left <= most_held && sizes.right <= most_held;
  }

  /// Whether the pans hold so many coins, and are as even as they must be.
  [[nodiscard]] constexpr bool takes(pan_sizes sizes) const noexcept {
    return holds(sizes) && (sizes.left == sizes.right || !needs_even_pans_);
  }

  /// Past `surely_held`, it weighs every case to see that the bands of the display stay apart.
  [[nodiscard]] constexpr bool allows(const load_row& loads, pan_sizes sizes) const {
    if (!takes(sizes)) return false;
    return sizes.left <= surely_held ||
           display{scale, static_cast<coin_number>(sizes.left)}.trouble_with(
               distinct(model::excesses_of(cases, all, loads.begin()))) == pan_trouble::none;
  }
  [[nodiscard]] constexpr bool allows(const load_row& loads) const {
    return allows(loads, pan_sizes::of(loads));
  }

  [[nodiscard]] constexpr std::int64_t reading_of(std::size_t index, const load_row& loads) const noexcept {
    return model::reading_of(cases, index, loads.begin());
  }

  // Of the case at a place in `all`.
  [[nodiscard]] constexpr std::uint32_t answer_at(std::size_t place) const noexcept {
    return cases.answer_of(all[place].index);
  }
  [[nodiscard]] constexpr std::int64_t excess_at(std::size_t place, const load_row& loads) const noexcept {
    return model::excess_of(cases, all[place].index, loads.begin());
  }

  /// A random coin that is off in it, or 0 now and then if it has fewer than others.
  [[nodiscard]] constexpr std::size_t any_fake_at(std::size_t place, random_numbers& random) const noexcept {
    return cases.fakes_of(all[place].index)[random.below(cases.width())].coin;
  }

  /// A random load. Of many counts, the small ones are the likelier, and `load` may come again.
  [[nodiscard]] constexpr std::int32_t other_load_than(std::int32_t load,
                                                       random_numbers& random) const noexcept {
    const std::int32_t loads = most_load - least_load + 1;
    if (loads > 3) {
      const int doublings =
          random.below(2 * static_cast<int>(std::bit_width(static_cast<std::uint32_t>(loads))));
      return random.below(
          static_cast<std::int32_t>(std::min(std::int64_t{loads}, std::int64_t{2} << doublings)));
    }
    const std::int32_t next = load + 1 + random.below(loads - 1);
    return next > most_load ? next - loads : next;
  }

  // In the units of `plan_effort`.
  [[nodiscard]] constexpr std::uint64_t work_to_weigh(std::size_t rows) const noexcept {
    return std::uint64_t{all.size()} * rows * (cases.width() + 2) / 4;
  }
  [[nodiscard]] constexpr std::uint64_t work_of_a_look_up() const noexcept {
    return all.size() > 150'000 ? 3 : all.size() > 15'000 ? 2 : 1;  // as they outgrow the caches
  }

private:
  bool needs_even_pans_ = scale.needs_even_pans();
};

/// Has every reading of each step of a tree with listed branches lead to the next step.
constexpr void link_in_turn(decision_tree<>& chain) {
  constexpr std::int64_t any[] = {stray_reading};
  for (std::size_t step = 0; step != chain.steps(); ++step) {
    const tree_link own{tree_link::kind::step, step};
    chain.list_branches(step, any);
    step == 0 ? chain.set_root(own) : chain.set(step - 1, stray_reading, own);
  }
}

/// A plan as a tree in which every reading leads to the next weighing. A reference coin must be on the right.
[[nodiscard]] constexpr decision_tree<> chain_of(const load_rows& rows, const problem& scale) {
  list<kinded_coin> coins;
  for (std::uint32_t coin = 1; coin <= scale.coins; ++coin) coins.push_back({coin, 0});
  auto chain = decision_tree<>::with_listed_branches();
  for (const load_row& loads : rows)
    add_step(chain, coins, loads.begin(), loads[reference_coin] == 0 ? 0 : 1, scale);
  link_in_turn(chain);
  return chain;
}

}  // namespace counterfeit::detail
