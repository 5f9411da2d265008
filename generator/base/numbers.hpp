#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The one reader of the numbers in files, as people type them and as spreadsheets save them.

namespace counterfeit::generator {

/// A number in decimal notation, cut into its parts.
class written_number {
public:
  /// Among other words, "1." ends a label and "2e5" is a name. So there a number has no sign, digits on both
  /// sides of any point, and an exponent only after a point or with its plus.
  enum class place : std::uint8_t { among_words, alone };

  /// Takes the longest that a text starts with off it. That may be none.
  [[nodiscard]] static written_number take(std::string_view& text, place where);

  [[nodiscard]] bool is_none() const { return whole_.empty() && fraction_.empty(); }
  [[nodiscard]] bool is_negative() const { return is_negative_; }

  struct size {
    std::uint64_t value;  ///< rounded down, and no more than the `most` that was asked for
    bool is_exact;
    bool rounds_up;
  };

  /// Without its sign, in units of 10 to the minus `places`.
  [[nodiscard]] size size_in(int places, std::uint64_t most) const;

private:
  bool is_negative_ = false;
  std::string_view whole_;
  std::string_view fraction_;
  std::int64_t exponent_ = 0;
};

/// The length of the number that `text` starts with among words, as in 1.0E+01; 0 if there is none.
[[nodiscard]] std::size_t number_length(std::string_view text);

/// The value of a text that is a whole number, however a spreadsheet saved it: 10, 10.0 or 1.0E+01. A huge
/// one comes out smaller, but still past every limit on coins.
[[nodiscard]] std::optional<std::uint64_t> whole_number(std::string_view text);

/// The same after a '+' or a '-', if there is one.
[[nodiscard]] std::optional<std::int64_t> signed_number(std::string_view text);

}  // namespace counterfeit::generator
