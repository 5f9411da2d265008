#include "planning/digital/check_digital.hpp"

#include <algorithm>

#include "base/decimal.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "planning/assembling.hpp"
#include "planning/causes.hpp"
#include "planning/digital/weighing_down.hpp"
#include "subject/digital/closed_form.hpp"
#include "subject/digital/displays.hpp"
#include "subject/digital/listed_plan.hpp"

namespace counterfeit::generator {
namespace {

/// Puts the steps and the ends of a listing in their places, each after the step that leads to it.
class digital_assembler {
public:
  digital_tree tree;

  digital_assembler(listing& read, const question& posed)
      : posed_{posed}, is_keyed_by_display_{read.is_keyed_by_display} {
    const auto depth = [](const listed_weighing& each) {
      return each.after.empty() ? 0 : 1 + std::ranges::count(each.after, ',');
    };
    std::ranges::stable_sort(read.weighings, {}, depth);
    for (listed_weighing& each : read.weighings) {
      if (depth(each) >= max_weighings)
        refuse_at(each.line, fmt::format("a strategy has at most {} weighings", max_weighings));
      const tree_link added = tree.add(std::move(each));
      attach(added, tree.steps.back().pan.after, tree.steps.back().pan.line);
    }
    for (const listed_verdict& end : read.verdicts) attach(link_for(end, posed.asked), end.after, end.line);
  }

private:
  void attach(tree_link added, const std::string& after, std::size_t line) {
    tree_link* place = &tree.root;
    for (std::string_view rest = after; !rest.empty();
         rest.remove_prefix(std::min(rest.find(','), rest.size() - 1) + 1)) {
      if (!place->is_step())
        refuse_at(line, fmt::format("nothing leads to {}: a weighing before it is missing", cited(after)));
      digital_tree::step& step = tree.steps[place->step()];
      place = &step.branches
                   .try_emplace(reading_in(trimmed(rest.substr(0, rest.find(','))), step.pan, line),
                                tree_link::kind::open, 0)
                   .first->second;
    }
    if (place->to() != tree_link::kind::open)
      refuse_at(line, fmt::format("{} already has a weighing or a verdict; give each branch one",
                                  after.empty() ? "the start" : "the branch " + cited(after)));
    *place = added;
  }

  [[nodiscard]] std::int64_t reading_in(std::string_view key, const listed_weighing& pan,
                                        std::size_t line) const {
    if (key == "other") return stray_reading;
    const std::optional<std::int64_t> number = parse_decimal(key);
    const bool is_shown = is_keyed_by_display_ && posed_.asked.has_display() &&
                          fault_in_pan(pan, posed_.asked).kind == branch_fault_kind::none;
    const display scale = is_shown ? posed_.display_with(coins_on_pan(pan)) : question{}.display_with(0);
    const std::int64_t reading = number ? scale.reading_of(*number) : stray_reading;
    if (reading == stray_reading)
      refuse_at(line, fmt::format("{} is {}", cited(key),
                                  is_shown ? "no display that the weighing before it can show"
                                           : "not a reading, which is a whole number"));
    return reading;
  }

  const question& posed_;
  bool is_keyed_by_display_;
};

/// The library's plan, if the weighings are just its own. That needs no list of the cases.
std::shared_ptr<digital_procedure> as_closed_form(const std::vector<listed_weighing>& pans,
                                                  const question& posed) {
  const digital_attempt own = try_make_digital_plan(posed.asked);
  if (posed.puzzle || own.obstacle != obstacle::none || own.plan.weighings() != std::ssize(pans))
    return nullptr;
  auto plan = std::make_shared<closed_form>(own.plan);
  const auto same_run = [](coin_run one, coin_run other) {
    return one.first == other.first && one.last == other.last;
  };
  for (reading_list zeros; zeros.size() != pans.size(); zeros.push_back(0))
    if (const listed_weighing& pan = plan->pan_after(zeros);
        pan.counts != pans[zeros.size()].counts ||
        !std::ranges::equal(pan.left, pans[zeros.size()].left, same_run))
      return nullptr;
  return plan;
}

std::shared_ptr<digital_procedure> checked_plan_of(const listing& read, const question& posed,
                                                   checked_tree& checked, const fault_report& report) {
  checked.plan = read.weighings;
  checked.note_length(static_cast<int>(read.weighings.size()), posed.asked);
  for (std::size_t at = 0; at != read.weighings.size(); ++at)
    if (const branch_fault found = fault_in_pan(read.weighings[at], posed.asked);
        found.kind != branch_fault_kind::none)
      checked.note([&] {
        return tree_fault{
            found, "",
            fmt::format("in weighing {}{}", at + 1, pan_fault_words(found, posed.asked, read.names))};
      });
  if (auto own = as_closed_form(read.weighings, posed)) return own;
  auto plan = std::make_shared<listed_plan>(posed, read.weighings);
  plan->each_shared_outcome([&](const reading_list& seen, listed_plan::some_cases alike) {
    return report(undecided_among(plan->cases(), alike), seen);
  });
  return plan;
}

std::shared_ptr<digital_procedure> checked_tree_of(listing& read, const question& posed,
                                                   checked_tree& checked, const fault_report& report) {
  require_digital_log(read.log, posed, read.names);
  const digital_tree written = digital_assembler{read, posed}.tree;
  checked.note_length(written.weighings_from(written.root), posed.asked);
  const case_list cases = posed.cases();
  auto tree = std::make_shared<digital_strategy>(
      posed, weighed_down(written, posed, cases, open_after(posed, cases, read.log), report));
  tree->log = std::move(read.log);
  return tree;
}

}  // namespace

checked_tree check_digital(listing& read, const question& posed) {
  if (!read.is_tree && posed.asked.errors() != 0) fail_with(obstacle::errors_with_difference, posed.asked);
  read.names.extend_to(std::max(posed.asked.coins, read.coins));
  for (listed_weighing& each : read.weighings) each = with_pan_in_order(std::move(each));
  checked_tree checked;
  const auto report = [&](const branch_fault& found, const reading_list& after) {
    return checked.note([&] {
      const std::string readings = readings_words(after, scale_kind::digital);
      return tree_fault{found, readings, fault_words(found, readings, posed, read.names)};
    });
  };
  auto made = (read.is_tree ? checked_tree_of(read, posed, checked, report)
                            : checked_plan_of(read, posed, checked, report));
  made->names = std::move(read.names);
  checked.subject = procedure{std::move(made)};
  return checked;
}

void require_digital_log(std::vector<listed_weighing>& log, const question& posed, const coin_names& names) {
  for (listed_weighing& made : log) {
    const std::size_t number = static_cast<std::size_t>(&made - log.data()) + 1;
    if (!made.shown)
      refuse("weighing {} has no reading; put what the display showed after its pan, as in '1-13: 3238'",
             number);
    require_reading(*made.shown, posed.asked);
    made = with_pan_in_order(std::move(made));
    problem unlimited = posed.asked;  // what has been weighed did fit on the pan
    unlimited.pan_limit = 0;
    if (const branch_fault found = fault_in_pan(made, unlimited); found.kind != branch_fault_kind::none)
      refuse("in weighing {}{}", number, pan_fault_words(found, unlimited, names));
    if (!display::can_show(posed.asked, coins_on_pan(made)))
      fail_with(obstacle::display_too_large, posed.asked);
  }
}

}  // namespace counterfeit::generator
