#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/core/outcome.hpp>

#include "input/tokens.hpp"

// The shape of a typed plan: label, pan, split, pan, remark. What the words in a pan stand for is left open,
// since that depends on the whole file.

namespace counterfeit::generator {

enum class line_shape : std::uint8_t {
  two_pans,
  one_list,  ///< in `left`; to be halved, unless it is a title
  aside      ///< in `left`; coins that are never weighed
};

struct pan_line {
  std::size_t number = 0;
  line_shape shape = line_shape::one_list;
  tokens left;
  tokens right;
  std::optional<tilt> seen;
  std::string trouble;  ///< why this cannot be a weighing, though it may be a title
};

/// The lines that have anything on them, with continued lines joined. They refer to `text`.
[[nodiscard]] std::vector<pan_line> split_into_pans(std::string_view text);

/// The same for one line.
[[nodiscard]] pan_line shape_of(const tokens& line, std::size_t number);

/// Refuses a file with far more lines of substance than a plan can have.
void limit_lines(const std::vector<pan_line>& lines);

}  // namespace counterfeit::generator
