#include "planning/still_possible.hpp"

#include <algorithm>

#include <counterfeit/strategy/walk.hpp>

#include "base/decimal.hpp"
#include "planning/digital/slips.hpp"
#include "planning/weighing_faults.hpp"

namespace counterfeit::generator {

still_possible::still_possible(const question& posed) : posed_{posed}, cases_{posed.cases()}, judge_{posed} {
  open_.push_back(model::all_open(cases_));
}

branch_fault still_possible::fault_of(const listed_weighing& next) const {
  return display_fault_in(next, cases_, open_.back());
}

const shown_weighing& still_possible::add(const listed_weighing& made) {
  detail::loaded_scale scale{posed_.asked};
  model::branch_list branches;
  if (made.shown) scale.split(made.pans(), cases_, open_.back(), branches);
  reading_list possible{branches.readings.begin(), branches.readings.end()};
  const shown_number shown = made.shown.value_or(shown_number{made.reading * decimal_unit});
  const std::int64_t reading = judge_.add(made.pans().left.size(), shown, [&] { return possible; });
  misfits_.push_back(judge_.misfit_at(made_.size(), possible));
  open_.push_back(judge_.weight().is_contradictory()
                      ? model::open_cases{}
                      : scale.open_after(made.pans(), cases_, open_.back(), reading));
  made_.push_back({made, reading});
  return judge_.made().back();
}

void still_possible::undo() {
  judge_.undo();
  open_.pop_back();
  made_.pop_back();
  misfits_.pop_back();
}

std::uint64_t still_possible::count() const {
  return model::standing_of(cases_, open_.back()) == model::standing::impossible
             ? 0
             : model::answers_in(cases_, open_.back());
}

misfit still_possible::first_misfit() const {
  const auto first = std::ranges::find_if(misfits_, [](const misfit& each) { return !each.words.empty(); });
  misfit found = first == misfits_.end() ? misfit{} : *first;
  found.words.insert(0, slip_words(posed_, judge_, [&](std::size_t at) { return made_[at].weighing; }));
  return found;
}

std::vector<conclusion> still_possible::first(std::size_t most) const {
  const model::open_cases& open = open_.back();
  std::vector<conclusion> found;
  for (const model::open_case *at = open.begin(), *end = at; at != open.end() && found.size() < most;
       at = end) {
    end = model::end_of_answer(cases_, at, open.end());
    found.push_back(posed_.despite(posed_.conclusion_of(detail::end_for(cases_, at, end)), made_));
  }
  return found;
}

}  // namespace counterfeit::generator
