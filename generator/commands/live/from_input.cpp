#include <algorithm>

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
    // Nobody loads a pan within two seconds, so only a shorter wait may be the scale's own pace.
    const auto& rest = lines_.coming_within(last_wait_ < 2s ? 300ms + last_wait_ : 300ms);
    const auto left = static_cast<std::size_t>(std::ranges::count_if(
        rest, [](const std::string& line) { return display_in_line(line).has_value(); }));
    if (left != 0 && (left != spared || !lines_.has_ended()))
      return fmt::format(
          "{}{} left over. If the scale sends all the time, those that were taken may all be of one pan; "
          "read "
          "it with --port",
          lines_.has_ended() ? "" : "at least ", counted(left, "display") + (left == 1 ? " is" : " are"));
    return lines_.doubt();
  }

private:
  sink& out_;
  bool are_displays_;
  scale_lines lines_{out_, platform::standard_input};
  scale_lines::clock::duration last_wait_{};
};

}  // namespace

std::unique_ptr<answer_source> answers_from_input(sink& out, bool are_displays) {
  return std::make_unique<input_answers>(out, are_displays);
}

}  // namespace counterfeit::generator
