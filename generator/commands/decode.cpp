#include <memory>

#include "commands/decode_log.hpp"
#include "commands/decoder.hpp"
#include "commands/shared_options.hpp"
#include "planning/impossible.hpp"
#include "planning/outcome_checks.hpp"
#include "system/destination.hpp"
#include "system/line_stream.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

struct decode_settings {
  subject_options subject;
  std::string output;
  std::optional<std::string> outcome;
  std::optional<std::string> log_file;
  answer_style style;
};

exit_status run(const decode_settings& given) {
  require_writable(given.output);
  if (given.log_file) return decode_log(*given.log_file, given.subject, given.style.json, given.output);
  if (!given.outcome)
    refuse("decode needs an OUTCOME such as LRB, '-' to read outcomes from standard input, or --log FILE");
  const bool streams = *given.outcome == "-";
  if (const std::string_view other = given.subject.on_standard_input(); streams && !other.empty())
    refuse("the {} and the outcomes cannot both come from standard input; put one in a file", other);
  if (const std::string flags = unpinned_flags(given.subject); !flags.empty() && !given.subject.file)
    refuse(
        "what {} gives may change in a later release, so decode takes it only as a file. Before you weigh, "
        "save it with "
        "'counterfeit plan ... {} --format json -o saved.json', and then give '--plan saved.json'",
        flags, flags);

  if (!streams && !given.subject.file) require_plausible(*given.outcome, given.subject.problem.over());
  const procedure subject =
      procedure_of(given.subject, [&](const request& wanted) { return could_give(wanted, *given.outcome); });
  bool possible = true;
  std::string why;
  write_to(given.output, [&](sink& out) {
    decoder answers{out, given.style, subject};
    line_stream lines{out};
    if (!streams) answers.answer(*given.outcome, 0);
    for (text_line line; streams && lines.next(line);) answers.answer(line.text, line.number);
    possible = answers.all_were_possible();
    why = answers.first_misfit();
  });
  if (!possible) warn("{}{}", why, causes_of_impossible(subject.question(), subject.is_fixed()));
  return possible ? exit_status::done : exit_status::no;
}

}  // namespace

command decode_command() {
  const auto given = std::make_shared<decode_settings>();
  command made{
      "decode",
      "Name the fake from the readings",
      {"decode --coins 12 RRR", "decode --coins 12 left,level,right --explain",
       "decode --weighings 9 - < outcomes.txt", "decode --coins 11 --fakes 2 --scale difference 2,0,-1,0,1",
       "decode --coins 9 --log weighed.txt",
       "decode --bags 10 --direction light --exactly --weight 10 --offset 1 443"},
      {},
      [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(text_option(
      "OUTCOME", "", given->outcome,
      "RRR, 222 or right,right,right (level: B, =, 0), or numbers such as 3250,2988.5; - reads one a line"));
  made.add(flag_option("--explain", given->style.explain, "Show the steps to the verdict"));
  made.add(
      text_option("--log", "FILE", given->log_file, "Judge weighings already made, such as '1 2 3 > 4 5 6'")
          .excludes({"OUTCOME", "--explain", "--plan"}));
  made.add(json_option(given->style.json));
  return made;
}

}  // namespace counterfeit::generator
