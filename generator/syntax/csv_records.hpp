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

  [[nodiscard]] char delimiter() const { return delimiter_; }

private:
  [[nodiscard]] std::string take_cell();

  std::string_view rest_;
  std::size_t line_;
  char delimiter_;
};

/// The cells of one line that may be a header; none if it is no row with this delimiter.
[[nodiscard]] std::vector<std::string> cells_of_line(std::string_view line, char delimiter);

}  // namespace counterfeit::generator
