#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "base/ascii.hpp"
#include "base/display_text.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "commands/live/answer_source.hpp"
#include "commands/live/scale_lines.hpp"

namespace counterfeit::generator {
namespace {

using namespace std::chrono_literals;

int opened_port(const std::string& device) {
  std::error_code unknown;
  if (std::filesystem::is_regular_file(platform::path_of(device), unknown) ||
      std::filesystem::is_directory(platform::path_of(device), unknown))
    refuse("--port takes a device, and {} is none; give a file of displays on standard input", cited(device));
  const int file = platform::open_port(platform::path_of(device));
  if (file < 0) refuse("cannot open the port {}: {}", cited(device), std::strerror(errno));
  return file;
}

/// A printout may have the gross weight and the tare before the net weight.
bool sends_net_next(scale_lines& lines) {
  return std::ranges::any_of(lines.coming_within(500ms), [](const std::string& line) {
    const std::optional<display_text> found = display_in_line(line);
    return found && found->number.is == shown_number::basis::net;
  });
}

/// A scale for as long as it is plugged in.
class connection {
public:
  scale_lines lines;

  connection(sink& out, const std::string& device) : lines{out, opened_port(device)} {}
  connection(const connection&) = delete;
  connection& operator=(const connection&) = delete;
  ~connection() { platform::close_port(lines.file()); }
};

class port_answers final : public answer_source {
public:
  port_answers(sink& out, std::string device) : out_{out}, device_{std::move(device)} { connect(); }

  std::optional<std::string> ask(std::string_view /*question*/) override {
    prompt();
    for (is_loaded_ = false; !is_lost_for_good();) {
      // Keys come first, so that a second Enter is not kept for the next weighing.
      if (!have_keys_ended_ && keys_.is_ready_by(line_stream::clock::now())) {
        text_line line;
        have_keys_ended_ = !keys_.next(line);
        if (have_keys_ended_) continue;
        if (!trimmed(line.text).empty()) return std::string{line.text};
        start_to_listen();
      } else if (have_keys_ended_ && !is_loaded_) {
        break;
      } else if (std::optional<std::string> display = listen()) {
        return display;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string end_words() const override {
    return scale_ ? answer_source::end_words() : fmt::format("the scale at {} was lost", cited(device_));
  }

  std::string doubt(std::size_t /*spared*/) override { return scale_ ? scale_->lines.doubt() : ""; }

private:
  /// A person can type the rest, or plug the scale in again. A script cannot be expected to.
  [[nodiscard]] bool is_lost_for_good() const {
    return !scale_ && !platform::is_terminal(platform::standard_input);
  }

  void prompt() { out_ << "Load the pan, and press Enter (or type the display, [u]ndo, [q]uit): "; }

  /// The port may be opened in the middle of a line, whose rest must not pass for a whole one.
  void connect() {
    constexpr auto time_of_a_line = 200ms;
    scale_.emplace(out_, device_);
    (void)scale_->lines.coming_within(time_of_a_line);
  }

  void start_to_listen() {
    try {
      if (!scale_) connect();
      scale_->lines.discard();
    } catch (const failure& error) {
      return lose(error.what());
    }
    if (!std::exchange(is_loaded_, true))
      out_ << "Waiting for the scale; press its print key if it has one.\n";
    has_complained_ = false;
  }

  void lose(std::string_view why) {
    scale_.reset();
    is_loaded_ = false;
    if (is_lost_for_good()) return;
    out_.print("\nThe scale is gone: {}. Plug it in again, or type the displays.\n", why);
    prompt();
  }

  /// Takes a line from the scale, or else waits for one or for a key. Returns the line if it is the answer.
  std::optional<std::string> listen() {
    std::optional<std::string> line;
    try {
      if (!scale_ || !scale_->lines.is_ready()) {
        out_.flush();
        const int port = scale_ ? scale_->lines.file() : platform::standard_input;
        platform::wait_to_read({have_keys_ended_ ? port : platform::standard_input, port}, 1s);
        return std::nullopt;
      }
      line = scale_->lines.next();
      if (!line) refuse("its port was closed");
    } catch (const failure& error) {
      lose(error.what());
      return std::nullopt;
    }
    return is_loaded_ && is_settled_display(scale_->lines, *line) ? line : std::nullopt;
  }

  /// Says what it shows, or the first time, what is wrong with the line.
  bool is_settled_display(scale_lines& lines, std::string_view line) {
    try {
      const std::optional<display_text> found = display_in_line(line, digit_marks::commas);
      if (trimmed(line).empty()) return false;
      if (!found)
        refuse("{} has no weight{}", cited(trimmed(line)),
               std::ranges::any_of(line, is_foreign) ? "; check the port's speed and parity" : "");
      if (found->shown_at(line).is == shown_number::basis::gross && sends_net_next(lines)) return false;
      lines.require_unit(*found, line);
      out_.print("The scale sent {}.\n", cited(trimmed(line)));
      return true;
    } catch (const failure& error) {
      if (!std::exchange(has_complained_, true)) out_.print("Still waiting: {}.\n", error.what());
      return false;
    }
  }

  sink& out_;
  std::string device_;
  line_stream keys_{out_};
  std::optional<connection> scale_;
  bool have_keys_ended_ = false;
  bool is_loaded_ = false;       // the pan, as Enter has said
  bool has_complained_ = false;  // of a line, since then
};

}  // namespace

std::unique_ptr<answer_source> answers_from_port(sink& out, const std::string& device) {
  return std::make_unique<port_answers>(out, device);
}

}  // namespace counterfeit::generator
