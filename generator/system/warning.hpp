#pragma once

#include <fmt/format.h>
#include <string_view>
#include <utility>

#include "system/platform.hpp"

namespace counterfeit::generator {

/// A failure is passed over, since there is nowhere left to report it.
inline void write_to_standard_error(std::string_view text) {
  for (std::ptrdiff_t written = 0;
       !text.empty() && (written = platform::write_some(platform::standard_error, text)) > 0;)
    text.remove_prefix(static_cast<std::size_t>(written));
}

/// Writes a line to standard error, and goes on.
template <class... Values>
void warn(fmt::format_string<Values...> message, Values&&... values) {
  write_to_standard_error(
      fmt::format("counterfeit: {}\n", fmt::format(message, std::forward<Values>(values)...)));
}

}  // namespace counterfeit::generator
