#include "commands/decode_log.hpp"

#include "planning/impossible.hpp"
#include "planning/logs.hpp"
#include "planning/still_possible.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"
#include "system/warning.hpp"
#include "writers/json.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t most_cases_listed = 200;

void write_text_answer(sink& out, const checked_log& log, const still_possible& open) {
  const std::uint64_t count = open.count();
  const problem& asked = log.posed.asked;
  if (count == 0)
    return out.print("impossible: the readings contradict each other, for {}\n",
                     question{asked.with_coins(asked.coins), log.posed.puzzle}.words());
  if (count == 1) return out.print("{}\n", open.settled(log.names).words(log.names));
  out.print("{} are still possible among {}:\n", counted(count, log.posed.unit()),
            counted(asked.coins, words::noun_for(asked)));
  for (const conclusion& each : open.first(most_cases_listed)) out.print("  {}\n", each.words(log.names));
  if (count > most_cases_listed) out.print("  and {} more\n", count - most_cases_listed);
}

void write_json_answer(sink& out, const checked_log& log, const still_possible& open, const misfit& why) {
  out << '{';
  if (open.count() <= 1) {
    write_json_verdict(out, open.settled(log.names), log.posed, log.names);
    if (open.count() == 0) write_json_misfit(out, why, "the readings contradict each other");
  } else {
    write_json_undecided(out, log.posed);
    out.print(R"(, "count": {}, "cases": [)", open.count());
    const std::vector<conclusion> listed = open.first(most_cases_listed);
    for (const conclusion& each : listed) {
      write_json_verdict(out << (&each == listed.data() ? "{" : ", {"), each, log.posed, log.names);
      out << '}';
    }
    out << ']';
  }
  out << "}\n";
}

}  // namespace

exit_status decode_log(const std::string& path, const subject_options& given, bool json,
                       const std::string& output) {
  const checked_log log = load_log(path, given.expectation());
  still_possible open{log.posed};
  for (const listed_weighing& made : log.weighings) {
    open.add(made);
    open.keep();
  }
  const misfit why = open.count() == 0 ? open.first_misfit() : misfit{};
  write_to(output, [&](sink& out) {
    json ? write_json_answer(out, log, open, why) : write_text_answer(out, log, open);
  });
  if (open.count() == 0) warn("{}{}", why.words, causes_of_impossible(log.posed, /*has_fixed_plan=*/false));
  if (const std::string doubt =
          open.count() > 1 ? open.judge().far_off_words() : open.settled(log.names).doubt;
      !doubt.empty())
    warn("in doubt: {}", doubt);
  return open.count() == 0 ? exit_status::no : exit_status::done;
}

}  // namespace counterfeit::generator
