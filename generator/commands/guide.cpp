#include <memory>
#include <optional>

#include "base/ascii.hpp"
#include "base/unicode.hpp"
#include "commands/shared_options.hpp"
#include "planning/advice.hpp"
#include "planning/suspects.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"
#include "system/line_stream.hpp"
#include "writers/text.hpp"

namespace counterfeit::generator {
namespace {

struct guide_settings {
  subject_options subject;
};

void require_guidable(coin_number coins) {
  constexpr coin_number most = 1'000'000;
  if (coins > most) refuse("guide takes at most {} coins; use 'plan' and 'decode'", most);
}

/// One person's way through a plan or a strategy.
class guide {
public:
  guide(sink& out, const procedure& subject)
      : out_{out}, subject_{subject}, answers_{out}, open_{subject.question(), subject.log()} {}

  exit_status run() {
    out_.print("{}.\n{}.\n", subject_.question().words(), subject_.size_words());
    for (;;) {
      if (open_.count() <= 1) return conclude(open_.settled());
      const std::optional<listed_weighing> next = subject_.next(readings_);
      if (!next) return conclude(subject_.decode(readings_));
      out_.print("\nWeighing {} of {}{} ({} are possible)\n", done() + 1, at_most(), subject_.weighings(),
                 counted(open_.count(), subject_.question().unit()));
      write_pans(out_, *next, subject_.names(), subject_.problem().coins);
      while (!take_answer(*next)) {
      }
    }
  }

private:
  [[nodiscard]] scale_kind scale() const { return subject_.problem().scale; }
  [[nodiscard]] int done() const { return static_cast<int>(readings_.size()); }
  [[nodiscard]] std::string_view at_most() const { return subject_.is_fixed() ? "" : "at most "; }

  /// Asks once, and says whether that moved on or back.
  bool take_answer(const listed_weighing& weighing) {
    out_ << (scale() == scale_kind::balance ? "Which pan went down? [l]eft, [r]ight, [b]alanced"
                                            : "What does it read, left minus right?")
         << " (or [u]ndo, [q]uit): ";
    text_line line;
    if (!answers_.next(line)) stop("the input ended");
    const std::string_view answer = trimmed(line.text);
    if (is_one_of(answer, {"q", "quit"})) stop("stopped");
    if (is_one_of(answer, {"u", "undo"})) {
      if (readings_.empty()) {
        out_ << "There is nothing to undo.\n";
        return false;
      }
      readings_.pop_back();
      open_.undo();
      return true;
    }
    const parsed_outcome parsed = parse_outcome(answer.data(), answer.size(), 1, scale());
    if (parsed.error != text_error::none) {
      out_.print("{} is not one reading; try again.\n", cited(answer));
      return false;
    }
    readings_.push_back(parsed.value.reading(0));
    open_.add({weighing, readings_.back()});
    return true;
  }

  [[noreturn]] void stop(std::string_view why) {
    out_ << '\n';
    out_.flush();
    refuse("{} after {} of {}{}, with no verdict{}", why, done(), at_most(),
           counted(subject_.weighings(), "weighing"),
           readings_.empty() ? "" : "; the readings so far were " + readings_words(readings_, scale()));
  }

  exit_status conclude(const conclusion& found) {
    out_ << '\n';
    if (done() < subject_.weighings()) out_ << "No more weighings are needed.\n";
    if (done() > 0) out_.print("Readings: {}\n", readings_words(readings_, scale()));
    out_ << (found.answer ? "Answer: " : "Verdict: ");
    out_.styled(found.is_impossible() ? style::bad : style::good, found.words(subject_.names()));
    out_ << '\n';
    if (const std::string legend = subject_.question().answer_legend(); found.answer && !legend.empty())
      out_.print("({})\n", legend);
    if (found.is_impossible()) out_.print("{}\n", causes_of_impossible(subject_.question()));
    return found.is_impossible() ? exit_status::no : exit_status::done;
  }

  sink& out_;
  const procedure& subject_;
  line_stream answers_;
  suspects open_;
  reading_list readings_;
};

exit_status run(const guide_settings& given) {
  if (given.subject.file == "-")
    refuse("guide reads its answers from standard input; put the plan in a file");
  if (given.subject.log_file == "-")
    refuse("guide reads its answers from standard input; put the log in a file");
  if (given.subject.puzzle_file == "-")
    refuse("guide reads its answers from standard input; put the puzzle in a file");
  require_guidable(given.subject.problem.over().coins);
  const procedure subject = procedure_of(given.subject);
  require_guidable(subject.problem().coins);
  exit_status status = exit_status::done;
  write_to("-", [&](sink& out) { status = guide{out, subject}.run(); });
  return status;
}

}  // namespace

command guide_command() {
  const auto given = std::make_shared<guide_settings>();
  command made{"guide",
               "Lead through the weighings one at a time",
               {"guide --coins 12", "guide --plan my-plan.txt", "guide --coins 57 --fakes 2 --adaptive"},
               {},
               [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(log_option(given->subject));
  return made;
}

}  // namespace counterfeit::generator
