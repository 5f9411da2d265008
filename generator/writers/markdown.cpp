#include "subject/words.hpp"
#include "writers/documents.hpp"
#include "writers/escapes.hpp"
#include "writers/outcomes.hpp"

namespace counterfeit::generator {

void write_markdown(sink& out, const named_plan& subject) {
  const runtime_plan& plan = subject.plan;
  out.print("# {}\n\n{}.\n\n| Weighing | Left pan | Right pan |\n| ---: | --- | --- |\n",
            problem_words(plan.problem()), size_words(subject));
  for (int weighing = 0; weighing < plan.weighings(); ++weighing) {
    out.print("| {} |", weighing + 1);
    for (const side where : {side::left, side::right}) {
      const std::uint64_t start = out.position();
      each_item(subject, weighing, where, [&](coin_number first, coin_number last) {
        out << (out.position() == start ? " " : ", ")
            << markdown_escaped(item_words(subject.names, first, last));
      });
      out << " |";
    }
    out << '\n';
  }
  for (const coin_number coin : never_weighed(plan))
    out.print("\nCoin {} is never weighed.\n", markdown_escaped(subject.names[coin]));

  if (plan.weighings() == 0 ||
      model::entry_count(plan.problem(), plan.weighings()) > most_outcomes_in_markdown)
    return;
  out.print("\n## Outcomes\n\n{}\n\n| Outcome | Verdict |\n| --- | --- |\n",
            outcome_legend(plan.problem().scale));
  for (const outcome_row& row : outcome_rows(subject))
    out.print("| `{}` | {} |\n", row.outcome, markdown_escaped(row.meaning.words(subject.names)));
}

}  // namespace counterfeit::generator
