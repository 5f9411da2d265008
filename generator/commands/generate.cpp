#include <memory>

#include <counterfeit/model/table_layout.hpp>

#include "commands/code_options.hpp"
#include "commands/shared_options.hpp"
#include "system/destination.hpp"
#include "writers/header/banner_name.hpp"
#include "writers/header/header.hpp"

namespace counterfeit::generator {
namespace {

struct generate_settings {
  subject_options subject;
  std::string output;
  generator::language language = language::cpp;
  std::optional<std::string> name;
  code_options code;
};

/// Whether the table can fit, going by the fewest weighings that the answer may have.
bool has_room_for_table(const request& wanted) {
  if (wanted.asked.has_one_pan()) return case_count(wanted.asked) <= max_banded_cases;
  const int weighings = method_for(wanted).bound(wanted.asked);
  return weighings <= max_weighings && model::table_size(wanted.asked, weighings) <= max_table_entries;
}

/// A pinned plan is named by its coins, so that it has one header however it was asked for.
void generate_procedure(const generate_settings& given) {
  const procedure subject = procedure_of(given.subject, has_room_for_table);
  if (!subject.log().empty())
    refuse("a header starts from the first weighing, and this strategy goes on from a log");
  const bool is_pinned = !given.subject.file && unpinned_flags(given.subject).empty();
  std::string flags =
      (is_pinned ? problem_options::between({}, subject.problem()) : given.subject.problem).flags();
  const auto lead_with = [&](std::string_view option, const std::optional<std::string>& file) {
    if (file) flags = fmt::format("{} {}{}{}", option, banner_name(*file), flags.empty() ? "" : " ", flags);
  };
  lead_with("--puzzle", given.subject.puzzle_file);
  lead_with("--plan", given.subject.file);
  if (!given.subject.input_format.empty())
    flags += fmt::format(" --input-format {}", given.subject.input_format);
  if (!given.subject.file && given.subject.adaptive) flags += " --adaptive";
  if (given.subject.best) flags += " --best";
  if (given.subject.fixed) flags += " --fixed";
  const header_options options{given.language,
                               given.name.value_or(fmt::format("coins{}", subject.problem().coins)), flags};
  write_to(given.output, [&](sink& out) {
    (subject.has_columns() ? write_plan_header : write_strategy_header)(out, subject, options);
  });
}

void generate_code(const generate_settings& given) {
  const linear_code<> code = code_for(given.code, given.subject);
  std::string flags = "--code " + banner_name(given.code.name.value_or(""));
  if (given.code.checks) flags += fmt::format(" --checks {}", *given.code.checks);
  if (given.code.degree) flags += fmt::format(" --degree {}", *given.code.degree);
  flags += fmt::format(" --field {} --correct-errors {}", static_cast<int>(code.over()), code.errors());
  const header_options options{given.language, given.name.value_or(fmt::format("code{}", code.length())),
                               flags};
  write_to(given.output, [&](sink& out) { write_code_header(out, code, options); });
}

exit_status run(const generate_settings& given) {
  if (given.name) check_namespace(*given.name, given.language);
  require_writable(given.output);
  if (given.code.name)
    generate_code(given);
  else
    generate_procedure(given);
  return exit_status::done;
}

}  // namespace

command generate_command() {
  const auto given = std::make_shared<generate_settings>();
  command made{
      "generate",
      "Write a self-contained header with a static table",
      {"generate --weighings 4 -o coins39.hpp",
       "generate --coins 12 --language c --namespace parts -o parts.h",
       "generate --code hamming --field 2 --checks 3", "generate --code bch --degree 3 --correct-errors 2"},
      {},
      [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(word_option(
      "--language", {"c++", "c"},
      [given](std::size_t place) { given->language = static_cast<language>(place); },
      "C++17 or C99 (default: c++)"));
  made.add(text_option("--namespace", "NAME", given->name,
                       "The namespace, or in C the prefix (default: as in coins12)"));
  add_code_options(made, given->code);
  return made;
}

}  // namespace counterfeit::generator
