#include "writers/digital_plan.hpp"

#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/documents.hpp"
#include "writers/escapes.hpp"

namespace counterfeit::generator {
namespace {

std::string never_weighed_words(const procedure& subject, wording style) {
  listed_weighing aside;
  for (const coin_number coin : subject.never_weighed()) aside.add(run_of(coin), 1);
  return pan_words(aside, 0, subject.names(), style);
}

}  // namespace

void write_digital_text(sink& out, const procedure& subject) {
  out.styled(style::faint, fmt::format("# {}\n# {}\n\n", subject.question().words(), subject.size_words()));
  subject.each_weighing([&](const reading_list& before, const listed_weighing& pan) {
    out.styled(style::bold,
               fmt::format("Weighing {:>{}}:  ", before.size() + 1, subject.weighings() < 10 ? 1 : 2));
    out.styled(style::left_pan, weighing_words(subject, pan, wording::quoted));
    out.styled(style::faint, "  # " + total_words(subject.question(), pan));
    out << '\n';
  });
  if (const std::string aside = never_weighed_words(subject, wording::quoted); !aside.empty()) {
    out.styled(style::bold, "Never weighed:  ");
    out << aside << '\n';
  }
}

void write_digital_csv(sink& out, const procedure& subject) {
  std::vector<listed_weighing> pans;
  out << words::noun_for(subject.problem());
  subject.each_weighing([&](const reading_list& /*before*/, const listed_weighing& pan) {
    pans.push_back(pan);
    out.print(",coins in weighing {}", pans.size());
  });
  out << '\n';
  std::vector<std::size_t> runs(pans.size());  // in each pan, the first that has not been passed
  for (coin_number coin = 1; coin <= subject.problem().coins; ++coin) {
    out << (subject.names().are_numbers() ? subject.names()[coin] : name_cell(subject.names()[coin]));
    for (std::size_t at = 0; at != pans.size(); ++at) {
      const listed_pan& pan = pans[at].left;
      if (runs[at] != pan.size() && pan[runs[at]].last < coin) ++runs[at];
      out << ','
          << std::uint64_t{runs[at] != pan.size() && pan[runs[at]].first <= coin ? pans[at].count_in(runs[at])
                                                                                 : 0};
    }
    out << '\n';
  }
}

void write_digital_markdown(sink& out, const procedure& subject) {
  const question& posed = subject.question();
  out.print("# {}\n\n{}.\n\n| Weighing | On the pan | In all |\n| ---: | --- | --- |\n", posed.words(),
            subject.size_words());
  subject.each_weighing([&](const reading_list& before, const listed_weighing& pan) {
    out.print("| {} | {} | {} |\n", before.size() + 1, markdown_escaped(weighing_words(subject, pan)),
              total_words(posed, pan));
  });
  if (const std::string aside = never_weighed_words(subject, wording::plain); !aside.empty())
    out.print("\nNever weighed: {}.\n", markdown_escaped(aside));
  write_markdown_outcomes(out, subject);
}

}  // namespace counterfeit::generator
