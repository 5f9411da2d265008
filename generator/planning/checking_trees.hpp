#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "planning/checking.hpp"
#include "subject/listing.hpp"
#include "subject/problem_options.hpp"
#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// A fault, in the user's own names. One of kind `none` is that there are too many weighings.
struct tree_fault : branch_fault {
  std::string message;
};

/// A listing that each case has been weighed down, and what is wrong with it.
struct checked_tree {
  procedure subject;                  ///< with the true verdicts if it is valid, and else as it was written
  std::vector<listed_weighing> plan;  ///< if the listing is one
  std::vector<tree_fault> faults;     ///< the first few
  std::uint64_t unlisted_faults = 0;  ///< a lower bound, if there are `faults_counted` in all

  [[nodiscard]] bool is_valid() const { return faults.empty(); }
  [[nodiscard]] std::string_view noun() const {
    return plan.empty() && !subject.is_fixed() ? "strategy" : "plan";
  }

  /// Notes a fault, and returns whether to go on. It is placed as in `fault_words`.
  bool note(const branch_fault& found, const question& posed, const coin_names& names,
            std::size_t weighing = 0);
  [[nodiscard]] bool has_counted_all() const { return faults_listed + unlisted_faults < faults_counted; }

  /// Must come before any other fault.
  void note_length(int weighings, const problem& asked);

private:
  [[nodiscard]] bool has_too_many_weighings() const {
    return !faults.empty() && faults[0].kind == branch_fault_kind::none;
  }
};

/// Whether a listing is for `check_tree`. A plan for a puzzle or for one pan is, as the tree that heeds no
/// reading.
[[nodiscard]] inline bool is_checked_as_tree(const listing& read) {
  return read.is_tree || read.puzzle || read.pans == 1;
}

/// Whether an unfinished branch also says how many weighings it needs, which takes a search.
enum class finishing : std::uint8_t { untold, told };

/// Judges a tree under the question that it states, as changed by the options. Refuses one whose steps do not
/// hang together. It takes the weighings out of `read`, since there may be millions.
[[nodiscard]] checked_tree check_tree(listing& read, const problem_options& options,
                                      finishing advice = finishing::untold);

/// The ways in which a problem does not allow a weighing; the first few, if they are many.
[[nodiscard]] std::vector<branch_fault> faults_in(const listed_weighing& weighing, const problem& asked);

/// "after LB, 2 answers are left: ...", for any scale and any question. Given the number of a weighing, it
/// says "in weighing 2" instead.
[[nodiscard]] std::string fault_words(const branch_fault& found, const question& posed,
                                      const coin_names& names, std::size_t weighing = 0);

}  // namespace counterfeit::generator
