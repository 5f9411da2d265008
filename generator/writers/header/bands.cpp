#include "writers/header/bands.hpp"

#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "writers/header/digital/fake_weight.hpp"

namespace counterfeit::generator {
namespace {

/// A header takes whole numbers, so the display must show nothing finer.
void require_whole_displays(const problem& asked) {
  const auto is_whole = [](std::uint64_t weight) { return weight % decimal_unit == 0; };
  if (asked.resolution == 0 ? is_whole(asked.weight) && is_whole(asked.offset) && is_whole(asked.tolerance) &&
                                  is_whole(asked.accuracy) && asked.accuracy_ppm == 0
                            : is_whole(asked.resolution))
    return;
  refuse(
      "a header takes whole numbers, and this display shows fractions; give a whole --resolution, or all the "
      "weights in a smaller unit");
}

std::int64_t rounded_down(std::int64_t millionths) {
  return millionths / decimal_unit - (millionths % decimal_unit < 0 ? 1 : 0);
}

struct band {
  std::int64_t least;
  std::int64_t most;
  step_table::branch next;
};

/// The bands of one step after another, each from the lowest up. On a scale that errs, a last one takes all
/// other numbers.
struct band_list {
  std::vector<band> all;
  std::vector<std::size_t> starts{0};
  std::int64_t lowest = 0;  ///< stands for all that is below every end of a band, as `highest` for all above
  std::int64_t highest = 0;

  band_list(const step_table& table, const question& posed) {
    std::vector<coin_number> sizes;
    for (std::size_t at = 0; at != table.weighings.steps(); ++at)
      sizes.push_back(table.weighings.pan(at).size());
    for (const step_table::step& each : table.steps) {
      for (auto next = each.branches.rbegin(); next != each.branches.rend(); ++next)
        if (next->reading != stray_reading)
          add(posed.display_with(sizes[each.weighing]).band_of(next->reading), *next);
      if (posed.asked.errors() > 0)
        all.push_back({INT64_MIN, INT64_MAX, step_table::branch_for(each, stray_reading)});
      starts.push_back(all.size());
    }
  }

  void add(const display_band& shown, const step_table::branch& next) {
    const band& added = all.emplace_back(band{-rounded_down(-shown.least), rounded_down(shown.most), next});
    lowest = std::min(lowest, added.least - 1);
    highest = std::max(highest, added.most + 1);
  }
};

/// In C the ends of a band count from `lowest`, since its tables have no signs.
void write_bands(sink& out, const band_list& bands, const step_table& table, bool marks_wrong,
                 language target) {
  const std::int64_t bias = target == language::c ? bands.lowest : 0;
  for (std::size_t step = 0; step != table.steps.size(); ++step)
    for (std::size_t at = bands.starts[step]; at != bands.starts[step + 1]; ++at) {
      const auto& [least, most, next] = bands.all[at];
      out.print("    {{{}, {}, {}{}}},", std::max(least, bands.lowest) - bias,
                std::min(most, bands.highest) - bias, table.place_of(next),
                marks_wrong ? fmt::format(", {}", next.wrong) : "");
      end_row(out, target, false,
              least == INT64_MIN         ? "otherwise"
              : at == bands.starts[step] ? fmt::format("step {}", step)
                                         : "");
    }
  end_row(out << "    {0}", target, true);
}

}  // namespace

std::uint64_t set_bands(skeleton& header, const step_table& table, const procedure& subject, language target,
                        std::uint64_t fingerprint) {
  const problem& asked = subject.problem();
  require_whole_displays(asked);
  const auto bands = std::make_shared<band_list>(table, subject.question());
  table_checksum checksum;
  for (const auto& [least, most, next] : bands->all) {
    if (least != INT64_MIN)
      fingerprint =
          fingerprint_with(fingerprint + table.place_of(next),
                           ternary{static_cast<std::uint64_t>(least), static_cast<std::uint64_t>(most)});
    checksum.add_row({std::max(least, bands->lowest), std::min(most, bands->highest),
                      static_cast<std::int64_t>(table.place_of(next)),
                      static_cast<std::int64_t>(next.wrong)});
  }
  const std::uint64_t summed_bands = checksum.rows;
  for (const std::size_t start : bands->starts) checksum.add_row({static_cast<std::int64_t>(start)});
  const auto width = static_cast<std::uint64_t>(bands->highest - bands->lowest);
  const bool marks_wrong = asked.correct_errors > 0;
  set_type(header, "band", bands->all.size() + 1, target);
  set_type(header, "cell",
           std::max<std::uint64_t>({table.steps.size() + largest_entry(subject.question()), width,
                                    marks_wrong ? detail::power_of_2(subject.weighings()) - 1 : 0}),
           target);
  header.set("band_count", bands->all.size() + 1)
      .set("band_size", marks_wrong ? 4 : 3)
      .set("lowest", bands->lowest)
      .set("highest", bands->highest)
      .set("number_type", width > INT32_MAX ? "long long" : "long")
      .set("summed_bands", summed_bands)
      .set("summed_starts", checksum.rows - summed_bands)
      .set("checksum", checksum.sum)
      .flag("biased", bands->lowest != 0)
      .flag("otherwise", asked.errors() > 0)
      .stream("band_starts",
              [bands](sink& out) {
                write_numbers(out, bands->starts.size(), [&](std::size_t at) { return bands->starts[at]; });
              })
      .stream("bands", [=, &table](sink& out) { write_bands(out, *bands, table, marks_wrong, target); });
  if (subject.question().display_with(0).has_one_loose_fake())
    set_fake_weight(header, table, subject.question(), std::max(bands->highest, -bands->lowest));
  return fingerprint;
}

}  // namespace counterfeit::generator
