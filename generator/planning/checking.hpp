#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <counterfeit/verify/fault.hpp>

#include "subject/listing.hpp"
#include "subject/named_plan.hpp"
#include "subject/problem_options.hpp"
#include "subject/question.hpp"

namespace counterfeit::generator {

/// How many faults a check describes, and how many it counts before it stops.
inline constexpr std::size_t faults_listed = 50;
inline constexpr std::uint64_t faults_counted = 100'000;

/// The problem that a listing states, as changed by the options. Fails if it has too many cases to list, or
/// if `obstacle_to` finds something in its way.
[[nodiscard]] problem problem_of(const listing& read, const problem_options& options,
                                 obstacle (*obstacle_to)(const problem&));

/// The same for a tree or a log, which may be for a puzzle.
[[nodiscard]] question question_of(const listing& read, const problem_options& options);

/// A listing as a matrix, and what is wrong with it.
struct checked_plan {
  named_plan subject;
  int weighing_limit = 0;         ///< from --weighings, if the plan is over it
  std::vector<fault> faults;      ///< the first few
  std::uint64_t fault_count = 0;  ///< a lower bound unless `counted_all`
  bool counted_all = true;

  [[nodiscard]] bool is_valid() const { return fault_count == 0 && weighing_limit == 0; }
};

/// Judges a listing under the problem that it states, as changed by the options.
[[nodiscard]] checked_plan check(const listing& read, const problem_options& options);

/// A sentence for each listed fault, in the user's own coin names.
[[nodiscard]] std::vector<std::string> fault_lines(const checked_plan& checked);

/// For a faulty plan, the nearest problem that it does solve, if there is one.
[[nodiscard]] std::optional<problem> weaker_problem_solved(const checked_plan& checked);

}  // namespace counterfeit::generator
