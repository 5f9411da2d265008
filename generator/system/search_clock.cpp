#include "system/search_clock.hpp"

#include <fmt/format.h>
#include <chrono>
#include <optional>
#include <system_error>

#include "system/platform.hpp"
#include "system/progress_line.hpp"

namespace counterfeit::generator {

search_clock::search_clock() {
  if (!platform::is_terminal(platform::standard_error)) return;
  const auto tick = [ended = end_.get_future().share()] {
    std::optional<progress_line> line;
    for (int seconds = 1; ended.wait_for(std::chrono::seconds{1}) == std::future_status::timeout; ++seconds) {
      if (!line) line.emplace();
      line->show_if_quiet(fmt::format("searching: {} s", seconds));
    }
  };
  try {
    ticking_ = std::async(std::launch::async, tick);
  } catch (const std::system_error&) {  // there is no thread to be had, and the search goes on without
  }
}

search_clock::~search_clock() { end_.set_value(); }

}  // namespace counterfeit::generator
