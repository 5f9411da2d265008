#include "planning/still_possible.hpp"

#include <utility>

#include <counterfeit/strategy/walk.hpp>

namespace counterfeit::generator {

still_possible::still_possible(question posed) : posed_{std::move(posed)}, cases_{posed_.cases()} {
  open_.push_back(model::all_open(cases_));
}

judgement still_possible::add(const listed_weighing& made) {
  detail::loaded_scale scale{posed_.asked};
  judgement said{posed_.reading_in(made)};
  if (made.shown) {
    model::branch_list possible;
    scale.split(made.pans(), cases_, open_.back(), possible);
    said = gauge_of(posed_.asked)
               .judge(posed_, {made_.size() + 1, posed_.display_with(made.pans().left.size()), *made.shown},
                      {possible.readings.begin(), possible.readings.end()});
  }
  open_.push_back(scale.open_after(made.pans(), cases_, open_.back(), said.reading));
  made_.push_back({made, said.reading});
  return said;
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
