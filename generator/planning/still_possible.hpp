#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <counterfeit/strategy/branch_fault.hpp>

#include "subject/judge.hpp"

namespace counterfeit::generator {

/// What some weighings leave open, whichever weighings they were. A case stays open while it needs no more
/// wrong readings than are allowed for, but some case must need no more than are corrected.
class still_possible {
public:
  /// It refers to the question.
  explicit still_possible(const question& posed);

  /// Why the display cannot be trusted with a weighing now, if it cannot.
  [[nodiscard]] branch_fault fault_of(const listed_weighing& next) const;

  /// Adds a weighing that has been made, from a proper log or with what was shown, and returns that as the
  /// judge has read it. If the judge refuses it, nothing changes.
  const shown_weighing& add(const listed_weighing& made);
  void undo();

  /// Gives up undoing the weighings so far, which saves memory.
  void keep() { open_.erase(open_.begin(), open_.end() - 1); }

  /// How many conclusions are still possible.
  [[nodiscard]] std::uint64_t count() const;

  /// The first of those conclusions, each with the readings that would have to be wrong.
  [[nodiscard]] std::vector<conclusion> first(std::size_t most) const;

  /// Where `count()` is 0 or 1, the conclusion.
  [[nodiscard]] conclusion settled(const coin_names& names) const {
    return count() == 0 ? conclusion{} : judge_.judged(first(1)[0], names);
  }

  [[nodiscard]] const generator::judge& judge() const { return judge_; }

  /// Where it is 0, the first display that fitted no case. Its words start with what would explain it.
  [[nodiscard]] misfit first_misfit() const;

private:
  const question& posed_;
  case_list cases_;
  generator::judge judge_;
  std::vector<made_weighing> made_;
  std::vector<misfit> misfits_;          // of each of those
  std::vector<model::open_cases> open_;  // before each of them, and now
};

}  // namespace counterfeit::generator
