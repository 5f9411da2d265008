#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace counterfeit::generator {

/// One step of the way from the top of a JSON text to a value: a key of an object, or a place in a list.
struct json_step {
  std::string key;
  std::size_t index = 0;
  bool in_list = false;
};

using json_path = std::span<const json_step>;

/// A scalar, or the beginning or the end of a list or an object.
struct json_value {
  enum class kind : std::uint8_t { null, boolean, whole, other_number, string, list, object, end };

  kind is = kind::null;
  std::uint64_t number = 0;  ///< of a whole number or a boolean; at an end, how many values there were
  std::string_view text;     ///< of a string, or of a number that was not written as plain digits

  [[nodiscard]] bool is_number() const { return is == kind::whole || is == kind::other_number; }
  [[nodiscard]] std::string number_text() const {
    return text.empty() ? std::to_string(number) : std::string{text};
  }
};

/// Gives the text a piece at a time, and then nothing.
using text_pieces = std::function<std::string_view()>;

/// Parses JSON as it arrives, in memory that does not grow with the text, and calls `visit` for each value.
/// Refuses what is not JSON, and an object that has a key twice.
void each_json_value(const text_pieces& next_piece,
                     const std::function<void(json_path, const json_value&)>& visit);

}  // namespace counterfeit::generator
