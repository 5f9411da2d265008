#include "system/sink.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/failure.hpp"
#include "system/platform.hpp"

namespace counterfeit::generator {
namespace {

std::string_view variable(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

sink::sink(int descriptor, std::string name)
    : buffer_(std::size_t{1} << 16U, '\0'),
      descriptor_{descriptor},
      name_{std::move(name)},
      colour_{variable("NO_COLOR").empty() && variable("TERM") != "dumb" &&
              platform::shows_colour(descriptor)} {}

void sink::begin(style wanted) {
  static constexpr std::array<std::string_view, 6> codes{"2", "1", "36", "33", "1;32", "1;31"};
  if (colour_) *this << "\x1b[" << codes.at(static_cast<std::size_t>(wanted)) << 'm';
}

void sink::plain() {
  if (colour_) *this << "\x1b[0m";
}

void sink::styled(style wanted, std::string_view text) {
  begin(wanted);
  *this << text;
  plain();
}

void sink::flush() {
  if (descriptor_ < 0) return;
  std::string_view rest{buffer_.data(), std::exchange(used_, 0)};
  flushed_ += rest.size();
  while (!rest.empty()) {
    const std::ptrdiff_t written = platform::write_some(descriptor_, rest);
    if (written < 0) refuse("cannot write {}: {}", name_, std::strerror(errno));
    rest.remove_prefix(static_cast<std::size_t>(written));
  }
}

void sink::make_room(std::size_t bytes) {
  flush();
  if (buffer_.size() - used_ < bytes) buffer_.resize(2 * (used_ + bytes));
}

}  // namespace counterfeit::generator
