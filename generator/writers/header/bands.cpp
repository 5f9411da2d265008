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

/// The numbers of a band in the header, whose ends count from `origin`.
std::vector<std::int64_t> numbers_of(const band& one, const band_list& bands, const step_table& table,
                                     std::int64_t origin, bool marks_wrong) {
  std::vector numbers{std::max(one.least, bands.lowest) - origin, std::min(one.most, bands.highest) - origin,
                      static_cast<std::int64_t>(table.place_of(one.next))};
  if (marks_wrong) numbers.push_back(static_cast<std::int64_t>(one.next.wrong));
  return numbers;
}

void write_bands(array_rows& rows, const band_list& bands, const step_table& table, std::int64_t origin,
                 bool marks_wrong) {
  for (std::size_t step = 0; step != table.steps.size(); ++step)
    for (std::size_t at = bands.starts[step]; at != bands.starts[step + 1]; ++at) {
      rows.add_group(numbers_of(bands.all[at], bands, table, origin, marks_wrong));
      rows.end_row(bands.all[at].least == INT64_MIN ? "otherwise"
                   : at == bands.starts[step]       ? fmt::format("step {}", step)
                                                    : "");
    }
}

void set_checksum(header_skeleton& header, const band_list& bands, const step_table& table,
                  bool marks_wrong) {
  table_checksum checksum;
  for (const band& each : bands.all) checksum.add_row(numbers_of(each, bands, table, 0, marks_wrong));
  header.set("summed_bands", checksum.end_array());
  for (const std::size_t start : bands.starts) checksum.add_row({static_cast<std::int64_t>(start)});
  header.set("summed_starts", checksum.end_array())
      .set("checksum", checksum.sum)
      .flag("sums_all", checksum.is_whole);
}

}  // namespace

std::uint64_t set_bands(header_skeleton& header, const step_table& table, const procedure& subject,
                        std::uint64_t fingerprint) {
  const problem& asked = subject.problem();
  require_whole_displays(asked);
  const auto bands = std::make_shared<band_list>(table, subject.question());
  for (const auto& [least, most, next] : bands->all)
    if (least != INT64_MIN)
      fingerprint =
          fingerprint_with(fingerprint + table.place_of(next),
                           ternary{static_cast<std::uint64_t>(least), static_cast<std::uint64_t>(most)});
  const auto width = static_cast<std::uint64_t>(bands->highest - bands->lowest);
  const bool marks_wrong = asked.correct_errors > 0;
  header.set_type("band", bands->all.size() + 1);
  header.set_type("cell",
                  std::max<std::uint64_t>({table.steps.size() + largest_entry(subject.question()), width,
                                           marks_wrong ? detail::power_of_2(subject.weighings()) - 1 : 0}));
  const bool is_wide = width > INT32_MAX;
  const bool takes_strays = asked.errors() > 0;
  const std::int64_t origin = header.is_c() ? bands->lowest : 0;  // since the arrays of C have no signs
  header.set("lowest", bands->lowest)
      .set("highest", bands->highest)
      .set("above_lowest", sum_text({{1, "clamped"}, {-bands->lowest, ""}}))
      .flag("biased", origin != 0)
      .flag("takes_strays", takes_strays);
  set_reading(header, is_wide ? "long long" : "long",
              !takes_strays ? std::to_string(bands->lowest)
              : is_wide     ? "LLONG_MIN"
                            : "LONG_MIN");
  header.set_array({"bands", "cell", bands->all.size(), marks_wrong ? 4U : 3U, "BANDS"},
                   [=, &table](array_rows& rows) { write_bands(rows, *bands, table, origin, marks_wrong); });
  header.set_array({"band_starts", "band", bands->starts.size()}, [bands](array_rows& rows) {
    for (const std::size_t start : bands->starts) rows.add(start);
  });
  set_checksum(header, *bands, table, marks_wrong);
  if (subject.question().display_with(0).has_one_loose_fake())
    set_fake_weight(header, table, subject.question(), std::max(bands->highest, -bands->lowest));
  return fingerprint;
}

}  // namespace counterfeit::generator
