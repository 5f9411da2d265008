#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// What the headings of a table, and the labels of a matrix, say about their rows and columns.

namespace counterfeit::generator {

/// The number of the weighing that a heading or a label names, as in "weighing 2", "W2", "Test #2", "2nd
/// weighing" and "second".
[[nodiscard]] std::optional<std::uint64_t> weighing_named(std::string_view heading);

/// Whether a word says "weighing", in one of the usual ways.
[[nodiscard]] bool says_weighing(std::string_view word);

/// Whether a word says "coin", in one of the usual ways.
[[nodiscard]] bool says_coin(std::string_view word);

/// Whether a heading is that of the rows' own numbers.
[[nodiscard]] bool heads_row_numbers(std::string_view heading);

/// The whole number in a cell, however a spreadsheet saved it: "-1", "+1.0" or "-1,0".
[[nodiscard]] std::optional<std::int64_t> integer_in(std::string_view cell);

/// The name of a coin as a cell or a label has it. A number is given in plain digits however it was saved.
/// The apostrophe with which a spreadsheet keeps a name as text is not part of it.
[[nodiscard]] std::string coin_named(std::string_view cell);

}  // namespace counterfeit::generator
