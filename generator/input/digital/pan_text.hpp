#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "subject/listing.hpp"

// The grammar of what is on one pan. It is strict: nothing is passed over, and nothing is guessed.
//
//   pan   = item { item }                                      parted by commas, spaces, "+" or "and"
//   item  = [ count ( "from" | "of" ) [ "each" [ "of" ] ] ] [ "bag" | "coin" ] coins
//   coins = number [ "-" number ] | name
//
// A count with "each" or "bags" holds up to the next count. After any other, each item needs its own.

namespace counterfeit::generator {

/// Reads the pans of one file, and numbers its coins. They are all numbers or all names.
class pan_reader {
public:
  explicit pan_reader(const shared_puzzle& asked);

  /// Refuses a text that is no pan. A name is in quotes, unless it is one letter or the puzzle has it.
  [[nodiscard]] listed_weighing pan_in(std::string_view text, std::size_t line);

  /// The coin that a cell or a word stands for: "7", "bag 7", or any other text as a name.
  [[nodiscard]] std::uint32_t coin_called(std::string_view text, std::size_t line);

  /// Gives a listing the coins that have been seen.
  void finish(listing& read) const;

private:
  [[nodiscard]] std::uint32_t numbered(std::string_view digits, std::size_t line);
  [[nodiscard]] std::uint32_t named(const std::string& name, std::size_t line);
  [[nodiscard]] coin_run coins_in(std::string_view word, std::size_t line);

  std::unordered_map<std::string, std::uint32_t> numbers_;  // by name in lower case
  std::vector<std::string> names_;
  std::uint32_t highest_ = 0;    // of those called by number
  std::size_t given_names_ = 0;  // by the puzzle
};

}  // namespace counterfeit::generator
