#include "system/progress_line.hpp"

#include <fmt/format.h>
#include <atomic>

#include "system/platform.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {

namespace {

std::atomic<bool> has_news{false};

}  // namespace

progress_line::progress_line() : on_terminal_{platform::is_terminal(platform::standard_error)} {}

progress_line::~progress_line() { show(""); }

void progress_line::show(std::string_view text) const {
  if (!on_terminal_) return;
  write_to_standard_error(fmt::format("\r{:<76}\r", text));
  has_news = !text.empty();
}

void progress_line::show_if_quiet(std::string_view text) const {
  if (!has_news) show(text);
  has_news = false;
}

}  // namespace counterfeit::generator
