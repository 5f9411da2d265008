#include <fmt/format.h>

#include <array>

#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/json.hpp"
#include "writers/report.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {
namespace {

void write_json_fault(sink& out, const procedure& subject, const tree_fault& found) {
  static constexpr std::array<std::string_view, 7> kinds{
      "too_many_weighings", "coin_used_twice", "unknown_coin", "unequal_pans",
      "wrong_verdict",      "undecided",       "overfull_pans"};
  out.print(R"({{"kind": "{}", "message": {})", kinds.at(static_cast<std::size_t>(found.kind)),
            json_string(found.message));
  if (found.kind != branch_fault_kind::none)
    out.print(R"(, "after": "{}")", readings_words(found.readings, subject.problem().scale));
  if (found.kind == branch_fault_kind::unequal_pans || found.kind == branch_fault_kind::overfull_pans)
    out.print(R"(, "left": {}, "right": {})", found.left, found.right);
  else if (found.kind == branch_fault_kind::undecided)
    out.print(R"(, "count": {})", found.answers);
  else if (found.kind == branch_fault_kind::wrong_verdict && subject.question().puzzle)
    out.print(R"(, "weights": [{}])",
              fmt::join(subject.question().puzzle->puzzle().weights_of(found.first_case), ","));
  else if (found.kind == branch_fault_kind::wrong_verdict)
    write_json_fakes(out << R"(, "case": )", found.first, subject.names());
  else if (found.kind != branch_fault_kind::none)
    out.print(R"(, "coin": {})", found.coin);
  out << '}';
}

void write_tree_as_read(sink& out, const checked_tree& checked) {
  constexpr std::size_t most_steps_echoed = 400;
  const procedure& subject = checked.subject;
  const coin_number coins = subject.problem().coins;
  if (checked.noun() == "plan") {
    out.print("Read as {} in {}{}\n", counted(coins, words::noun_for(subject.problem())),
              counted(checked.plan.size(), "weighing"), coins <= most_coins_echoed ? ":\n" : ".");
    for (std::size_t at = 0; at != checked.plan.size() && coins <= most_coins_echoed; ++at)
      out.print("Weighing {}:  {}\n", at + 1, weighing_words(subject, checked.plan[at]));
    return;
  }
  const bool echoes = subject.steps() <= most_steps_echoed && coins <= most_coins_echoed;
  out.print("Read as a tree for {}, with {} and at most {}{}\n",
            counted(coins, words::noun_for(subject.problem())), counted(subject.steps(), "step"),
            counted(subject.weighings(), "weighing"), echoes ? ":\n" : ".");
  if (echoes) write_tree(out, subject);
}

}  // namespace

void write_report(sink& out, const listing& read, const checked_tree& checked) {
  write_passed_over(out, read);
  write_tree_as_read(out, checked);
  out << "\nThe " << checked.noun() << " is ";
  out.styled(checked.is_valid() ? style::good : style::bad, checked.is_valid() ? "valid" : "faulty");
  out.print(" for {}{}\n", checked.subject.question().words(), checked.is_valid() ? '.' : ':');
  if (checked.is_valid()) return out.print("It takes {}.\n", checked.subject.size_words());
  for (const tree_fault& found : checked.faults) out.print("  {}\n", found.message);
  if (checked.unlisted_faults != 0)
    out.print("  and {}{} more\n", checked.has_counted_all() ? "" : "at least ", checked.unlisted_faults);
}

void write_json_report(sink& out, const listing& read, const checked_tree& checked) {
  out.print("{{\n\"valid\": {},\n\"faults\": [", checked.is_valid());
  for (const tree_fault& found : checked.faults)
    write_json_fault(out << (&found == checked.faults.data() ? "\n  " : ",\n  "), checked.subject, found);
  out.print("],\n\"more_faults\": {}", checked.unlisted_faults != 0);
  write_json_as_read(out, read);
  if (checked.subject.problem().coins <= most_coins_echoed)
    write_json(out << ",\n\"plan\": ", checked.subject);
  out << "\n}\n";
}

}  // namespace counterfeit::generator
