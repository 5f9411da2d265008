#include "subject/words.hpp"
#include "writers/documents.hpp"
#include "writers/escapes.hpp"
#include "writers/outcomes.hpp"

namespace counterfeit::generator {

void write_markdown_outcomes(sink& out, const procedure& subject) {
  constexpr std::uint64_t most_outcomes = 729;
  if (subject.weighings() == 0 || outcomes_of_plan(subject) > most_outcomes) return;
  const std::string legend = subject.question().answer_legend();
  out.print(
      "\n## Outcomes\n\n{} Any other outcome is impossible.{}\n\n| Outcome | Verdict |\n| --- | --- |\n",
      phrases_for(subject.question()).outcome_legend,
      legend.empty() ? "" : " In the table, " + markdown_escaped(legend) + '.');
  for (const outcome_row& row : outcome_rows(subject))
    out.print("| `{}` | {} |\n", row.seen, markdown_escaped(row.meaning.words(subject.names())));
}

void write_markdown(sink& out, const procedure& subject) {
  out.print("# {}\n\n{}.\n\n| Weighing | Left pan | Right pan |\n| ---: | --- | --- |\n",
            subject.question().words(), subject.size_words());
  for (int weighing = 0; weighing < subject.weighings(); ++weighing) {
    out.print("| {} |", weighing + 1);
    for (const side where : {side::left, side::right}) {
      const std::uint64_t start = out.position();
      each_item(subject, weighing, where, [&](coin_number first, coin_number last) {
        out << (out.position() == start ? " " : ", ")
            << markdown_escaped(item_words(subject.names(), first, last));
      });
      out << (out.position() == start ? " [] |" : " |");  // a reader takes an empty cell for a slip
    }
    out << '\n';
  }
  for (const coin_number coin : subject.never_weighed())
    out.print("\nCoin {} is never weighed.\n", markdown_escaped(subject.names()[coin]));

  write_markdown_outcomes(out, subject);
}

}  // namespace counterfeit::generator
