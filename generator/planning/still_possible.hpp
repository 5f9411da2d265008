#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "subject/question.hpp"
#include "subject/readings.hpp"

namespace counterfeit::generator {

/// What some weighings leave open, whichever weighings they were. A case stays open while it needs no more
/// wrong readings than are allowed for, but some case must need no more than are corrected.
class still_possible {
public:
  /// After the weighings of a log.
  still_possible(question posed, const std::vector<listed_weighing>& log);

  void add(made_weighing made);
  void undo();

  /// The same for a weighing that is never undone, which saves memory.
  void add_for_good(made_weighing made);

  /// How many conclusions are still possible.
  [[nodiscard]] std::uint64_t count() const;

  /// The readings that they can give in a weighing.
  [[nodiscard]] reading_list readings_in(const listed_weighing& pans) const;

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
