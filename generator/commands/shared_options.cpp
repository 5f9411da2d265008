#include "commands/shared_options.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/numbers.hpp"
#include "base/unicode.hpp"
#include "input/contest.hpp"
#include "input/puzzle_file.hpp"
#include "planning/loading.hpp"
#include "planning/planner.hpp"
#include "writers/formats.hpp"

namespace counterfeit::generator {
namespace {

constexpr const char* problem_heading = "Problem";

/// Takes "1.5", "0.1%" or "0.5+0.1%".
void take_accuracy(std::string_view text, const problem_field& field, problem_options& into) {
  constexpr std::int64_t per_ppm = decimal_unit * 100 / detail::ppm_in_one;  // millionths of a percent
  std::optional<std::int64_t> parts[2];                                      // the amount, and the percentage
  std::string_view rest = text.substr(text.starts_with("\u00b1") ? 2 : 0);
  for (bool has_more = true; has_more;) {
    std::string_view part = trimmed(rest.substr(0, rest.find('+')));
    has_more = rest.find('+') != std::string_view::npos;
    rest.remove_prefix(rest.find('+') + 1);
    const bool is_percent = part.ends_with('%');
    const std::int64_t value =
        parse_decimal(trimmed(part.substr(0, part.size() - (is_percent ? 1 : 0)))).value_or(-1);
    const bool is_in_range = is_percent ? value < 100 * decimal_unit && value % per_ppm == 0
                                        : std::cmp_less_equal(value, field.most);
    if (value < 0 || !is_in_range || std::exchange(parts[is_percent ? 1 : 0], value))
      refuse(
          "{}: {} is not an amount such as 1.5, with no unit; a part of the load from 0.0001%, such as 0.1%; "
          "or both, as in 0.5+0.1%",
          field.option, cited(text));
  }
  into.give(field, static_cast<std::uint64_t>(parts[0].value_or(0)));
  into.give(*std::ranges::find(problem_fields(), accuracy_percent, &problem_field::option),
            static_cast<std::uint64_t>(parts[1].value_or(0) / per_ppm));
}

option option_for(const problem_field& field, problem_options& into) {
  const std::string name{field.option};
  const std::string help{field.help};
  const auto store = [&field, &into](std::uint64_t value) { into.give(field, value); };
  if (!field.words.empty()) return word_option(name, {field.words.begin(), field.words.end()}, store, help);
  if (field.option == accuracy_option)
    return plain_option(name, "X", help,
                        [&field, &into](const std::string& text) { take_accuracy(text, field, into); });
  if (field.is_decimal)
    return plain_option(name, "X", help, [&field, store](const std::string& text) {
      const std::int64_t value = parse_decimal(text).value_or(-1);
      if (std::cmp_less(value, field.least) || std::cmp_greater(value, field.most))
        refuse("{}: {} is not {}, from {} to {}", field.option, cited(text), decimal_form,
               field.text_of(field.least), field.text_of(field.most));
      store(static_cast<std::uint64_t>(value));
    });
  if (field.option == "--fakes")
    return plain_option(name, "N", help, [=, &field](const std::string& text) {
      // A count that only a puzzle can have is refused later, with the puzzle, since that takes all the
      // options.
      const std::uint64_t count = whole_number(text).value_or(0);
      if (count > field.most && count <= max_puzzle_coins) return store(count);
      number_option(name, field.least, field.most, store, help).take(text);
    });
  if (!field.is_flag()) return number_option(name, field.least, field.most, store, help);
  return plain_option(name, std::nullopt, help, [store](const std::string& /*text*/) { store(1); });
}

}  // namespace

request subject_options::request() const {
  generator::request wanted{problem.over(), kind(), expectation().puzzle};
  if (wanted.puzzle) wanted.asked.coins = wanted.puzzle->puzzle().coins();
  return wanted;
}

expectation subject_options::expectation() const {
  if (puzzle_file == "-" && (file == "-" || log_file == "-"))
    refuse("the puzzle and the weighings cannot both come from standard input; put one in a file");
  return {input_format, problem, false, puzzle_file ? read_puzzle(*puzzle_file) : nullptr, fixed};
}

void add_problem_options(command& to, subject_options& into) {
  std::vector<std::string> said_by_puzzle;
  for (const problem_field& field : problem_fields()) {
    if (field.option != accuracy_percent) to.add(option_for(field, into.problem).under(problem_heading));
    if (field.is_about_cases) said_by_puzzle.emplace_back(field.option);
  }
  const auto store_bags = [&into](std::uint64_t count) {
    constexpr std::uint64_t usual_bag_size = 1000;
    into.problem.give_unless_given("--coins", count);
    into.problem.give_unless_given("--scale", static_cast<std::uint64_t>(scale_kind::digital));
    into.problem.give_unless_given("--bag-size", usual_bag_size);
  };
  to.add(number_option("--bags", 1, std::numeric_limits<coin_number>::max(), store_bags,
                       "--scale digital --coins N, with a bag size of 1000 unless one is given")
             .under(problem_heading)
             .excludes({"--coins"}));
  said_by_puzzle.emplace_back("--bags");
  to.add(text_option("--puzzle", "FILE", into.puzzle_file,
                     "What the coins may weigh, and what is to be found out")
             .under(problem_heading)
             .excludes(said_by_puzzle));
  to.add(flag_option("--adaptive", into.adaptive,
                     "A strategy: each weighing may depend on the readings before it")
             .under(problem_heading));
  const auto store = [&into](std::size_t place) { into.input_format = input_formats()[place]; };
  to.add(word_option("--input-format", input_formats(), store,
                     "How to read the file (default: as its contents show)"));
}

void add_subject_options(command& to, subject_options& into) {
  add_problem_options(to, into);
  to.add(text_option("--plan", "FILE", into.file, "Use this plan instead of building one")
             .under(problem_heading));
  to.add(flag_option("--best", into.best, "The shortest fixed plan that this release can find")
             .under(problem_heading)
             .excludes({"--adaptive", "--plan"}));
  to.add(flag_option("--fixed", into.fixed, "With --plan and --puzzle: keep it a fixed plan, not a tree")
             .under(problem_heading)
             .excludes({"--adaptive"}));
}

option output_option(std::string& into) {
  return plain_option("-o,--output", "FILE", "Write to this file, replacing it in one step",
                      [&into](const std::string& path) {
                        if (path.empty()) refuse("--output: the file's name is empty");
                        into = path;
                      });
}

option format_option(std::size_t& into) {
  std::vector<std::string_view> names;
  for (const output_format& format : formats()) names.push_back(format.name);
  return word_option(
      "--format", names, [&into](std::size_t place) { into = place; }, "(default: text)");
}

option json_option(bool& into) {
  return word_option(
      "--format", {"text", "json"}, [&into](std::size_t place) { into = place == 1; }, "(default: text)");
}

option log_option(subject_options& into) {
  return text_option("--log", "FILE", into.log_file,
                     "Go on from weighings already made, such as '1 2 3 > 4 5 6'")
      .excludes({"--plan"});
}

std::string unpinned_flags(const subject_options& given) {
  const std::string of_problem = unpinned_flags(given.problem.over());
  const std::string_view own = given.puzzle_file && given.best ? "--puzzle FILE --best"
                               : given.puzzle_file             ? "--puzzle FILE"
                               : given.adaptive                ? "--adaptive"
                               : given.best                    ? "--best"
                                                               : "";
  return fmt::format("{}{}{}", of_problem, of_problem.empty() || own.empty() ? "" : " ", own);
}

procedure procedure_of(const subject_options& given, const usability& can_use) {
  if (given.log_file && given.kind() != answer_kind::strategy)
    refuse("--log requires --adaptive or --puzzle{}", given.best ? ", and excludes --best" : "");
  if (given.fixed && !given.file) refuse("--fixed goes with --plan FILE; to find a fixed plan, give --best");
  if (given.log_file) return continue_from(load_log(*given.log_file, given.expectation()));
  if (!given.file) return answer_to(given.request(), can_use);
  procedure loaded = load_procedure(*given.file, given.expectation());
  if (given.fixed && !loaded.is_fixed()) refuse("{} holds a strategy; leave out --fixed", *given.file);
  if (given.adaptive && loaded.is_fixed()) refuse("{} holds a fixed plan; leave out --adaptive", *given.file);
  return loaded;
}

}  // namespace counterfeit::generator
