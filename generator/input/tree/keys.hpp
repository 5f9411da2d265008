#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace counterfeit::generator {

/// What starts a line of a tree, and says which readings lead to it.
struct branch_key {
  std::string readings;  ///< "LB", or "2,0"; empty for the start
  bool is_whole;         ///< it is all the readings so far, and not only the last
  std::size_t length;    ///< in bytes, with the mark that ends it
};

/// The readings that a text is: "start", "LB", "after L, B", "<=" or "[2,0]".
[[nodiscard]] std::optional<std::string> readings_named(std::string_view text);

/// Which words a scale has for its readings, besides whole numbers.
struct key_words {
  bool has_tilts = true;
  bool has_decimals = false;  ///< and "otherwise"
};

/// The key that a line starts with: readings and a colon, "if left:", "if they balance,", "if 2:", or a lone
/// '>',
/// '<' or '='.
[[nodiscard]] std::optional<branch_key> key_at(std::string_view line, key_words words = {});

/// How many bytes of spaces, bullets and drawn lines a line starts with.
[[nodiscard]] std::size_t indentation_of(std::string_view line);

}  // namespace counterfeit::generator
