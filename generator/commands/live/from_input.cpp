#include <algorithm>
#include <utility>

#include "commands/live/answer_source.hpp"
#include "commands/live/scale_lines.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// People may leave the unit out too, but they neither pad a number nor give it a plus.
bool looks_sent(std::string_view line) {
  return line.find("  ") != std::string_view::npos || line.find('+') != std::string_view::npos;
}

class input_answers final : public answer_source {
public:
  input_answers(sink& out, bool are_displays) : out_{out}, are_displays_{are_displays} {}

  std::optional<std::string> ask(std::string_view question) override {
    out_ << question << " (or [u]ndo, [q]uit): ";
    const auto asked_at = scale_lines::clock::now();
    std::optional<std::string> line = lines_.next();
    last_wait_ = scale_lines::clock::now() - asked_at;
    is_repeated_ = std::exchange(last_line_, line) == line;
    return line;
  }

  void require_settled(std::string_view line) override {
    if (!are_displays_ || !looks_sent(line)) return;
    if (const std::optional<display_text> found = display_in_line(line)) lines_.require_unit(*found, line);
  }

  /// Only lines that are left over tell a scale that sends all the time from one that sends when it is asked.
  std::string doubt(std::size_t spared) override {
    using namespace std::chrono_literals;
    if (!are_displays_) return "";
    // Nobody loads a pan within two seconds, so a longer wait is seldom the scale's own pace.
    const bool may_be_pace = last_wait_ < (is_repeated_ ? 10s : 2s);
    const bool seems_typed =
        platform::is_terminal(platform::standard_input) && !looks_sent(last_line_.value_or(""));
    const auto least = seems_typed ? 300ms : 1200ms;
    const auto& rest = lines_.coming_within(may_be_pace ? least + last_wait_ : least);
    const auto left = static_cast<std::size_t>(std::ranges::count_if(
        rest, [](const std::string& line) { return display_in_line(line).has_value(); }));
    if (left != 0 && (left != spared || !lines_.has_ended()))
      return fmt::format(
          "{}{} left over. If the scale sends all the time, those that were taken may all be of one pan; "
          "read it with --port",
          lines_.has_ended() ? "" : "at least ", counted(left, "display") + (left == 1 ? " is" : " are"));
    return lines_.doubt();
  }

private:
  sink& out_;
  bool are_displays_;
  scale_lines lines_{out_, platform::standard_input};
  scale_lines::clock::duration last_wait_{};
  std::optional<std::string> last_line_;
  bool is_repeated_ = false;  // the last line was as the one before
};

}  // namespace

std::unique_ptr<answer_source> answers_from_input(sink& out, bool are_displays) {
  return std::make_unique<input_answers>(out, are_displays);
}

}  // namespace counterfeit::generator
