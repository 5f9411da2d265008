#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace counterfeit::generator {

/// The cells of one row of CSV, trimmed and without their outer quotes. They refer to `row`.
[[nodiscard]] std::vector<std::string_view> cells_of(std::string_view row, char delimiter);

/// The text that stood between quotes, with each doubled quote made single.
[[nodiscard]] std::string unescaped(std::string_view quoted);

/// The text between quotes, with each quote in it doubled.
[[nodiscard]] std::string in_quotes(std::string_view text);

}  // namespace counterfeit::generator
