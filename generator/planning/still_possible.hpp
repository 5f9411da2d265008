#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "subject/gauge.hpp"
#include "subject/question.hpp"
#include "subject/readings.hpp"

namespace counterfeit::generator {

/// What some weighings leave open, whichever weighings they were. A case stays open while it needs no more
/// wrong readings than are allowed for, but some case must need no more than are corrected.
class still_possible {
public:
  explicit still_possible(question posed);

  /// Adds a weighing that has been made, with what was seen or shown, and gives the gauge's judgement of
  /// that.
  judgement add(const listed_weighing& made);
  void undo();

  /// Gives up undoing the weighings so far, which saves memory.
  void keep() { open_.erase(open_.begin(), open_.end() - 1); }

  /// How many conclusions are still possible.
  [[nodiscard]] std::uint64_t count() const;

  /// The first of those conclusions, each with the readings that would have to be wrong.
  [[nodiscard]] std::vector<conclusion> first(std::size_t most) const;

  /// Where `count()` is 0 or 1, the conclusion.
  [[nodiscard]] conclusion settled() const { return count() == 0 ? conclusion{} : first(1)[0]; }

private:
  question posed_;
  case_list cases_;
  std::vector<made_weighing> made_;
  std::vector<model::open_cases> open_;  // before each of those, and now
};

}  // namespace counterfeit::generator
