#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/core/verdict.hpp>
#include <counterfeit/words/phrases.hpp>

#include "subject/coin_names.hpp"

namespace counterfeit::generator {

/// How coins and answers are written.
enum class wording : std::uint8_t {
  plain,   ///< for people
  quoted,  ///< so that they read back
  numbers  ///< with none of the user's text
};

/// What an outcome means, whatever was asked: the library's verdict, or a puzzle's answer.
struct conclusion {
  /// `text` refers to its puzzle.
  struct numbered_text {
    std::uint32_t number;
    std::string_view text;
  };

  verdict fakes = verdict::impossible();  ///< of no account if there is an answer
  std::optional<numbered_text> answer{};
  std::vector<std::uint64_t> wrong_readings{};  ///< by their numbers, from 1
  std::string_view noun = "coin";               ///< or "bag"
  std::string doubt{};  ///< what else would look the same, if the verdict may be the scale's fault

  [[nodiscard]] static conclusion of(const verdict& found) {
    conclusion same{found};
    for (std::uint64_t rest = found.wrong_readings(), number = 1; rest != 0; rest >>= 1U, ++number)
      if ((rest & 1U) != 0) same.wrong_readings.push_back(number);
    return same;
  }

  [[nodiscard]] bool is_impossible() const { return !answer && fakes.is_impossible(); }

  /// Bit 0 for the first weighing, and so on. None may be past the 64th.
  [[nodiscard]] std::uint64_t wrong_bits() const {
    std::uint64_t bits = 0;
    for (const std::uint64_t number : wrong_readings) bits |= std::uint64_t{1} << (number - 1);
    return bits;
  }

  /// "coin 9 is heavy", or the answer; and which readings were wrong.
  void write(auto& out, const auto& names, wording style = wording::plain) const {
    if (!answer)
      words::write_fakes(out, fakes, names, noun);
    else if (style == wording::numbers)
      out << "answer " << std::uint64_t{answer->number + 1};
    else
      out << (style == wording::quoted ? in_quotes(answer->text) : std::string{answer->text});
    for (const std::uint64_t number : wrong_readings) words::write_wrong_reading(out, number);
  }

  /// The same as a string.
  [[nodiscard]] std::string words(const coin_names& names, wording style = wording::plain) const;
};

/// What `write(out, names)` writes when it is given the names in this style.
template <class Write>
[[nodiscard]] std::string worded(const coin_names& names, wording style, Write write) {
  words::string_writer out;
  if (style == wording::quoted)
    write(out, quoted_names{names});
  else if (style == wording::numbers)
    write(out, coin_names{});
  else
    write(out, names);
  return std::move(out.text);
}

}  // namespace counterfeit::generator
