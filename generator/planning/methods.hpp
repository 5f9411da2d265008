#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "subject/procedure.hpp"

// The one table of the ways in which a problem gets its answer. Building, `capacity`, the hints and the
// advice all go by it.

namespace counterfeit {
struct tree_attempt;
}

namespace counterfeit::generator {

/// What the user asks for: with no option, with --best, or with --adaptive.
enum class answer_kind : std::uint8_t { plan, best_plan, strategy };

struct request {
  problem asked;
  answer_kind kind = answer_kind::plan;
  shared_puzzle puzzle{};  ///< whose coins `asked` has
};

[[nodiscard]] constexpr bool has_no_size(const problem& asked) {
  return asked.coins == 0 && asked.weighings == 0;
}

/// Whether its answer is the same in every release.
[[nodiscard]] bool is_pinned(const request& wanted);

/// Whether a command could use the answer to a request, whose coins are set. Empty if it can use any.
using usability = std::function<bool(const request&)>;

struct method {
  /// Whether this is the way to answer a request, unless an earlier row is. It may still find nothing.
  bool (*serves)(const request&);

  /// What rules a problem out before any search, whatever its size.
  obstacle (*obstacle_to)(const problem&);

  /// The fewest weighings that any answer of this kind can take, as far as a formula proves it.
  int (*bound)(const problem&);

  /// The verified answer. Throws `dead_end` if it finds none.
  procedure (*solve)(const request&);

  /// Whether `solve` will find one, going by a formula, a short search or an ample margin. It takes any
  /// search that it needs off `work_left`, and says no rather than go past that. A core does about 150
  /// million units a second.
  bool (*surely_solves)(const problem&, std::uint64_t& work_left);

  /// The most coins that it serves in `asked.weighings`; 0 if there are none, and nothing if that takes long
  /// to tell.
  std::optional<coin_number> (*quick_capacity)(const problem&);

  /// How `solve` came by this answer, in a sentence or two.
  std::string_view (*words)(const procedure&);

  /// For strategies: a last try to better what the library found. It may be null.
  void (*shorten)(const question&, const case_list&, const position&, tree_attempt&) = nullptr;
};

/// A row of a static table, so it outlives the request.
[[nodiscard]] const method& method_for(const request& wanted);

}  // namespace counterfeit::generator
