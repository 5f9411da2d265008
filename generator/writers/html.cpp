#include "writers/html.hpp"

#include <set>

#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/drawing.hpp"
#include "writers/escapes.hpp"
#include "writers/outcomes.hpp"
#include "writers/puzzle_question.hpp"
#include "writers/skeleton.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::uint64_t most_outcomes_shown = 243;  // before the reader opens the table

/// What the page shows of a plan or a strategy.
struct contents {
  std::vector<reading_list> steps;  ///< the readings that lead to each; for a plan, any of the right length
  std::vector<std::set<std::int64_t>> readings;  ///< that each can give, if they are typed
  std::vector<outcome_row> outcomes;
  std::string notes;
  int widest = 0;  ///< as `case_list` has it: few readings are chosen, and others typed
};

/// Adds the steps of a strategy, and the readings of any procedure's steps.
void list_steps(contents& page, const procedure& subject) {
  subject.each_node([&](const tree_node& node) {
    if (!node.is_step()) return;
    if (!subject.is_fixed()) page.steps.push_back(node.after);
    page.readings.resize(page.steps.size());
    for (const std::int64_t reading : subject.branches_after(node.after))
      if (reading != stray_reading)
        page.readings[subject.is_fixed() ? node.after.size() : page.steps.size() - 1].insert(reading);
  });
}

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
  if (!subject.is_fixed() || page.widest < 0) list_steps(page, subject);
  if (const std::string legend = subject.question().answer_legend(); !legend.empty())
    page.notes += " Here " + legend + '.';
  for (const listed_weighing& made : subject.log())
    page.notes += (&made == subject.log().data() ? " Already weighed: " : "; ") + logged_words(subject, made);
  if (!subject.log().empty()) page.notes += '.';
  return page;
}

/// An outcome that a narrow page can break between its numbers.
std::string breakable(std::string_view outcome) {
  std::string marked;
  for (const char letter : outcome) marked.append(1, letter).append(letter == ',' ? "<wbr>" : "");
  return marked;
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

/// A field for the number on the display. For the script, it has the library's band for each reading that the
/// weighing can give, as "reading least ideal most slack", and that of genuine coins.
void write_display_field(sink& out, const question& posed, const listed_weighing& pan,
                         const std::set<std::int64_t>& readings, std::size_t number) {
  const display scale = posed.display_with(pan.pans().left.size());
  std::string bands;
  for (const std::int64_t reading : readings) {
    const auto [least, ideal, most] = scale.band_of(reading);
    bands += fmt::format("{}{} {} {} {} {}", bands.empty() ? "" : ",", reading, least, ideal, most,
                         scale.stated_band_of(reading).most - ideal);
  }
  const display_band genuine = scale.stated_band_of(0);
  out.print(
      R"(<label>{0} <input type="text" inputmode="{1}" enterkeyhint="next" size="10" aria-describedby="n{2}" data-genuine="{3} {4}" data-bands="{5}"></label>)"
      "\n"
      R"(<button type="button" class="next">Next</button>)"
      "\n"
      R"(<p class="note" id="n{2}" role="alert"></p>)"
      "\n",
      posed.asked.has_display() ? "The display shows" : "The reading is",
      posed.asked.weight != 0 ? "decimal" : "text", number, genuine.least, genuine.most, bands);
}

/// The figures of the library's `fake_weight`, and what a log has shown, as members of an object in the
/// script.
std::string fake_weight_words(const procedure& subject) {
  const fake_weight rule{subject.problem()};
  const judge log = subject.judge_of({});
  std::string logged;
  for (const auto& [scale, shown, reading] : log.made())
    if (reading != stray_reading)
      logged += fmt::format("[{}n, {}n, {}n, {}n], ", reading, shown.value, scale.stated_band_of(0).least,
                            scale.stated_band_of(0).most);
  return fmt::format("isLoose: {}, mayBeMisread: {}, asStated: {}n, farOff: {}n, gainPpm: {}n, logged: [{}]",
                     subject.question().display_with(0).has_one_loose_fake(), subject.problem().errors() != 0,
                     rule.as_stated(), rule.far_off(), subject.problem().accuracy_ppm, logged);
}

/// What a display shows is seldom just the ideal number, so only paper has those, to find the way by.
std::string legend_of(const procedure& subject, const reading_list& after) {
  const std::size_t number = after.size() + 1;
  if (subject.is_fixed() || after.empty()) return fmt::format("<legend>Weighing {}</legend>", number);
  std::string seen = seen_words(subject, after);
  if (!subject.problem().has_display())
    return fmt::format("<legend>Weighing {}, after {}</legend>", number, breakable(seen));
  for (std::size_t at = 0; (at = seen.find(',', at)) != std::string::npos;) seen.insert(++at, " ");
  return fmt::format(R"(<legend data-on-paper=", after about {}">Weighing {}</legend>)", seen, number);
}

/// A strategy's weighing says which readings lead to it, and the script shows it only then.
void write_fieldset(sink& out, const procedure& subject, const contents& page, std::size_t step) {
  const reading_list& after = page.steps[step];
  const listed_weighing pans = subject.next(after).value_or(listed_weighing{});
  const drawing scale = draw_weighing(subject, pans, coin_tags::with);
  const std::string readings = readings_words(after, subject.problem().scale);
  const bool is_keyed = !subject.is_fixed();
  out.print(
      "<fieldset{}>{}\n"
      R"(<svg viewBox="0 0 {} {}" role="img" aria-label="{}">)"
      "\n{}</svg>\n<div class=\"choices\">\n",
      is_keyed ? fmt::format(R"( data-after="{}")", readings) : "", legend_of(subject, after), drawing::width,
      scale.height, scale.description, scale.elements);
  page.widest < 0 ? write_display_field(out, subject.question(), pans, page.readings[step], step + 1)
                  : write_choices(out, subject.problem(), page.widest, after.size());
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
            breakable(row.seen), xml_escaped(row.meaning.words(names)));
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
      .set("sought", subject.question().puzzle ? "answer"
                     : asked.bag_size > 1      ? "fake bag"
                                               : "fake")
      .set("nouns", asked.bag_size > 1 ? "Bags" : "Coins")
      .flag("bags", asked.bag_size > 1)
      .set("problem", xml_escaped(subject.question().words()))
      .set("size", subject.size_words())
      .set("notes", xml_escaped(page.notes))
      .flag("typed", page.widest < 0)
      .flag("display", asked.has_display())
      .set("legend", xml_escaped(phrases_for(subject.question()).outcome_legend) +
                         (page.widest < 0 ? "" : " Any other outcome is impossible."))
      .set("fake_weight", fake_weight_words(subject))
      .set("joint", shows_tilts(asked.scale) ? "" : ",")
      .set("impossible", verdict_words(verdict::impossible(), subject.names()))
      .set("open", page.outcomes.size() <= most_outcomes_shown ? " open" : "")
      .stream("weighings",
              [&](sink& text) {
                for (std::size_t step = 0; step != page.steps.size(); ++step)
                  write_fieldset(text, subject, page, step);
              })
      .stream("question",
              [&](sink& text) {
                if (subject.question().puzzle) write_puzzle_question(text, *subject.question().puzzle);
              })
      .stream("coins", [&](sink& text) { write_suspects(text, subject); })
      .stream("outcomes",
              [&](sink& text) {
                for (const outcome_row& row : page.outcomes) write_outcome(text, row, subject.names());
              })
      .write(out, "page.html");
}

}  // namespace counterfeit::generator
