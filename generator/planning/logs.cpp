#include "planning/logs.hpp"

#include "base/lines.hpp"
#include "input/read_listing.hpp"
#include "planning/checking.hpp"
#include "planning/digital/check_digital.hpp"
#include "planning/notices.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {

void require_proper_log(const std::vector<listed_weighing>& weighings, const problem& asked,
                        const coin_names& names) {
  if (asked.scale == scale_kind::difference)
    refuse("a log is not supported with --scale difference; give --plan and the OUTCOME");
  for (const listed_weighing& weighing : weighings) {
    if (!weighing.seen && weighing.line == 0)
      refuse("this is a plan, not a log; give it with --plan, and the OUTCOME");
    if (!weighing.seen)
      refuse_line(weighing.line,
                  "it has no reading; end it with ': left is heavier', ': right is heavier' or ': balanced'");
  }
  listing pans;
  pans.coins = asked.coins;
  pans.names = names;
  pans.weighings = weighings;
  pans.stated = {.coins = asked.coins, .reference = asked.reference};
  checked_plan checked = check(pans, {}, check_depth::pans_only);
  if (asked.uneven_pans)
    std::erase_if(checked.faults, [](const fault& found) { return found.kind == fault_kind::unequal_pans; });
  if (!checked.faults.empty()) refuse("{}", fault_lines(checked).front());
}

checked_log load_log(const std::string& path, const expectation& wanted) {
  listing read = read_listing(path, {wanted.format, wanted.problem, true, wanted.puzzle});
  warn_of_passed_over(path, read);
  warn_of_assumed_problem(path, read, wanted.problem);
  const question posed = question_of(read, wanted.problem);
  const problem& asked = posed.asked;
  in_file(path, [&] {
    if (read.is_tree) refuse("this is a tree, not a log; give it with --plan");
    read.names.extend_to(asked.coins);
    if (asked.has_one_pan()) return require_digital_log(read.weighings, posed, read.names);
    require_proper_log(read.weighings, asked, read.names);
    for (listed_weighing& made : read.weighings)
      made = {in_order(made.left), in_order(made.right), made.seen};
  });
  return {posed, std::move(read.names), std::move(read.weighings)};
}

}  // namespace counterfeit::generator
