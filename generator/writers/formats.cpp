#include "writers/formats.hpp"

#include <counterfeit/model/bounds.hpp>
#include <counterfeit/model/outcomes.hpp>

#include "base/failure.hpp"
#include "subject/digital/closed_form.hpp"
#include "system/source.hpp"
#include "system/warning.hpp"
#include "writers/digital_plan.hpp"
#include "writers/documents.hpp"
#include "writers/html.hpp"
#include "writers/json.hpp"
#include "writers/outcomes.hpp"
#include "writers/text.hpp"
#include "writers/tree/tree_documents.hpp"

namespace counterfeit::generator {
namespace {

constexpr measure in_coins{[](const question& posed) { return posed.asked.coins; },
                           [](const procedure& subject) { return subject.problem().coins; }};

/// Each step adds at most one end less than it has branches.
constexpr measure in_steps{
    [](const question& posed) -> std::uint64_t {
      const problem& asked = posed.asked;
      const auto largest =
          shows_tilts(asked.scale) ? 1 : static_cast<std::uint64_t>(asked.fakes) * asked.bag_size;
      return posed.puzzle ? 0 : detail::answer_count(asked) / (2 * largest);
    },
    [](const procedure& subject) -> std::uint64_t { return subject.steps(); }};

/// Those of a plan that are not impossible.
constexpr measure in_outcomes{
    [](const question& posed) { return model::entry_count(posed.asked, counting_bound(posed.asked)); },
    outcomes_of_plan};

/// For one pan, and for two.
constexpr size_limit coins_in_any_format[] = {
    {in_coins, max_listed_coins, pans_too_long},
    {in_coins, 1'000'000'000,
     "a plan is written out for at most {} coins; 'decode' and 'capacity' take any number, and the "
     "library's side_of tells where a coin sits"}};
constexpr size_limit coins_drawn{in_coins, 1100, "a picture has at most {} coins; use --format text or csv"};
constexpr size_limit steps_drawn{in_steps, 1100,  // 7 weighings
                                 "a picture has at most {} steps; use --format text or dot"};
constexpr size_limit steps_on_page{
    in_steps, 3300,  // 8 weighings, each step with its picture
    "a page has at most {} steps, and this strategy has more; use 'guide', or --format text"};
constexpr size_limit outcomes_on_page{
    in_outcomes, 60'000,
    "a page lists at most {} outcomes, and this plan has more; use --format text with 'decode'"};

void write_json_file(sink& out, const procedure& subject) {
  write_json(out, subject);
  out << '\n';
}

}  // namespace

const std::vector<output_format>& formats() {
  constexpr std::string_view only_strategies =
      "--format dot draws a strategy, which --adaptive finds, or --puzzle without --best; for a fixed plan, "
      "use --format svg";
  static const std::vector<output_format> all{
      {.name = "text",
       .plans = {{write_digital_text}, {write_text}},
       .strategy = {write_tree_text},
       .reads_back = reads_back::whole},
      {.name = "json",
       .plans = {{write_json_file}, {write_json_file}},
       .strategy = {write_json_file},
       .reads_back = reads_back::as_stream},
      {.name = "csv",
       .plans = {{write_digital_csv}, {write_csv}},
       .strategy = {write_tree_csv},
       .reads_back = reads_back::whole},
      {.name = "matrix",
       .plans = {{.refusal = "a digital scale has no matrix of pans; use --format csv"}, {write_matrix}},
       .strategy = {.refusal = "a strategy has no matrix; use --format text or csv. For a puzzle, --best "
                               "finds a fixed plan, and --fixed keeps the one of --plan"},
       .reads_back = reads_back::whole_by_rows},
      {.name = "markdown",
       .plans = {{write_digital_markdown}, {write_markdown}},
       .strategy = {write_tree_markdown}},
      {.name = "svg",
       .plans = {{write_svg, {coins_drawn}}, {write_svg, {coins_drawn}}},
       .strategy = {write_tree_svg, {steps_drawn}}},
      {.name = "dot",
       .plans = {{.refusal = only_strategies}, {.refusal = only_strategies}},
       .strategy = {write_tree_dot}},
      {.name = "html",
       .plans = {{write_html, {outcomes_on_page, coins_drawn}},
                 {write_html, {outcomes_on_page, coins_drawn}}},
       .strategy = {write_html, {steps_on_page, coins_drawn}}}};
  return all;
}

namespace {

const format_use& use_of(const output_format& format, const problem& asked, bool is_strategy) {
  const format_use& use =
      is_strategy ? format.strategy : format.plans[static_cast<std::size_t>(asked.pans() - 1)];
  if (use.write == nullptr) refuse("{}", use.refusal);
  return use;
}

void require_within(const size_limit& limit, std::uint64_t size) {
  if (size > limit.most) refuse(fmt::runtime(limit.refusal), limit.most);
}

bool has_one_column(const procedure& plan) {
  return plan.problem().coins == 1 && plan.column(reference_coin).is_zero();
}

void warn_unless_readable(reads_back how, const procedure& subject, std::uint64_t bytes) {
  if (how == reads_back::never) return;
  const bool is_read_whole = how != reads_back::as_stream;
  if (subject.problem().coins > max_listed_coins)
    warn(
        "this will not read back, since a file has at most {} coins; a plan can be decoded by its options "
        "instead",
        max_listed_coins);
  else if (is_read_whole && bytes > max_file_bytes)
    warn("this will not read back, since it is over {} MiB; --format json reads back at any size",
         max_file_bytes >> 20U);
  else if (how == reads_back::whole_by_rows && (subject.weighings() == 0 || has_one_column(subject)))
    warn("this will not read back, since its matrix has {}; use --format text",
         subject.weighings() == 0 ? "no row" : "only one coin");
  else if (is_read_whole && !subject.log().empty())
    warn("this will not read back, since only --format json keeps the log");
}

}  // namespace

void output_format::require_showable(const question& posed, bool is_strategy) const {
  require_within(coins_in_any_format[posed.asked.pans() - 1], posed.asked.coins);
  for (const size_limit& limit : use_of(*this, posed.asked, is_strategy).limits)
    require_within(limit, limit.what.at_least(posed));
}

void output_format::require_showable(const procedure& subject) const {
  require_within(coins_in_any_format[subject.problem().pans() - 1], subject.problem().coins);
  for (const size_limit& limit : use_of(*this, subject.problem(), !subject.is_fixed()).limits)
    require_within(limit, limit.what.of(subject));
}

void output_format::write(sink& out, const procedure& subject) const {
  use_of(*this, subject.problem(), !subject.is_fixed()).write(out, subject);
  out.flush();
  warn_unless_readable(reads_back, subject, out.position());
}

}  // namespace counterfeit::generator
