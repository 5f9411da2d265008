#include <memory>

#include <counterfeit/model/plan_bounds.hpp>

#include "commands/shared_options.hpp"
#include "planning/planner.hpp"
#include "search/every_plan.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"

namespace counterfeit::generator {
namespace {

struct capacity_settings {
  subject_options subject;
  std::string output;
  bool exhaustive = false;
};

/// A row for each number of weighings whose most coins are known without a long search.
void write_capacities(sink& out, request wanted) {
  constexpr int most_slow_rows = 16;  // where each takes building plans, and not a formula
  problem& asked = wanted.asked;
  const int rows = asked.fakes == 1 && asked.errors() == 0 ? max_weighings : most_slow_rows;
  std::string table;
  bool is_counted = true;
  for (asked.weighings = 1; asked.weighings <= rows; ++asked.weighings) {
    const coin_number bound =
        wanted.kind == answer_kind::strategy ? counting_capacity(asked) : proven_capacity(asked);
    is_counted = is_counted && bound == counting_capacity(asked);
    const std::optional<coin_number> coins = method_for(wanted).quick_capacity(asked);
    if (!coins) break;
    if (*coins != 0) table += fmt::format("{:>9}  {:>20}  {:>20}\n", asked.weighings, *coins, bound);
  }
  if (table.empty()) refuse("with these options each size takes a search; give --coins or --weighings");
  out.styled(style::bold, fmt::format("{:>9}  {:>20}  {:>20}\n", "weighings", "coins",
                                      is_counted ? "counting bound" : "proven bound"));
  out << table;
}

exit_status run(const capacity_settings& given) {
  const problem asked = given.subject.problem.over();
  require_writable(given.output);
  if (given.exhaustive) {
    write_to(given.output, [&](sink& out) {
      const coin_number most = most_coins_of_any_plan(asked);
      out.print("{}:\nevery plan was tried, and {}\n", problem_words(asked),
                most == 0 ? "none serves 3 coins or more" : fmt::format("the best serves {} coins", most));
    });
    return exit_status::done;
  }
  const bool is_table = has_no_size(asked) && !given.subject.file && !given.subject.puzzle_file;
  if (is_table) require_supported(given.subject.request());
  write_to(given.output, [&](sink& out) {
    if (is_table) return write_capacities(out, given.subject.request());
    const procedure subject = procedure_of(given.subject);
    out.print("{}:\n{}\n", subject.question().words(), subject.size_words());
  });
  return exit_status::done;
}

}  // namespace

command capacity_command() {
  const auto given = std::make_shared<capacity_settings>();
  command made{"capacity",
               "Tell how many coins go with how many weighings",
               {"capacity", "capacity --coins 1000", "capacity --weighings 5 --fakes 2"},
               {},
               [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(
      flag_option("--exhaustive", given->exhaustive, "Try every plan for two fakes, in up to 5 weighings")
          .excludes({"--adaptive", "--plan", "--best", "--puzzle"}));
  return made;
}

}  // namespace counterfeit::generator
