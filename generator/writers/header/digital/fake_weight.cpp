#include "writers/header/digital/fake_weight.hpp"

#include <algorithm>
#include <array>

#include <counterfeit/model/fake_weight.hpp>

#include "base/decimal.hpp"

namespace counterfeit::generator {
namespace {

/// The library's figures, in millionths. The band of genuine coins is that of the empty pan, and grows by the
/// same for each coin.
struct weight_figures {
  std::int64_t scale_error;
  std::int64_t heaviest_coin;
  std::int64_t lightest_coin;
  std::int64_t as_stated;
  std::int64_t far_off;

  explicit weight_figures(const question& posed)
      : scale_error{posed.display_with(0).stated_band_of(0).most},
        heaviest_coin{posed.display_with(1).stated_band_of(0).most - scale_error},
        lightest_coin{posed.display_with(1).stated_band_of(0).least + scale_error},
        as_stated{fake_weight{posed.asked}.as_stated()},
        far_off{fake_weight{posed.asked}.far_off()} {}

  [[nodiscard]] bool are_whole_times(std::int64_t fine) const {
    return std::ranges::all_of(std::array{scale_error, heaviest_coin, lightest_coin, as_stated, far_off},
                               [&](std::int64_t each) { return each % (decimal_unit / fine) == 0; });
  }
};

/// The farthest that any display puts an end of the fake's range, in millionths.
std::int64_t farthest_off(const step_table& table, const question& posed) {
  std::int64_t farthest = 0;
  for (const step_table::step& each : table.steps) {
    const display scale = posed.display_with(table.weighings.pan(each.weighing).size());
    const display_band genuine = scale.stated_band_of(0);
    for (const step_table::branch& next : each.branches)
      if (next.reading != stray_reading)
        farthest = std::max({farthest, scale.band_of(next.reading).most - genuine.least,
                             genuine.most - scale.band_of(next.reading).least});
  }
  return farthest;
}

/// Whether sums of a few numbers up to `widest`, each times `fine`, stay within `largest`.
bool has_room(std::int64_t widest, std::int64_t fine, std::int64_t largest) {
  return widest <= largest / 4 / fine;
}

/// The power of ten by which the header multiplies its numbers: the least that makes the figures whole. To
/// keep to 32 bits, it may stop from 1000 on.
std::int64_t fineness_for(const weight_figures& figures, std::int64_t widest) {
  std::int64_t fine = 1;
  for (; !figures.are_whole_times(fine) && has_room(widest, 10 * fine, INT64_MAX); fine *= 10)
    if (fine >= 1000 && has_room(widest, fine, INT32_MAX) && !has_room(widest, 10 * fine, INT32_MAX)) break;
  return fine;
}

}  // namespace

void set_fake_weight(header_skeleton& header, const step_table& table, const question& posed,
                     std::int64_t widest) {
  const weight_figures figures{posed};
  // In whole units: one more for the fraction, and one so that no display reaches it.
  const std::int64_t farthest = std::max(farthest_off(table, posed), figures.far_off) / decimal_unit + 2;
  const std::int64_t fine = fineness_for(figures, widest + farthest);
  const auto up = [unit = decimal_unit / fine](std::int64_t millionths) {
    return millionths / unit + (millionths % unit > 0 ? 1 : 0);
  };
  const bool has_gain = posed.asked.accuracy_ppm != 0;
  const char* const fine_type = has_room(widest + farthest, fine, INT32_MAX) ? "long" : "long long";
  // That saves an AVR much flash. With a gain, the two ends are added.
  const bool has_short_range =
      figures.are_whole_times(fine) && farthest * fine <= INT16_MAX / (has_gain ? 2 : 1);

  // Rounding outwards never makes a true outcome impossible.
  header.flag("loose", true)
      .flag("marks_verdicts", true)
      .flag("short_range", has_short_range)
      .flag("gain", has_gain)
      .set("fine_type", fine_type)
      .set("range_type", has_short_range ? "short" : fine_type)
      .set("farthest", farthest * fine)
      .set("in_fine_units", fine == 1 ? "" : fmt::format(", times {}", fine))
      .set(
          "least_off",
          sum_text({{fine, "shown"}, {-up(figures.heaviest_coin), "on_pan"}, {-up(figures.scale_error), ""}}))
      .set("most_off",
           sum_text({{fine, "shown"}, {up(-figures.lightest_coin), "on_pan"}, {up(figures.scale_error), ""}}))
      .set("as_stated", up(figures.as_stated))
      .set("far_off", up(figures.far_off))
      .set("per_gain", detail::ppm_in_one / std::max<std::uint32_t>(posed.asked.accuracy_ppm, 1));
  coin_number fullest = 0;
  for (std::size_t at = 0; at != table.weighings.steps(); ++at)
    fullest = std::max(fullest, table.weighings.pan(at).size());
  header.set_type("size", fullest);
  header.set_array({"pan_sizes", "size", table.steps.size()}, [&table](array_rows& rows) {
    for (const step_table::step& each : table.steps) rows.add(table.weighings.pan(each.weighing).size());
  });
}

}  // namespace counterfeit::generator
