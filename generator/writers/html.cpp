#include "writers/html.hpp"

#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/drawing.hpp"
#include "writers/escapes.hpp"
#include "writers/outcomes.hpp"
#include "writers/skeleton.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::uint64_t most_outcomes_shown = 243;  // before the reader opens the table

/// What the page shows of a plan or a strategy.
struct contents {
  std::vector<reading_list> steps;  ///< the readings that lead to each; for a plan, any of the right length
  std::vector<outcome_row> outcomes;
  std::string notes;
  int widest = 0;  ///< as `case_list` has it: few readings are chosen, and others typed
};

contents contents_of(const procedure& subject) {
  contents page;
  if (subject.is_fixed()) {
    for (reading_list zeros; std::ssize(zeros) != subject.weighings(); zeros.push_back(0))
      page.steps.push_back(zeros);
    for (const coin_number coin : subject.never_weighed())
      page.notes += fmt::format(" {} {} is never weighed.", subject.problem().bag_size > 1 ? "Bag" : "Coin",
                                subject.names()[coin]);
  } else {
    page.notes = " Each weighing depends on those before it.";
  }
  page.outcomes = outcome_rows(subject);
  page.widest = subject.question().cases().widest_reading();
  if (!subject.is_fixed())
    subject.each_node([&](const tree_node& node) {
      if (node.is_step()) page.steps.push_back(node.after);
    });
  if (const std::string legend = subject.question().answer_legend(); !legend.empty())
    page.notes += " Here " + legend + '.';
  for (const listed_weighing& made : subject.log())
    page.notes += fmt::format(" Already weighed: {}.", logged_words(subject, made));
  return page;
}

/// A radio button for each reading, in the order of the pans: left down first.
void write_choices(sink& out, const problem& asked, int largest, std::size_t weighing) {
  const bool balance = shows_tilts(asked.scale);
  for (int reading = largest; reading >= -largest; --reading) {
    const outcome seen{reading};
    const std::string value = outcome_words(seen, asked.scale);
    out.print(R"(<label><input type="radio" name="w{}" value="{}" data-tilt="{}"> {}</label>)"
              "\n",
              weighing + 1, value, outcome_words(seen, scale_kind::balance),
              balance ? words::tilt_phrase(seen[0]) : value);
  }
}

/// A field for the number on the display, with what the script needs to make a reading of it.
void write_display_field(sink& out, const question& posed, const listed_weighing& pan) {
  const display scale = posed.display_with(pan.pans().left.size());
  const display_band genuine = scale.band_of(0);
  out.print(
      R"(<label>{} <input type="text" inputmode="{}" size="10" data-genuine="{}" data-slack="{}" data-offset="{}"{}></label>)"
      "\n",
      posed.asked.has_display() ? "The display shows" : "The reading is",
      posed.asked.weight != 0 ? "decimal" : "text", genuine.ideal, genuine.most - genuine.ideal,
      scale.band_of(1).ideal - genuine.ideal,
      scale.band_of(1).most == max_display ? fmt::format(R"( data-lightest="{}" data-doubt="{}")",
                                                         scale.band_of(-1).least, posed.asked.weight / 2)
                                           : "");
}

/// A strategy's weighing says which readings lead to it, and the script shows it only then.
void write_fieldset(sink& out, const procedure& subject, int widest, const reading_list& after) {
  const listed_weighing pans = subject.next(after).value_or(listed_weighing{});
  const drawing scale = draw_weighing(subject, pans, coin_tags::with);
  const std::string readings = readings_words(after, subject.problem().scale);
  const bool is_keyed = !subject.is_fixed();
  out.print(
      "<fieldset{}><legend>Weighing {}{}</legend>\n"
      R"(<svg viewBox="0 0 {} {}" role="img" aria-label="{}">)"
      "\n{}</svg>\n<div class=\"choices\">\n",
      is_keyed ? fmt::format(R"( data-after="{}")", readings) : "", after.size() + 1,
      is_keyed && !after.empty() ? ", after " + seen_words(subject, after) : "", drawing::width, scale.height,
      scale.description, scale.elements);
  widest < 0 ? write_display_field(out, subject.question(), pans)
             : write_choices(out, subject.problem(), widest, after.size());
  out << "</div></fieldset>\n";
}

/// The script learns what is known of each coin from `data-fakes`: "3+ 7-", with '?' for an unknown
/// direction. For a puzzle it has the answer's number in that way.
void write_outcome(sink& out, const outcome_row& row, const coin_names& names) {
  std::string fakes = row.meaning.answer ? fmt::format("{}?", row.meaning.answer->number + 1) : "";
  for (const auto [coin, way] : row.meaning.fakes)
    fakes += fmt::format("{}{}{}", fakes.empty() ? "" : " ", coin,
                         std::string_view{"+-?"}[static_cast<std::size_t>(way)]);
  out.print("<div id=\"o{0}\" data-fakes=\"{1}\"><dt>{2}</dt><dd>{3}</dd></div>\n", row.outcome, fakes,
            row.seen, xml_escaped(row.meaning.words(names)));
}

/// What the page crosses out as the readings come in: the coins, or a puzzle's answers if they are few.
void write_suspects(sink& out, const procedure& subject) {
  constexpr std::size_t most_answers_shown = 64;
  if (const shared_puzzle& asked = subject.question().puzzle) {
    for (std::size_t answer = 0;
         answer != asked->puzzle().answers() && asked->puzzle().answers() <= most_answers_shown; ++answer)
      out.print("<li>{}</li>\n", xml_escaped(asked->puzzle().text_of(answer)));
    return;
  }
  for (coin_number coin = 1; coin <= subject.problem().coins; ++coin)
    out.print("<li>{}</li>\n", xml_escaped(subject.names()[coin]));
}

}  // namespace

void write_html(sink& out, const procedure& subject) {
  const problem& asked = subject.problem();
  const contents page = contents_of(subject);
  skeleton{}
      .flag("puzzle", subject.question().puzzle != nullptr)
      .set("sought", subject.question().puzzle ? "answer" : "fake")
      .set("problem", xml_escaped(subject.question().words()))
      .set("size", subject.size_words())
      .set("notes", xml_escaped(page.notes))
      .flag("typed", page.widest < 0)
      .flag("display", asked.has_display())
      .set("legend", xml_escaped(phrases_for(subject.question()).outcome_legend) +
                         (page.widest < 0 ? "" : " Any other outcome is impossible."))
      .set("joint", shows_tilts(asked.scale) ? "" : ",")
      .set("impossible", verdict_words(verdict::impossible(), subject.names()))
      .set("open", page.outcomes.size() <= most_outcomes_shown ? " open" : "")
      .stream("weighings",
              [&](sink& text) {
                for (const reading_list& after : page.steps)
                  write_fieldset(text, subject, page.widest, after);
              })
      .stream("coins", [&](sink& text) { write_suspects(text, subject); })
      .stream("outcomes",
              [&](sink& text) {
                for (const outcome_row& row : page.outcomes) write_outcome(text, row, subject.names());
              })
      .write(out, "page.html");
}

}  // namespace counterfeit::generator
