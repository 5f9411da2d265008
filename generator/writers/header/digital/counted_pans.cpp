#include "writers/header/digital/counted_pans.hpp"

#include <algorithm>
#include <array>

#include "base/decimal.hpp"
#include "subject/step_words.hpp"

namespace counterfeit::generator {
namespace {

/// Sets how a self-check works out what an exact scale shows, from `size` coins that are off by `offsets`.
void set_exact_display(header_skeleton& header, const problem& asked) {
  const bool has_fractions = asked.weight % decimal_unit != 0 || asked.offset % decimal_unit != 0;
  const std::int64_t unit = has_fractions ? 1 : decimal_unit;
  header.flag("weighed", asked.weight != 0)
      .set("size_argument", asked.weight != 0 ? "static_cast<long long>(on.size()), " : "")
      .flag("fractions", has_fractions)
      .set("exact_display", sum_text({{static_cast<std::int64_t>(asked.weight) / unit, "size"},
                                      {static_cast<std::int64_t>(asked.offset) / unit, "offsets"}}));
}

}  // namespace

void set_counted_pans(header_skeleton& header, const step_table& table, const question& posed) {
  const problem& asked = posed.asked;
  std::vector<std::array<std::int64_t, 3>> runs;
  std::vector<std::int64_t> starts{0};
  for (std::size_t at = 0; at != table.weighings.steps(); starts.push_back(std::ssize(runs)))
    table.weighings.pan(at++).each_counted_run([&](coin_run run, std::uint32_t count) {
      runs.push_back({run.first, run.last, count});
    });

  table_checksum checksum;
  for (const auto& run : runs) checksum.add_row(run);
  header.set("summed_runs", checksum.end_array());
  for (const step_table::step& each : table.steps)
    checksum.add_row({starts[each.weighing], starts[each.weighing + 1]});
  const std::uint64_t summed_loads = checksum.end_array();
  header.set("summed_loads", summed_loads == table.steps.size() ? "steps" : std::to_string(summed_loads))
      .set("run_checksum", checksum.sum)
      .flag("sums_all_pans", checksum.is_whole);

  header.set_type("coin", asked.coins + 1);
  header.set_type("run", std::max<std::uint64_t>(asked.coins, asked.bag_size));
  header.set_type("start", runs.size() + 1);
  set_exact_display(header, asked);
  header
      .set("legend", asked.has_display() ? "it is what the scale shows, tared, in the unit of --weight"
                                         : phrases_for(posed).legend)
      .set("load_start",
           fmt::format("{}_AS(long long, {}_count_at(weighing, ", header.capitals(), header.prefix()))
      .set("load_end", "))")
      .set("in_run", "at->count")
      .set("in_no_run", 0)
      .set("pan_parameters", "pan on")
      .set("pan_arguments", "on")
      .flag("counted", true)
      .flag("checks_pans", false)
      .flag("striped", false);
  header.set_array({"loads", "start", table.steps.size(), 2}, [&table, starts](array_rows& rows) {
    for (const step_table::step& each : table.steps)
      rows.add_group({starts[each.weighing], starts[each.weighing + 1]});
  });
  const array_shape shape{"runs", "run", runs.size(), 3};
  header.set_array(shape, [runs = std::move(runs), starts](array_rows& rows) {
    for (std::size_t pan = 0; pan + 1 != starts.size(); ++pan) {
      for (std::int64_t at = starts[pan]; at != starts[pan + 1]; ++at)
        rows.add_group(runs[static_cast<std::size_t>(at)]);
      rows.end_row();
    }
  });
}

}  // namespace counterfeit::generator
