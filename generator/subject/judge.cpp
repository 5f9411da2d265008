#include "subject/judge.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "base/decimal.hpp"
#include "base/failure.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// Of the two meanings of "1,250", whether the larger is nearer to the band of a possible reading.
bool means_thousands(std::int64_t small, const display& scale, const reading_list& possible) {
  const auto distance = [&](std::int64_t value) {
    std::int64_t least = possible.empty() ? std::abs(value - scale.band_of(0).ideal) : INT64_MAX;
    for (const std::int64_t reading : possible)
      if (reading != stray_reading) {
        const display_band band = scale.stated_band_of(reading);
        least = std::min(least, std::abs(value - std::clamp(value, band.least, band.most)));
      }
    return least;
  };
  const std::int64_t large = 1000 * small;
  if (distance(small) == distance(large))
    refuse("both {} and {} would fit, and a comma may mean either; leave it out, or write a point",
           decimal_words(small), decimal_words(large));
  return distance(large) < distance(small);
}

/// A gain puts the end of a band between the numbers that a display can write. So if no resolution is stated,
/// a number with decimals is taken as that end where it is just the end rounded, and fits nothing else.
std::int64_t unrounded(const shown_number& shown, const display& scale, const reading_list& possible) {
  std::int64_t half_a_place = shown.places == 0 ? 0 : decimal_unit / 2;
  for (int place = 0; place != shown.places; ++place) half_a_place /= 10;
  std::vector<std::int64_t> fitting;
  for (const std::int64_t reading : possible) {
    if (reading == stray_reading) continue;
    const display_band band = scale.stated_band_of(reading);
    const std::int64_t in_band = std::clamp(shown.value, band.least, band.most);
    if (std::abs(in_band - shown.value) <= half_a_place) fitting.push_back(in_band);
  }
  return fitting.size() == 1 ? fitting[0] : shown.value;
}

/// "21 light".
std::string off_words(std::int64_t by, std::string (*number)(std::int64_t) = decimal_words) {
  return fmt::format("{} {}", number(std::abs(by)), by < 0 ? "light" : "heavy");
}

/// What a pan should show if it has the fake, at the weight that an earlier display gave that.
display_band with_weight_of(const shown_weighing& earlier, const shown_weighing& made) {
  const display_band before = earlier.scale.stated_band_of(0);
  const display_band own = made.scale.stated_band_of(0);
  return {own.least + earlier.shown.value - before.most, own.ideal + earlier.shown.value - before.ideal,
          own.most + earlier.shown.value - before.least};
}

fake_weight weight_in(const problem& asked, std::span<const shown_weighing> made) {
  fake_weight found{asked};
  for (const shown_weighing& each : made) found.add(each.scale, each.shown.value, each.reading);
  return found;
}

}  // namespace

judge::judge(const question& posed, const std::vector<listed_weighing>& log)
    : posed_{posed}, logged_{log.size()} {
  for (const listed_weighing& each : log)
    made_.push_back(
        {posed.display_with(each.pans().left.size()), each.shown.value_or(shown_number{}), each.reading});
}

std::int64_t judge::add(coin_number coins_on_pan, shown_number shown, const possible_readings& possible) {
  using enum shown_number::basis;
  if (shown.is != unsaid && has_any(shown.is == net ? gross : net))
    refuse("one display is net, and another gross; have the scale send only the net weight");
  for (const shown_weighing& earlier : made_)
    if (!shown.unit.empty() && !earlier.shown.unit.empty() && shown.unit != earlier.shown.unit)
      refuse("one display is in {}, and an earlier one in {}; units are never converted", shown.unit,
             earlier.shown.unit);
  const display scale = posed_.display_with(coins_on_pan);
  if (std::exchange(shown.may_be_thousands, false) && means_thousands(shown.value, scale, possible()))
    shown = {1000 * shown.value, false, shown.unit, 0, shown.is};
  if (posed_.asked.accuracy_ppm != 0 && posed_.asked.resolution == 0)
    shown.value = unrounded(shown, scale, possible());
  return made_.emplace_back(shown_weighing{scale, shown, scale.reading_of(shown.value, possible)}).reading;
}

bool judge::has_any(shown_number::basis wanted) const {
  return std::ranges::any_of(made_, [&](const shown_weighing& each) { return each.shown.is == wanted; });
}

reading_list judge::readings() const {
  reading_list seen;
  for (const shown_weighing& each : std::span{made_}.subspan(logged_)) seen.push_back(each.reading);
  return seen;
}

fake_weight judge::weight() const { return weight_in(posed_.asked, made_); }

conclusion judge::judged(conclusion found, const coin_names& names) const {
  const fake_weight all = weight();
  if (all.is_contradictory()) return {};
  found.fakes = all.judged(found.fakes);
  if (found.fakes.is_in_doubt())
    found.doubt = all.doubt() == doubt::far_off ? far_off_words() + ". To tell, weigh it alone"
                                                : zero_words(found, names);
  else if (has_any(shown_number::basis::gross) && !found.is_impossible() &&
           std::ranges::count(made_, 0, &shown_weighing::reading) == 0)
    found.doubt =
        "the scale sent gross weights, so a tare would look the same. To tell, weigh the empty pan: it "
        "should show 0";
  return found;
}

std::string judge::far_off_words() const {
  if (weight().doubt() != doubt::far_off) return "";
  std::int64_t farthest = 0;
  for (const auto& [scale, shown, reading] : made_)
    if (const std::int64_t off = shown.value - scale.band_of(0).ideal;
        reading != stray_reading && std::abs(off) > std::abs(farthest))
      farthest = off;
  return fmt::format(
      "a pan is {}, which is much for one fake; a wrong count, tare or --weight would look the same",
      off_words(farthest));
}

/// The weighing that tells has as many other coins as the smallest pan, so that a wrong gain shows in it too.
std::string judge::zero_words(const conclusion& found, const coin_names& names) const {
  const coin_number fake = found.fakes.coin();
  coin_number others = posed_.asked.coins - 1;
  for (const shown_weighing& each : made_) others = std::min(others, each.scale.coins());
  listed_weighing telling;
  const auto last =
      static_cast<std::uint32_t>(std::min<coin_number>(others + (fake <= others ? 1 : 0), max_listed_coins));
  const auto gap = static_cast<std::uint32_t>(std::min<coin_number>(fake, last + 1));
  if (gap > 1) telling.add({1, gap - 1}, 1);
  if (gap < last) telling.add({gap + 1, last}, 1);
  const coin_number coins = telling.pans().left.size();
  const std::int64_t off = weight().estimate();
  return fmt::format(
      "coin {} comes out about {}, which is more than the offset, and every weighing held it. A scale that "
      "reads {} {}, by its zero or its gain, would show the same with no fake. To tell, weigh {}: a true "
      "scale shows {}",
      names[fake], off_words(off, rough_words), rough_words(std::abs(off)), off < 0 ? "low" : "high",
      coins == 0 ? "the empty pan"
                 : (coins == 1 ? "coin " : "coins ") + pan_words(telling.pans().left, names),
      decimal_words(posed_.display_with(coins).band_of(0).ideal));
}

misfit judge::misfit_at(std::size_t at, const reading_list& possible) const {
  const shown_weighing& made = made_[logged_ + at];
  if (possible.empty()) return {};
  if (std::ranges::count(possible, stray_reading) + std::ranges::count(possible, made.reading) == 0)
    return gauge_of(posed_.asked).misfit_of(at + 1, made, possible);
  const auto off_in = [](const shown_weighing& each) {
    return off_words(each.shown.value - each.scale.band_of(0).ideal);
  };
  for (const shown_weighing& earlier : std::span{made_}.first(logged_ + at))
    if (const shown_weighing both[] = {earlier, made}; weight_in(posed_.asked, both).is_contradictory())
      return {
          fmt::format(
              "Weighing {} showed {}, which is {}, but the earlier {} was {}, and one fake has one weight.\n",
              at + 1, decimal_words(made.shown.value), off_in(made), decimal_words(earlier.shown.value),
              off_in(earlier)),
          at + 1, made.shown.value, with_weight_of(earlier, made)};
  return {};
}

}  // namespace counterfeit::generator
