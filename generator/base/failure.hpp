#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace counterfeit::generator {

enum class exit_status : std::uint8_t {
  done,
  no,      ///< a faulty plan, an impossible outcome, an unsolvable problem
  refused  ///< bad usage, unreadable input or a failed write
};

/// Ends the command with a message on standard error.
class failure : public std::runtime_error {
public:
  failure(exit_status status, const std::string& message) : std::runtime_error{message}, status_{status} {}
  [[nodiscard]] exit_status status() const noexcept { return status_; }

private:
  exit_status status_;
};

/// A message of the library without the "counterfeit: " that it starts with.
[[nodiscard]] constexpr std::string_view without_prefix(std::string_view message) {
  constexpr std::string_view prefix = "counterfeit: ";
  return message.substr(message.starts_with(prefix) ? prefix.size() : 0);
}

template <class... Values>
[[noreturn]] void refuse(fmt::format_string<Values...> message, Values&&... values) {
  throw failure{exit_status::refused, fmt::format(message, std::forward<Values>(values)...)};
}

template <class... Values>
[[noreturn]] void answer_no(fmt::format_string<Values...> message, Values&&... values) {
  throw failure{exit_status::no, fmt::format(message, std::forward<Values>(values)...)};
}

}  // namespace counterfeit::generator
