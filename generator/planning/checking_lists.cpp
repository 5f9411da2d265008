#include "planning/checking_lists.hpp"

#include <counterfeit/strategy/walk.hpp>

#include "planning/causes.hpp"
#include "planning/checking_trees.hpp"
#include "subject/digital/closed_form.hpp"
#include "subject/listed_plan.hpp"

namespace counterfeit::generator {
namespace {

/// The library's plan, if the weighings are just its own. That needs no list of the cases.
std::shared_ptr<course> as_closed_form(const std::vector<listed_weighing>& pans, const question& posed) {
  if (posed.puzzle) return nullptr;
  const digital_attempt own = try_make_digital_plan(posed.asked);
  if (own.obstacle != obstacle::none || own.plan.weighings() != std::ssize(pans)) return nullptr;
  auto plan = std::make_shared<closed_form>(own.plan);
  for (reading_list zeros; const listed_weighing& listed : pans) {
    if (const listed_weighing& pan = plan->weighing_after(zeros);
        pan.counts != listed.counts || pan.left != listed.left)
      return nullptr;
    zeros.push_back(0);
  }
  return plan;
}

}  // namespace

procedure verified_plan(const question& posed, std::vector<listed_weighing> pans) {
  listing found;
  found.weighings = std::move(pans);
  checked_listing checked =
      check_listed_plan(found, {posed.asked.with_coins(posed.asked.coins), posed.puzzle});
  if (!checked.is_valid()) refuse("the search made a faulty plan, which is a bug; please report the problem");
  return std::move(checked.subject);
}

checked_listing check_listed_plan(listing& read, const question& posed) {
  if (!detail::allows_a_plan(posed.asked)) fail_with(obstacle::errors_with_difference, posed.asked);
  read.names.extend_to(posed.asked.coins);
  checked_listing checked;
  checked.note_length(static_cast<int>(read.weighings.size()), posed.asked);
  for (listed_weighing& each : read.weighings) {
    checked.plan.push_back(in_order(std::move(each)));
    for (const branch_fault& found : faults_in(checked.plan.back(), posed.asked))
      checked.note(found, [&] { return fault_words(found, posed, read.names, checked.plan.size()); });
  }
  std::shared_ptr<course> steps = as_closed_form(checked.plan, posed);
  if (!steps) {
    const auto plan = std::make_shared<listed_plan>(posed, checked.plan);
    const model::open_cases all = model::all_open(plan->cases());
    for (std::size_t at = 0; at != checked.plan.size(); ++at)
      if (const branch_fault found = display_fault_in(checked.plan[at], plan->cases(), all);
          found.kind != branch_fault_kind::none)
        checked.note(found, [&] { return fault_words(found, posed, read.names, at + 1); });
    plan->each_shared_outcome([&](const reading_list& seen, const model::open_cases& alike) {
      branch_fault found = detail::undecided_among(plan->cases(), alike.begin(), alike.end());
      for (const std::int64_t reading : seen) found.led_on_by(reading);
      return checked.note(found, [&] { return fault_words(found, posed, read.names); });
    });
    steps = plan;
  }
  checked.subject = {posed, steps, {std::move(read.names)}};
  return checked;
}

}  // namespace counterfeit::generator
