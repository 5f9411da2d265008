#include "writers/report.hpp"

#include <array>
#include <bit>
#include <set>

#include <counterfeit/verify/verify.hpp>

#include "base/unicode.hpp"
#include "subject/words.hpp"
#include "writers/json.hpp"
#include "writers/text.hpp"

namespace counterfeit::generator {
namespace {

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
  write_passed_over(out, read);
  out.print("Read as {} in {}:\n\n", counted(checked.subject.plan.coins(), "coin"),
            counted(read.weighings.size(), "weighing"));
  const bool large = read.coins > most_coins_echoed || checked.subject.plan.coins() > most_coins_echoed;
  if (!large && checked.subject.plan.misplaced().kind == fault_kind::none)
    return write_weighings(out, checked.subject);

  // A matrix cannot show a coin that is listed twice.
  const auto listed = [&](const listed_pan& pan) {
    if (large) return counted(count_of(pan), "coin");
    std::string words;
    const coin_names& names = checked.subject.names;
    for (const coin_run run : pan)
      for (coin_number first = run.first, last = 0; first <= run.last; first = last + 1) {
        last = names.are_numbers() ? run.last : first;
        words += (words.empty() ? "" : ", ") + item_words(names, first, last);
      }
    return words;
  };
  int number = 0;
  for (const listed_weighing& weighing : read.weighings)
    out.print("Weighing {}:  {}  vs  {}\n", ++number, listed(weighing.left), listed(weighing.right));
}

void write_json_fault(sink& out, const named_plan& subject, const fault& found) {
  static constexpr std::array<std::string_view, 6> kinds{
      "", "coin_used_twice", "unknown_coin", "unequal_pans", "look_alike", "overfull_pans"};
  out.print(R"({{"kind": "{}", "message": {})", kinds.at(static_cast<std::size_t>(found.kind)),
            json_string(fault_words(subject, found)));
  if (found.kind == fault_kind::look_alike) {
    write_json_fakes(out << R"(, "cases": [)", found.first, subject.names);
    write_json_fakes(out << ", ", found.second, subject.names);
    out.print(R"(], "outcome": "{}"}})", outcome_of(subject.plan, found));
  } else if (found.kind == fault_kind::unequal_pans || found.kind == fault_kind::overfull_pans) {
    out.print(R"(, "weighing": {}, "left": {}, "right": {}}})", found.weighing + 1, found.left, found.right);
  } else {
    out.print(R"(, "weighing": {}, "coin": {}}})", found.weighing + 1, found.coin);
  }
}

}  // namespace

void write_passed_over(sink& out, const listing& read) {
  for (const passed_text& passed : read.passed_over) {
    std::string sentence = passed_words(passed);
    sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
    out.print("{}.\n  {}\n", sentence, made_printable(passed.text, longest_passed_text));
  }
  if (read.form.ends_with("-rows")) out.print("It is {}.\n", read.manner);
}

void write_unchecked(sink& out, const listing& read) {
  constexpr std::size_t most_named = 8;
  std::set<std::size_t> lines;
  for (const passed_text& passed : read.passed_over) lines.insert(passed.line);
  if (lines.empty()) return;
  std::string where = lines.contains(0)           ? "some keys"
                      : lines.size() > most_named ? counted(lines.size(), "line")
                      : lines.size() == 1         ? "line"
                                                  : "lines";
  if (!lines.contains(0) && lines.size() <= most_named)
    for (const std::size_t line : lines)
      where += fmt::format("{} {}",
                           line == *lines.begin()    ? ""
                           : line == *lines.rbegin() ? " and"
                                                     : ",",
                           line);
  out.print("What was passed over in {} went unchecked.\n", where);
}

void write_json_as_read(sink& out, const listing& read) {
  std::string titles;
  std::string passed_over;
  for (const passed_text& passed : read.passed_over) {
    if (passed.taken_for == "title") titles += fmt::format("{}{}", titles.empty() ? "" : ", ", passed.line);
    passed_over += fmt::format(R"({}{{"kind": "{}", "line": {}, "text": {}}})",
                               passed_over.empty() ? "\n  " : ",\n  ", passed.taken_for, passed.line,
                               json_string(made_printable(passed.text, longest_passed_text)));
  }
  out.print(",\n\"title_lines\": [{}],\n\"passed_over\": [{}],\n\"input_format\": \"{}\"", titles,
            passed_over, read.form);
}

void write_report(sink& out, const listing& read, const checked_plan& checked) {
  const runtime_plan& plan = checked.subject.plan;
  write_as_read(out, read, checked);
  out << "\nThe plan is ";
  out.styled(checked.is_valid() ? style::good : style::bad, checked.is_valid() ? "valid" : "faulty");
  out.print(" for {}{}\n", problem_words(plan.problem()), checked.is_valid() ? '.' : ':');
  if (checked.is_valid()) return out.print("It takes {}.\n", size_words(checked.subject));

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
  out.print("],\n\"more_faults\": {}", checked.fault_count > checked.faults.size());
  write_json_as_read(out, read);
  if (const auto weaker = weaker_problem_solved(checked))
    out.print(",\n\"solves\": {{\"options\": \"{}\", \"problem\": {}}}",
              problem_options::between(plan.problem(), *weaker).flags(), json_problem({*weaker}));
  if (plan.coins() <= most_coins_echoed && plan.misplaced().kind == fault_kind::none)
    write_json(out << ",\n\"plan\": ", checked.subject);
  out << "\n}\n";
}

}  // namespace counterfeit::generator
