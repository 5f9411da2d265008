#include "writers/report.hpp"

#include <array>
#include <bit>

#include <counterfeit/verify/verify.hpp>

#include "writers/json.hpp"
#include "writers/text.hpp"
#include "writers/words.hpp"

namespace counterfeit::generator {
namespace {

/// A larger plan is echoed only as the sizes of its pans.
constexpr coin_number most_coins_echoed = 2000;

std::string outcome_of(const runtime_plan& plan, const verdict& truth) {
  return outcome_words({detail::readings_of(plan, truth), plan.weighings()}, plan.problem().scale);
}

std::string look_alike_words(const named_plan& subject, const fault& found) {
  const runtime_plan& plan = subject.plan;
  const std::string first = case_words(found.first, subject.names);
  const std::string second = case_words(found.second, subject.names);
  const int apart = std::popcount(
      detail::readings_of(plan, found.first).differences(detail::readings_of(plan, found.second)));
  if (apart == 0)
    return fmt::format("{} looks like {}: both give {}", first, second, outcome_of(plan, found.first));
  return fmt::format("{} ({}) and {} ({}) differ in only {}, and need {}", first,
                     outcome_of(plan, found.first), second, outcome_of(plan, found.second),
                     counted(apart, "reading"), plan.problem().distance());
}

std::string fault_words(const named_plan& subject, const fault& found) {
  const int number = found.weighing + 1;
  if (found.kind == fault_kind::look_alike) return look_alike_words(subject, found);
  if (found.kind == fault_kind::unequal_pans)
    return fmt::format("weighing {} has unequal pans: {} on the left, {} on the right", number,
                       counted(found.left, "coin"), found.right);
  if (found.kind == fault_kind::coin_used_twice)
    return fmt::format("weighing {} uses coin {} twice", number, subject.names[found.coin]);
  if (found.coin == reference_coin)
    return fmt::format("weighing {} uses a reference coin, which takes --reference", number);
  return fmt::format("weighing {} uses coin {}, but the problem has only {}", number,
                     subject.names[found.coin], counted(subject.plan.coins(), "coin"));
}

/// The options to add for a weaker problem, with one more coin if the plan can leave one off the scale.
std::string weaker_flags(const runtime_plan& plan, const problem& weaker) {
  std::string flags = problem_options::between(plan.problem(), weaker).flags();
  problem larger = weaker.with_coins(weaker.coins + 1);
  larger.exactly = true;
  larger.identify_only = !larger.knows_direction();
  if (weaker.fakes == 1 && weaker.errors() == 0 && verify(matrix_plan<>{larger, plan}))
    flags += fmt::format("\nWith a coin that is never weighed, it also solves: {}",
                         problem_options::between(plan.problem(), larger).flags());
  return flags;
}

void write_as_read(sink& out, const listing& read, const checked_plan& checked) {
  for (const std::size_t line : read.titles) out.print("Line {} was taken for a title.\n", line);
  out.print("Read as {} in {}:\n\n", counted(checked.subject.plan.coins(), "coin"),
            counted(read.weighings.size(), "weighing"));
  const bool large = read.coins > most_coins_echoed || checked.subject.plan.coins() > most_coins_echoed;
  if (!large && checked.subject.plan.misplaced().kind == fault_kind::none)
    return write_weighings(out, checked.subject);

  // A matrix cannot show a coin that is listed twice.
  const auto listed = [&](const std::vector<coin_run>& pan) {
    if (large) return counted(count_of(pan), "coin");
    std::string words;
    for (const coin_run run : pan)
      words += (words.empty() ? "" : ", ") + item_words(checked.subject.names, run.first, run.last);
    return words;
  };
  int number = 0;
  for (const listed_weighing& weighing : read.weighings)
    out.print("Weighing {}:  {}  vs  {}\n", ++number, listed(weighing.left), listed(weighing.right));
}

void write_json_fault(sink& out, const named_plan& subject, const fault& found) {
  static constexpr std::array<std::string_view, 5> kinds{"", "coin_used_twice", "unknown_coin",
                                                         "unequal_pans", "look_alike"};
  out.print(R"({{"kind": "{}", "message": {})", kinds.at(static_cast<std::size_t>(found.kind)),
            json_string(fault_words(subject, found)));
  if (found.kind == fault_kind::look_alike) {
    write_json_fakes(out << R"(, "cases": [)", found.first, subject.names);
    write_json_fakes(out << ", ", found.second, subject.names);
    out.print(R"(], "outcome": "{}"}})", outcome_of(subject.plan, found.first));
  } else if (found.kind == fault_kind::unequal_pans) {
    out.print(R"(, "weighing": {}, "left": {}, "right": {}}})", found.weighing + 1, found.left, found.right);
  } else {
    out.print(R"(, "weighing": {}, "coin": {}}})", found.weighing + 1, found.coin);
  }
}

}  // namespace

std::vector<std::string> fault_lines(const checked_plan& checked) {
  std::vector<std::string> lines;
  if (checked.weighing_limit != 0)
    lines.push_back(fmt::format("it has {} weighings, and --weighings allows {}",
                                checked.subject.plan.weighings(), checked.weighing_limit));
  for (const fault& found : checked.faults) lines.push_back(fault_words(checked.subject, found));
  return lines;
}

void write_report(sink& out, const listing& read, const checked_plan& checked) {
  const runtime_plan& plan = checked.subject.plan;
  write_as_read(out, read, checked);
  out << "\nThe plan is ";
  out.styled(checked.is_valid() ? style::good : style::bad, checked.is_valid() ? "valid" : "faulty");
  out.print(" for {}{}\n", problem_words(plan.problem()), checked.is_valid() ? '.' : ':');
  if (checked.is_valid()) return out.print("It takes {}.\n", size_words(plan));

  for (const std::string& line : fault_lines(checked)) out.print("  {}\n", line);
  if (checked.fault_count > checked.faults.size())
    out.print("  and {}{} more\n", checked.counted_all ? "" : "at least ",
              checked.fault_count - checked.faults.size());
  if (const auto weaker = weaker_problem_solved(checked))
    out.print("\nIt does solve a weaker problem: {}\n", weaker_flags(plan, *weaker));
}

void write_json_report(sink& out, const listing& read, const checked_plan& checked) {
  const runtime_plan& plan = checked.subject.plan;
  out.print("{{\n\"valid\": {},\n\"faults\": [", checked.is_valid());
  const std::uint64_t start = out.position();
  const auto next = [&]() -> sink& { return out << (out.position() == start ? "\n  " : ",\n  "); };
  if (checked.weighing_limit != 0)
    next().print(R"({{"kind": "too_many_weighings", "message": {}}})",
                 json_string(fault_lines(checked).front()));
  for (const fault& found : checked.faults) write_json_fault(next(), checked.subject, found);
  out.print("],\n\"more_faults\": {},\n\"title_lines\": [", checked.fault_count > checked.faults.size());
  for (const std::size_t& line : read.titles)
    out.print("{}{}", &line == read.titles.data() ? "" : ", ", line);
  out << ']';
  if (const auto weaker = weaker_problem_solved(checked))
    out.print(",\n\"solves\": {{\"options\": \"{}\", \"problem\": {}}}",
              problem_options::between(plan.problem(), *weaker).flags(), json_problem(*weaker));
  if (plan.coins() <= most_coins_echoed && plan.misplaced().kind == fault_kind::none)
    write_json(out << ",\n\"plan\": ", checked.subject);
  out << "\n}\n";
}

}  // namespace counterfeit::generator
