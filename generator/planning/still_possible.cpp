#include "planning/still_possible.hpp"

#include <utility>

#include <counterfeit/strategy/walk.hpp>

namespace counterfeit::generator {

still_possible::still_possible(question posed, const std::vector<listed_weighing>& log)
    : posed_{std::move(posed)}, cases_{posed_.cases()} {
  open_.push_back(model::all_open(cases_));
  for (const listed_weighing& weighing : log) add_for_good({weighing, posed_.reading_in(weighing)});
}

void still_possible::add_for_good(made_weighing made) {
  add(std::move(made));
  open_.erase(open_.begin(), open_.end() - 1);
}

void still_possible::add(made_weighing made) {
  open_.push_back(detail::loaded_scale{posed_.asked}.open_after(made.weighing.pans(), cases_, open_.back(),
                                                                made.reading));
  made_.push_back(std::move(made));
}

void still_possible::undo() {
  open_.pop_back();
  made_.pop_back();
}

std::uint64_t still_possible::count() const {
  return model::standing_of(cases_, open_.back()) == model::standing::impossible
             ? 0
             : model::answers_in(cases_, open_.back());
}

reading_list still_possible::readings_in(const listed_weighing& pans) const {
  model::branch_list branches;
  detail::loaded_scale{posed_.asked}.split(pans.pans(), cases_, open_.back(), branches);
  return {branches.readings.begin(), branches.readings.end()};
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
