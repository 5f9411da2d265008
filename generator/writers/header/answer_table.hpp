#pragma once

#include <vector>

#include "writers/header/common.hpp"

namespace counterfeit::generator {

/// The syndrome table of a plan for a puzzle on two pans.
///
/// The header of a problem works out a verdict's true readings by weighing it. An answer does not say what
/// the coins weigh, so here the table also has the wrong readings, and on a difference scale all the
/// readings.
class answer_table {
public:
  /// Fills in the entries of `table`.
  answer_table(const procedure& subject, table_source& table);

  /// Sets what only such a header has. The header refers to this until it is written.
  void set_in(header_skeleton& header) const;

private:
  struct row {
    table_entry listed;
    reading_list readings;
  };

  void set_checksums(header_skeleton& header) const;

  const procedure& subject_;
  const table_source& table_;
  std::vector<row> rows_;  // in the order of the table
  std::int64_t widest_ = 0;
};

}  // namespace counterfeit::generator
