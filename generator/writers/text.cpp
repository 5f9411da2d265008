#include "writers/text.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t line_width = 80;

/// Writes coins and ranges with commas between them, and goes on in a new line once one is nearly full.
class wrapped_list {
public:
  wrapped_list(sink& out, const coin_names& names, std::size_t indent, std::size_t room)
      : out_{out},
        names_{names},
        line_break_{",\n" + std::string(indent, ' ')},
        room_{room},
        line_start_{out.position()} {}

  void operator()(coin_number first, coin_number last) {
    if (out_.position() - line_start_ > room_) {
      out_ << line_break_;
      line_start_ = out_.position();
    } else if (out_.position() != line_start_) {
      out_ << ", ";
    }
    words::write_item(out_, first, last, quoted_names{names_});
  }

  /// Comes after the last coin of a pan.
  void end_pan() {
    if (out_.position() == line_start_) out_ << "nothing";
  }

private:
  sink& out_;
  const coin_names& names_;
  std::string line_break_;
  std::size_t room_;
  std::uint64_t line_start_;
};

/// How full a line may be before one more range might not fit.
std::size_t room_after(std::size_t indent, coin_number coins) {
  return line_width - indent - 2 * std::to_string(coins).size() - 4;
}

std::string label_of(const procedure& plan, int weighing) {
  return fmt::format("Weighing {:>{}}:  ", weighing + 1, plan.weighings() < 10 ? 1 : 2);
}

/// Writes a line for each weighing, in columns, unless one would be too long.
bool write_in_columns(sink& out, const procedure& subject) {
  constexpr coin_number hopeless = 100;
  constexpr std::size_t longest_line = 100;
  if (subject.problem().coins > hopeless) return false;
  const auto pan = [&](int weighing, side where) {
    return text_of([&](sink& text) {
      wrapped_list list{text, subject.names(), 0, longest_line};
      each_item(subject, weighing, where, list);
      list.end_pan();
    });
  };
  std::size_t left_width = 0;
  std::size_t right_width = 0;
  for (int weighing = 0; weighing < subject.weighings(); ++weighing) {
    left_width = std::max(left_width, width_of(pan(weighing, side::left)));
    right_width = std::max(right_width, width_of(pan(weighing, side::right)));
  }
  if (label_of(subject, 0).size() + left_width + right_width + 6 > line_width) return false;

  for (int weighing = 0; weighing < subject.weighings(); ++weighing) {
    out.styled(style::bold, label_of(subject, weighing));
    out.styled(style::left_pan, pan(weighing, side::left));
    out << std::string(left_width - width_of(pan(weighing, side::left)), ' ') << "  vs  ";
    out.styled(style::right_pan, pan(weighing, side::right));
    out << '\n';
  }
  return true;
}

/// One pan after `label`, wrapped and indented to the label's width.
void write_pan(sink& out, const procedure& subject, side where, std::string_view label, const auto& pan) {
  out.styled(style::bold, label);
  out.begin(where == side::left ? style::left_pan : style::right_pan);
  wrapped_list list{out, subject.names(), label.size(), room_after(label.size(), subject.problem().coins)};
  words::each_item(pan, subject.names(), list);
  list.end_pan();
  out.plain();
  out << '\n';
}

}  // namespace

void write_pans(sink& out, const listed_weighing& weighing, const procedure& subject) {
  if (const std::string total = total_words(subject.question(), weighing); !total.empty()) {
    out.styled(style::bold, "  on the pan:  ");
    out.styled(style::left_pan, weighing_words(subject, weighing, wording::quoted));
    out.styled(style::bold, "\n  in all:      ");
    out << total << '\n';
    return;
  }
  write_pan(out, subject, side::left, "  left pan:   ", as_range(weighing.left));
  write_pan(out, subject, side::right, "  right pan:  ", as_range(weighing.right));
}

void write_weighings(sink& out, const procedure& subject) {
  if (!write_in_columns(out, subject))
    for (int weighing = 0; weighing < subject.weighings(); ++weighing) {
      if (weighing > 0) out << '\n';
      const std::string label = label_of(subject, weighing);
      const std::string versus = fmt::format("{:>{}}", "vs   ", label.size());
      for (const side where : {side::left, side::right})
        subject.with_pan(weighing, where, [&](const auto& pan) {
          write_pan(out, subject, where, where == side::left ? label : versus, pan);
        });
    }

  const std::vector<coin_number> aside = subject.never_weighed();
  if (aside.empty()) return;
  constexpr std::string_view label = "Never weighed:  ";
  out.styled(style::bold, label);
  wrapped_list list{out, subject.names(), label.size(), room_after(label.size(), subject.problem().coins)};
  for (const coin_number coin : aside) list(coin, coin);
  out << '\n';
}

void write_text(sink& out, const procedure& subject) {
  out.styled(style::faint, fmt::format("# {}\n# {}\n\n", subject.question().words(), subject.size_words()));
  write_weighings(out, subject);
}

}  // namespace counterfeit::generator
