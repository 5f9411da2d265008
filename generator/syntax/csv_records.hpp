#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace counterfeit::generator {

/// One row of a table.
struct record {
  std::vector<std::string> cells;  ///< trimmed, and without their quotes
  std::size_t line = 0;            ///< where it starts
  std::string_view text;           ///< as it stands in the file
};

/// Steps through the rows of CSV as RFC 4180 has it, with any delimiter: a cell in quotes may hold
/// delimiters, line breaks and doubled quotes.
class record_reader {
public:
  /// `text` starts at line `line` of its file.
  record_reader(std::string_view text, std::size_t line, char delimiter)
      : rest_{text}, line_{line}, delimiter_{delimiter} {}

  /// Sets `row` to the next row, or returns false if there is none. Passes over empty rows, and the rule
  /// under a Markdown header.
  [[nodiscard]] bool next(record& row);

  /// The same for a line that may be no row with this delimiter, as when that stands inside a typed name in
  /// quotes.
  [[nodiscard]] bool try_next(record& row);

private:
  [[nodiscard]] std::string take_cell();

  std::string_view rest_;
  std::size_t line_;
  char delimiter_;
};

}  // namespace counterfeit::generator
