#include "planning/weighing_faults.hpp"

#include <counterfeit/support/distinct.hpp>
#include <counterfeit/words/faults.hpp>

#include "subject/readings.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {

branch_fault display_fault_in(const listed_weighing& weighing, const case_list& cases,
                              const model::open_cases& open) {
  branch_fault found;
  if (cases.problem().has_display())
    detail::loaded_scale{cases.problem()}.with(weighing.pans(), [&](const std::int32_t* loads) {
      found = detail::fault_on_display(weighing.pans(), cases.problem(),
                                       detail::distinct(model::excesses_of(cases, open, loads)));
    });
  return found;
}

bool is_about_pans(const branch_fault& found) {
  return found.kind != branch_fault_kind::undecided && found.kind != branch_fault_kind::wrong_verdict;
}

fault as_fault_of_plan(const branch_fault& found, int weighing) {
  const fault_kind kind = found.kind == branch_fault_kind::unknown_coin    ? fault_kind::unknown_coin
                          : found.kind == branch_fault_kind::unequal_pans  ? fault_kind::unequal_pans
                          : found.kind == branch_fault_kind::overfull_pans ? fault_kind::overfull_pans
                                                                           : fault_kind::coin_used_twice;
  return {kind, weighing, found.coin, found.left, found.right};
}

std::string fault_words(const branch_fault& found, const question& posed, const coin_names& names,
                        std::size_t weighing) {
  const problem& asked = posed.asked;
  const std::string place = weighing != 0 ? fmt::format("in weighing {}", weighing)
                            : found.readings.size() == 0
                                ? "at the start"
                                : (asked.has_display() ? "after the readings " : "after ") +
                                      readings_words(found.readings, asked.scale);
  const bool is_overfull = found.kind == branch_fault_kind::overfull_pans;
  if (is_overfull && found.coin != 0)
    return fmt::format("{}, the weighing takes {} coins from bag {}, and --bag-size allows {}", place,
                       found.left, names[found.coin], asked.bag_size);
  if (found.trouble == pan_trouble::uncertain && asked.bag_size == 1 && !posed.puzzle && asked.fakes == 1 &&
      !asked.has_only_fakes())
    return fmt::format("{}, the pan has {}, whose tolerances{} could hide a fake; it takes at most {}", place,
                       counted(found.left, "coin"),
                       (asked.accuracy | asked.accuracy_ppm) == 0 ? "" : " and the scale's accuracy",
                       asked.most_on_pan());
  if (is_overfull && found.right == 0 && found.trouble == pan_trouble::none)
    return fmt::format("{}, the pan has {} coins, and the pan limit is {}", place, found.left,
                       asked.pan_limit);
  if (!posed.puzzle || is_about_pans(found)) {
    const bool lacks_reference =
        found.kind == branch_fault_kind::unknown_coin && found.coin == reference_coin;
    const bool may_be_uneven = found.kind == branch_fault_kind::unequal_pans && posed.puzzle;
    return place + words::phrase([&](auto& out) { words::write_what_is_wrong(out, found, names); }) +
           (lacks_reference                           ? "; give --reference"
            : may_be_uneven                           ? "; see --uneven-pans"
            : found.trouble == pan_trouble::uncertain ? "; take fewer coins, or counts that are further apart"
                                                      : "");
  }
  const std::string first = posed.puzzle->case_words(found.first_case);
  if (found.kind == branch_fault_kind::undecided)
    return fmt::format("{}, {} answers are left: the weights may be {}, or else {}", place, found.answers,
                       first, posed.puzzle->case_words(found.second_case));
  return fmt::format("{}, the answer is {}, but the weights {} give these readings", place,
                     found.stated_answer == 0
                         ? "impossible"
                         : posed.conclusion_of(found.stated_answer - 1).words(names, wording::quoted),
                     first);
}

}  // namespace counterfeit::generator
