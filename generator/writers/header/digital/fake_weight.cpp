#include "writers/header/digital/fake_weight.hpp"

#include <algorithm>
#include <array>

#include <counterfeit/model/fake_weight.hpp>

#include "base/decimal.hpp"

namespace counterfeit::generator {

void set_fake_weight(skeleton& header, const step_table& table, const question& posed, std::int64_t widest) {
  // The band of genuine coins is that of the empty pan, and then grows by the same for each coin.
  const std::int64_t scale_error = posed.display_with(0).stated_band_of(0).most;
  const display_band one = posed.display_with(1).stated_band_of(0);
  const fake_weight rule{posed.asked};
  const std::array figures{scale_error, one.most - scale_error, one.least + scale_error, rule.as_stated(),
                           rule.far_off()};
  std::int64_t farthest = rule.far_off();  // that the fake can come out
  for (const step_table::step& each : table.steps) {
    const display scale = posed.display_with(table.weighings.pan(each.weighing).size());
    const display_band genuine = scale.stated_band_of(0);
    for (const step_table::branch& next : each.branches)
      if (next.reading != stray_reading)
        farthest = std::max({farthest, scale.band_of(next.reading).most - genuine.least,
                             genuine.most - scale.band_of(next.reading).least});
  }
  farthest = farthest / decimal_unit + 2;
  widest += farthest;

  // The header counts in the largest tenths, hundredths and so on that hold those figures. It takes a `long`
  // if four times its widest number fits 32 bits, and for that it may round them outwards from the third
  // place on.
  std::int64_t fine = 1;
  const auto is_exact = [&] {
    return std::ranges::all_of(figures, [&](std::int64_t each) { return each % (decimal_unit / fine) == 0; });
  };
  const auto fits = [&](std::int64_t times, std::int64_t largest) { return widest <= largest / 4 / times; };
  while (!is_exact() && fits(10 * fine, fine < 1000 || !fits(fine, INT32_MAX) ? INT64_MAX : INT32_MAX))
    fine *= 10;
  const std::int64_t unit = decimal_unit / fine;
  const auto up = [unit](std::int64_t millionths) {
    return millionths / unit + (millionths % unit > 0 ? 1 : 0);
  };

  const bool has_gain = posed.asked.accuracy_ppm != 0;
  const char* const fine_type = fits(fine, INT32_MAX) ? "long" : "long long";
  const bool has_short_range =
      is_exact() && farthest * fine <= INT16_MAX / (has_gain ? 2 : 1);  // which saves an AVR much flash

  header.flag("loose", true)
      .flag("gain", has_gain)
      .set("fine", fine)
      .set("fine_type", fine_type)
      .set("range_type", has_short_range ? "short" : fine_type)
      .set("farthest", farthest * fine)
      .set("scale_error", up(figures[0]))
      .set("heaviest_coin", up(figures[1]))
      .set("lightest_coin", -up(-figures[2]))
      .set("as_stated", up(figures[3]))
      .set("far_off", up(figures[4]))
      .set("per_gain", detail::ppm_in_one / std::max<std::uint32_t>(posed.asked.accuracy_ppm, 1))
      .stream("pan_sizes", [&table](sink& out) {
        write_numbers(out, table.steps.size(),
                      [&](std::size_t at) { return table.weighings.pan(table.steps[at].weighing).size(); });
        out << "    0\n";
      });
}

}  // namespace counterfeit::generator
