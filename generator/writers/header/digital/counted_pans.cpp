#include "writers/header/digital/counted_pans.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/decimal.hpp"
#include "subject/step_words.hpp"

namespace counterfeit::generator {

void set_counted_pans(skeleton& header, const step_table& table, const question& posed, language target) {
  const problem& asked = posed.asked;
  std::vector<std::array<std::uint32_t, 3>> runs;
  std::vector<std::size_t> starts{0};
  table_checksum checksum;
  for (std::size_t at = 0; at != table.weighings.steps(); starts.push_back(runs.size()))
    table.weighings.pan(at++).each_counted_run([&](coin_run run, std::uint32_t count) {
      runs.push_back({run.first, run.last, count});
      checksum.add_row({run.first, run.last, count});
    });
  const std::uint64_t summed_runs = checksum.rows;
  for (const step_table::step& each : table.steps)
    checksum.add_row({static_cast<std::int64_t>(starts[each.weighing]),
                      static_cast<std::int64_t>(starts[each.weighing + 1])});
  set_type(header, "coin", asked.coins + 1, target);
  set_type(header, "run", std::max<std::uint64_t>(asked.coins, asked.bag_size), target);
  set_type(header, "start", runs.size() + 1, target);
  header.set("run_count", runs.size() + 1)
      .set("summed_runs", summed_runs)
      .set("summed_loads", checksum.rows - summed_runs)
      .set("run_checksum", checksum.sum)
      .set("legend", asked.has_display() ? "what the scale shows, tared, in the unit of --weight"
                                         : "the reading; " + phrases_for(posed).legend)
      .set("weight", asked.weight)
      .set("offset", asked.has_display() ? asked.offset : std::uint64_t{decimal_unit})
      .set("in_run", "at->count")
      .set("in_no_run", 0)
      .set("pan_parameters", "pan on")
      .set("pan_arguments", "on")
      .flag("counted", true)
      .flag("weighed", asked.weight != 0)
      .flag("striped", false)
      .stream("loads",
              [&table, starts](sink& out) {
                for (const step_table::step& each : table.steps)
                  out.print("    {{{}, {}}},\n", starts[each.weighing], starts[each.weighing + 1]);
              })
      .stream("runs", [runs = std::move(runs), starts](sink& out) {
        for (std::size_t pan = 0; pan + 1 != starts.size(); ++pan)
          write_numbers(out, starts[pan + 1] - starts[pan], [&](std::size_t at) {
            return fmt::format("{{{}}}", fmt::join(runs[starts[pan] + at], ", "));
          });
      });
}

}  // namespace counterfeit::generator
