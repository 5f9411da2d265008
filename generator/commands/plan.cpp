#include <memory>

#include "commands/shared_options.hpp"
#include "planning/advice.hpp"
#include "planning/method_words.hpp"
#include "system/destination.hpp"
#include "system/platform.hpp"
#include "system/warning.hpp"
#include "writers/board.hpp"
#include "writers/derivation.hpp"
#include "writers/formats.hpp"

namespace counterfeit::generator {
namespace {

struct plan_settings {
  subject_options subject;
  std::string output;
  std::size_t format = 0;  ///< its place in `formats`
  bool explain = false;
};

bool can_show(const output_format& format, const request& wanted) {
  try {
    format.require_showable({wanted.asked}, wanted.kind == answer_kind::strategy);
    return true;
  } catch (const failure&) {
    return false;
  }
}

/// Tells a person at a terminal how much shorter another kind of plan might be.
void hint_at_savings(const subject_options& given, const procedure& subject) {
  if (given.file || given.log_file || !platform::is_terminal(platform::standard_error)) return;
  if (const std::string words = savings_beside(subject, given.kind()); !words.empty()) warn("{}", words);
}

/// The steps to a formula for one fake. Any other answer is written as usual, with its method after it.
void write_explained(sink& out, const subject_options& given, const procedure& subject) {
  if (has_derivation(subject)) return write_derivation(out, subject);
  const output_format& text = formats().front();
  text.require_showable(subject);
  text.write(out, subject);
  const std::string_view method =
      given.file ? "These weighings were read from a file, and checked against every case."
      : given.log_file
          ? strategy_words(subject)
          : method_for({given.problem.over(), given.kind(), subject.question().puzzle}).words(subject);
  write_paragraph(out, fmt::format("Method: {}", method), "# ");
}

exit_status run(const plan_settings& given) {
  const output_format& format = formats()[given.format];
  require_writable(given.output);
  if (given.explain) {
    if (given.format != 0) refuse("--explain writes text; leave out --format {}", format.name);
    const procedure subject = procedure_of(given.subject);
    write_to(given.output, [&](sink& out) { write_explained(out, given.subject, subject); });
    return exit_status::done;
  }
  if (!given.subject.file && !given.subject.log_file)
    format.require_showable({given.subject.problem.over()}, given.subject.kind() == answer_kind::strategy);
  const procedure subject =
      procedure_of(given.subject, [&](const request& wanted) { return can_show(format, wanted); });
  format.require_showable(subject);
  write_to(given.output, [&](sink& out) { format.write(out, subject); });
  hint_at_savings(given.subject, subject);
  return exit_status::done;
}

}  // namespace

command plan_command() {
  const auto given = std::make_shared<plan_settings>();
  command made{
      "plan",
      "Write the weighings for a problem",
      {"plan --coins 12", "plan --coins 12 --explain",
       "plan --coins 13 --reference --format html -o plan.html",
       "plan --coins 200 --fakes 2 --format json -o saved.json", "plan --coins 11 --fakes 2 --adaptive",
       "plan --coins 12 --adaptive --log weighed.txt", "plan --puzzle pairs.txt",
       "plan --puzzle pairs.txt --best", "plan --bags 10 --direction light --exactly"},
      {},
      [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(log_option(given->subject));
  made.add(format_option(given->format));
  made.add(flag_option("--explain", given->explain, "Show how the plan comes about, or name its method"));
  return made;
}

}  // namespace counterfeit::generator
