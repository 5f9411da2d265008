#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include <counterfeit/fixed/load_row.hpp>
#include <counterfeit/model/case_list.hpp>

// Plans that many runs of the annealer miss. Each is kept as the seed of such a run.

namespace counterfeit::generator {

struct record {
  problem solved;  ///< with its weighings
  std::uint64_t seed;
};

[[nodiscard]] std::span<const record> records();

/// The plan that a record's run ends in. After a change to the annealer there may be none, until
/// `counterfeit-stock records` has found new seeds.
[[nodiscard]] std::optional<detail::load_rows> run_for(const record& wanted);

/// The plan of a record that serves a problem's cases in fewer weighings than these; empty if none does.
[[nodiscard]] detail::load_rows record_plan(const case_list& cases, int weighings);

}  // namespace counterfeit::generator
