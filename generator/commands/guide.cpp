#include <algorithm>
#include <memory>
#include <optional>

#include "base/ascii.hpp"
#include "commands/live/answer_source.hpp"
#include "commands/shared_options.hpp"
#include "planning/impossible.hpp"
#include "planning/still_possible.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"
#include "system/warning.hpp"
#include "writers/text.hpp"

namespace counterfeit::generator {
namespace {

struct guide_settings {
  subject_options subject;
  std::optional<std::string> port;
};

void require_guidable(coin_number coins) {
  constexpr coin_number most = 1'000'000;
  if (coins > most) refuse("guide takes at most {} coins; use 'plan' and 'decode'", most);
}

/// One person's way through a plan or a strategy.
class guide {
public:
  guide(sink& out, const procedure& subject, answer_source& source)
      : out_{out}, subject_{subject}, answers_{source}, open_{subject.question()} {
    for (const listed_weighing& made : subject.log()) {
      open_.add(made);
      open_.keep();
    }
  }

  exit_status run() {
    out_.print("{}.\n{}.\n", subject_.question().words(), subject_.size_words());
    if (phrases_.needs_legend) out_.print("Here {}.\n", phrases_.legend);
    for (;;) {
      if (open_.count() <= 1 && !is_worth_confirming()) return conclude(open_.settled(subject_.names()));
      const std::optional<listed_weighing> next = subject_.next(seen_);
      if (!next) return conclude(open_.judge().judged(subject_.decode(seen_), subject_.names()));
      out_.print("\nWeighing {} of {}{} ({})\n", done() + 1, at_most(), subject_.weighings(),
                 open_.count() == 1 ? "to rule out a wrong zero"
                                    : counted(open_.count(), subject_.question().unit()) + " are possible");
      write_pans(out_, *next, subject_);
      misfit_.reset();
      while (!take_answer(*next)) {
      }
    }
  }

private:
  [[nodiscard]] int done() const { return static_cast<int>(shown_.size()); }
  [[nodiscard]] std::string_view at_most() const { return subject_.is_fixed() ? "" : "at most "; }

  /// The answers so far, as `decode` takes them.
  [[nodiscard]] std::string so_far() const { return gauge_.outcome_words(shown_); }

  /// A plan may be settled before its end by displays that a wrong zero would give too. It then goes on until
  /// a pan is found genuine.
  [[nodiscard]] bool is_worth_confirming() const {
    return open_.count() == 1 && subject_.problem().has_display() && !has_stopped_ && done() > 0 &&
           !subject_.is_finished(seen_) && std::ranges::count(seen_, 0) == 0;
  }

  void add(const listed_weighing& made) {
    const shown_weighing& read = open_.add(made);
    shown_.push_back(read.shown.value);
    seen_.push_back(read.reading);
  }

  void undo() {
    open_.undo();
    shown_.pop_back();
    seen_.pop_back();
  }

  /// Asks once, and says whether that moved on or back.
  bool take_answer(listed_weighing weighing) {
    const std::optional<std::string> line = answers_.ask(phrases_.prompt);
    const std::string_view typed = line ? trimmed(*line) : "";
    if (!line || is_one_of(typed, {"q", "quit"})) {
      if (!misfit_ && open_.count() != 1) stop(line ? "stopped" : answers_.end_words());
      if (misfit_) add(*misfit_);
      has_stopped_ = true;
      return true;
    }
    if (is_one_of(typed, {"u", "undo"})) {
      const bool can_undo = !shown_.empty();
      if (can_undo) undo();
      if (!can_undo) out_ << "There is nothing to undo.\n";
      return can_undo;
    }
    try {
      answers_.require_settled(*line);
      weighing.shown = gauge_.shown_in(typed, subject_.problem());
      add(weighing);
    } catch (const failure& error) {
      out_.print("{}; try again.\n", error.what());
      return false;
    }
    return !asks_again(weighing);
  }

  /// A display that fits no case is more often a knock or a slip than the truth, so it counts only if no
  /// other follows.
  bool asks_again(const listed_weighing& made) {
    if (open_.count() == 0 && subject_.problem().has_display()) {
      out_.print("That fits no case. {}Weigh it again; if it stays so, undo, or quit for advice.\n",
                 open_.first_misfit().words);
      undo();
      misfit_ = made;
      return true;
    }
    if (const std::string far_off = open_.judge().far_off_words(); !far_off.empty() && seen_.back() != 0)
      out_.print("Note: {}.\n", far_off);
    return false;
  }

  [[noreturn]] void stop(std::string_view why) {
    out_ << '\n';
    out_.flush();
    refuse("{} after {} of {}{}, with no verdict{}", why, done(), at_most(),
           counted(subject_.weighings(), "weighing"),
           shown_.empty() ? "" : "; the readings so far were " + so_far());
  }

  exit_status conclude(const conclusion& found) {
    out_ << '\n';
    if (done() < subject_.weighings() && (!has_stopped_ || found.is_impossible()))
      out_ << "No more weighings are needed.\n";
    if (done() > 0) out_.print("Readings: {}\n", so_far());
    out_ << (found.answer ? "Answer: " : "Verdict: ");
    out_.styled(found.is_impossible() ? style::bad : style::good, found.words(subject_.names()));
    out_ << '\n';
    if (const std::string legend = subject_.question().answer_legend(); found.answer && !legend.empty())
      out_.print("({})\n", legend);
    if (found.is_impossible())
      out_.print("{}{}\n", open_.first_misfit().words,
                 causes_of_impossible(subject_.question(), subject_.is_fixed()));
    out_.flush();
    const auto spared = static_cast<std::size_t>(subject_.is_fixed() ? subject_.weighings() - done() : 0);
    for (const std::string& doubt : {found.doubt, done() == 0 || has_stopped_ ? "" : answers_.doubt(spared)})
      if (!doubt.empty()) warn("in doubt: {}", doubt);
    return found.is_impossible() ? exit_status::no : exit_status::done;
  }

  sink& out_;
  const procedure& subject_;
  answer_source& answers_;
  still_possible open_;
  const gauge& gauge_ = gauge_of(subject_.problem());
  gauge_phrases phrases_ = gauge_.phrases(subject_.question());
  std::vector<std::int64_t> shown_;
  reading_list seen_;
  bool has_stopped_ = false;
  std::optional<listed_weighing> misfit_;  // this weighing, with the last display that fitted no case
};

exit_status run(const guide_settings& given) {
  if (const std::string_view other = given.subject.on_standard_input(); !other.empty())
    refuse("guide reads its answers from standard input; put the {} in a file", other);
  require_guidable(given.subject.problem.over().coins);
  const procedure subject = procedure_of(given.subject);
  require_guidable(subject.problem().coins);
  exit_status status = exit_status::done;
  const bool has_display = subject.problem().has_display();
  if (given.port && !has_display)
    refuse("--port reads a display, so it needs --scale digital with --weight and --offset");
  write_to("-", [&](sink& out) {
    const auto source =
        given.port ? answers_from_port(out, *given.port) : answers_from_input(out, has_display);
    status = guide{out, subject, *source}.run();
  });
  return status;
}

}  // namespace

command guide_command() {
  const auto given = std::make_shared<guide_settings>();
  command made{"guide",
               "Lead through the weighings one at a time",
               {"guide --coins 12", "guide --plan my-plan.txt", "guide --coins 57 --fakes 2 --adaptive",
                "guide --scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 "
                "--tolerance 0.4 --resolution 1"},
               {},
               [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(log_option(given->subject));
  made.add(text_option("--port", "DEVICE", given->port,
                       "Read a digital scale on a serial port; Enter says that the pan is loaded"));
  return made;
}

}  // namespace counterfeit::generator
