#include <memory>

#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/strategy/make_strategy.hpp>

#include "commands/shared_options.hpp"
#include "planning/advice.hpp"
#include "subject/digital/closed_form.hpp"
#include "subject/listing.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"
#include "system/platform.hpp"
#include "system/source.hpp"
#include "system/warning.hpp"
#include "writers/digital_plan.hpp"
#include "writers/documents.hpp"
#include "writers/drawing.hpp"
#include "writers/html.hpp"
#include "writers/json.hpp"
#include "writers/limits.hpp"
#include "writers/text.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {
namespace {

struct plan_settings {
  subject_options subject;
  std::string output;
  std::size_t format = 0;  ///< its place in `formats`
};

/// Whether a format is read again by --plan, and how.
enum class reads_back : std::uint8_t { never, whole, as_stream };

struct output_format {
  std::string_view name;
  void (*write)(sink&, const procedure&);
  generator::reads_back reads_back = reads_back::never;
};

using writer = void (*)(sink&, const procedure&);

/// Joins the writers of one format: those of a plan for two pans, of a plan for one, and of any strategy.
template <void (*ForPlan)(sink&, const named_plan&), writer ForDigitalPlan, writer ForStrategy>
void write_either(sink& out, const procedure& subject) {
  if (subject.plan() != nullptr) return ForPlan(out, *subject.plan());
  (subject.is_fixed() ? ForDigitalPlan : ForStrategy)(out, subject);
}

void write_json_file(sink& out, const procedure& subject) {
  write_json(out, subject);
  out << '\n';
}

/// Refuses what a format cannot show, as far as that can be told before any search.
void require_showable(std::string_view format, const question& posed, bool is_strategy) {
  const problem& asked = posed.asked;
  constexpr coin_number most_coins_listed = 1'000'000'000;
  if (asked.has_one_pan()) require_listable_pans(asked.coins);
  if (asked.coins > most_coins_listed)
    refuse(
        "a plan is written out for at most {} coins; 'decode' and 'capacity' take any number, and the "
        "library's side_of tells where a coin sits",
        most_coins_listed);
  if (format == "dot" && !is_strategy)
    refuse("--format dot draws a strategy; give --adaptive, or use --format svg");
  if (format == "matrix" && is_strategy) refuse("a strategy has no matrix; use --format text or csv");
  if (format == "matrix" && asked.has_one_pan())
    refuse("a digital scale has no matrix of pans; use --format csv");
  if (format == "html" && is_strategy) require_page_steps(fewest_steps(posed));
  if (format == "html" && !is_strategy && !asked.has_one_pan())
    require_listable_outcomes(model::entry_count(asked, counting_bound(asked)));
  if (format == "svg" && is_strategy) require_drawable_steps(fewest_steps(posed));
  if (format == "html" || (format == "svg" && !is_strategy)) require_drawable(asked.coins);
}

bool can_show(std::string_view format, const request& wanted) {
  try {
    require_showable(format, {wanted.asked}, wanted.kind == answer_kind::strategy);
    return true;
  } catch (const failure&) {
    return false;
  }
}

constexpr output_format formats[] = {
    {"text", write_either<write_text, write_digital_text, write_tree_text>, reads_back::whole},
    {"json", write_json_file, reads_back::as_stream},
    {"csv", write_either<write_csv, write_digital_csv, write_tree_csv>, reads_back::whole},
    {"matrix", [](sink& out, const procedure& subject) { write_matrix(out, *subject.plan()); },
     reads_back::whole},
    {"markdown", write_either<write_markdown, write_digital_markdown, write_tree_markdown>},
    {"svg",
     [](sink& out, const procedure& subject) {
       (subject.is_fixed() ? write_svg : write_tree_svg)(out, subject);
     }},
    {"dot", write_tree_dot},
    {"html", write_html},
};

void warn_unless_readable(const output_format& format, const procedure& subject, std::uint64_t bytes) {
  if (format.reads_back == reads_back::never) return;
  if (subject.problem().coins > max_listed_coins)
    warn(
        "this will not read back, since a file has at most {} coins; a plan can be decoded by its options "
        "instead",
        max_listed_coins);
  else if (format.reads_back == reads_back::whole && bytes > max_file_bytes)
    warn("this will not read back, since it is over {} MiB; --format json reads back at any size",
         max_file_bytes >> 20U);
  else if (format.name == "matrix" && subject.weighings() == 0)
    warn("this will not read back, since its matrix has no row; use --format text");
  else if (format.reads_back == reads_back::whole && !subject.log().empty())
    warn("this will not read back, since only --format json keeps the log");
}

/// Tells a person at a terminal how much shorter another kind of plan might be.
void hint_at_savings(const subject_options& given, const procedure& subject) {
  if (given.file || given.log_file || !platform::is_terminal(platform::standard_error)) return;
  if (const std::string words = savings_beside(subject, given.kind()); !words.empty()) warn("{}", words);
}

exit_status run(const plan_settings& given) {
  const output_format& format = formats[given.format];
  require_writable(given.output);
  if (!given.subject.file && !given.subject.log_file)
    require_showable(format.name, {given.subject.problem.over()},
                     given.subject.kind() == answer_kind::strategy);
  const procedure subject =
      procedure_of(given.subject, [&](const request& wanted) { return can_show(format.name, wanted); });
  if (subject.log().empty() || format.name == "matrix")
    require_showable(format.name, subject.question(), !subject.is_fixed());
  write_to(given.output, [&](sink& out) {
    format.write(out, subject);
    out.flush();
    warn_unless_readable(format, subject, out.position());
  });
  hint_at_savings(given.subject, subject);
  return exit_status::done;
}

}  // namespace

command plan_command() {
  const auto given = std::make_shared<plan_settings>();
  command made{"plan",
               "Write the weighings for a problem",
               {"plan --coins 12", "plan --coins 13 --reference --format html -o plan.html",
                "plan --coins 200 --fakes 2 --format json -o saved.json",
                "plan --coins 11 --fakes 2 --adaptive", "plan --coins 12 --adaptive --log weighed.txt",
                "plan --puzzle pairs.txt", "plan --bags 10 --direction light --exactly"},
               {},
               [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(log_option(given->subject));
  std::vector<std::string_view> names;
  for (const output_format& format : formats) names.push_back(format.name);
  made.add(word_option(
      "--format", names, [given](std::size_t place) { given->format = place; }, "(default: text)"));
  return made;
}

}  // namespace counterfeit::generator
