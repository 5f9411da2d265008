#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/problem/problem.hpp>

#include "system/sink.hpp"

namespace counterfeit::generator {

/// A kind of problem for which plans are stocked.
struct shelf {
  std::string_view name;
  problem asked;  ///< with the most coins stocked
};

inline constexpr std::array shelves{
    shelf{"either", {.coins = 100, .fakes = 2}},
    shelf{"either-exactly", {.coins = 100, .fakes = 2, .exactly = true}},
    shelf{"heavy", {.coins = 100, .direction = direction::heavy, .fakes = 2}},
    shelf{"heavy-exactly", {.coins = 100, .direction = direction::heavy, .fakes = 2, .exactly = true}},
    shelf{"one-error", {.coins = 50, .correct_errors = 1}},
    shelf{"two-errors", {.coins = 50, .correct_errors = 2}},
};

/// The index of the shelf with this name. Throws if there is none.
[[nodiscard]] std::size_t shelf_named(std::string_view name);

/// What a file of recipes calls a plan: "heavy 8 57".
struct plan_label {
  std::size_t shelf = 0;
  int weighings = 0;
  coin_number coins = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): a false alarm on the defaulted comparison
  auto operator<=>(const plan_label&) const = default;
};

/// One run of the annealer that ends in a plan. Finding a recipe takes long; following it is quick.
struct recipe {
  plan_label made;
  std::uint64_t seed = 0;
  std::vector<int> cycles;           ///< of the symmetry, if there is one
  std::optional<plan_label> parent;  ///< the plan to start from, if any
};

/// A recipe, and the plan that it ends in.
struct followed_recipe {
  recipe how;
  std::vector<ternary> columns;
};

using known_plans = std::map<plan_label, followed_recipe>;

/// Follows a recipe for up to `sweeps` sweeps, and adds the plan to `known` if that is enough.
bool follow_recipe(const recipe& how, int sweeps, known_plans& known);

/// Follows each recipe of a file for this many fakes, or all for 0. Throws if one does not end in a plan.
[[nodiscard]] known_plans read_recipes(const std::string& path, int fakes);

/// Writes the recipes of the best plans, and before each those that it starts from.
void write_recipes(const known_plans& known, sink& out);

/// The plan with the fewest weighings for each number of coins on a shelf.
[[nodiscard]] std::map<coin_number, const followed_recipe*> best_on(std::size_t shelf,
                                                                    const known_plans& known);

}  // namespace counterfeit::generator
