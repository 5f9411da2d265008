#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "subject/named_puzzle.hpp"

namespace counterfeit::generator {

/// Knows the answers of a puzzle where they stand at the ends of a tree. Without a puzzle it knows none.
class answer_finder {
public:
  explicit answer_finder(const shared_puzzle& asked);

  /// The answer that a text is, bare or in quotes, and in any letter case where that leaves no doubt. A bare
  /// text with "vs" is always a weighing.
  [[nodiscard]] std::optional<std::uint32_t> operator()(std::string_view text) const;

  [[nodiscard]] bool has_puzzle() const { return !exact_.empty(); }

private:
  std::unordered_map<std::string, std::uint32_t> exact_;
  std::unordered_map<std::string, std::optional<std::uint32_t>>
      loose_;  // nothing if several answers are alike
};

}  // namespace counterfeit::generator
