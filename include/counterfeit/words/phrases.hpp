#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/model/display.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/strategy/run_pan.hpp>

// The words in which the library and the command line both speak.
//
// Each `write_` function sends its phrase to `out`, which may be anything that takes `<<` of a
// `std::string_view`, a `char` and a `std::uint64_t`. `names` says what the coins are called: see
// `coin_numbers`.

namespace counterfeit::words {

/// Collects a phrase in a string.
struct string_writer {
  std::string text;

  string_writer& operator<<(std::string_view more) {
    text += more;
    return *this;
  }
  string_writer& operator<<(char letter) { return *this << std::string_view{&letter, 1}; }
  string_writer& operator<<(std::uint64_t number) { return *this << std::to_string(number); }
};

/// The phrase that `write(out)` writes.
template <class Write>
[[nodiscard]] std::string phrase(Write write) {
  string_writer out;
  write(out);
  return out.text;
}

/// Calls each coin by its number, and the reference coin "ref".
struct coin_numbers {
  /// Whether consecutive coins may be written as a range, such as 5-8.
  [[nodiscard]] static constexpr bool are_numbers() noexcept { return true; }

  static void write(auto& out, coin_number coin) {
    if (coin == reference_coin)
      out << "ref";
    else
      out << coin;
  }
};

/// "1 coin", "2 coins".
[[nodiscard]] std::string counted(auto count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

/// "heavy", "light" or "heavy or light".
[[nodiscard]] constexpr std::string_view direction_phrase(direction way) noexcept {
  return way == direction::heavy ? "heavy" : way == direction::light ? "light" : "heavy or light";
}

/// "left pan down", "level" or "right pan down".
[[nodiscard]] constexpr std::string_view tilt_phrase(tilt seen) noexcept {
  return seen == tilt::level ? "level" : seen == tilt::left ? "left pan down" : "right pan down";
}

/// A number of which `unit`, a power of ten, makes 1: "2988.5".
[[nodiscard]] inline std::string decimal(std::uint64_t number, std::uint64_t unit) {
  std::string fraction = std::to_string(unit + number % unit).replace(0, 1, 1, '.');
  fraction.resize(fraction.find_last_not_of(".0") + 1);
  return std::to_string(number / unit) + fraction;
}

/// "0.1%", for 1000 parts per million.
[[nodiscard]] inline std::string percent(std::uint64_t ppm) {
  return decimal(ppm, detail::ppm_in_one / 100) + '%';
}

/// What a problem says of its scale, with "; " before each part. Its weights are written as `decimal`s.
void write_scale(auto& out, const problem& asked, std::uint64_t unit = 1) {
  if (asked.reference) out << "; 'ref' is an extra coin known to be genuine";
  if (asked.correct_errors > 0) out << "; corrects " << counted(asked.correct_errors, "wrong reading");
  if (asked.detect_errors > asked.correct_errors)
    out << "; detects " << counted(asked.detect_errors, "wrong reading");
  out << instrument_of(asked.scale).phrase;
  if (asked.pan_limit != 0) out << "; a pan holds at most " << counted(asked.pan_limit, "coin");
  if (asked.bag_size != 1) out << "; up to " << counted(asked.bag_size, "coin") << " from each bag";
  if (asked.weight != 0) out << "; a coin weighs " << decimal(asked.weight, unit);
  if (asked.offset != 0) out << "; the offset is " << decimal(asked.offset, unit);
  if (asked.tolerance != 0) out << "; the tolerance is " << decimal(asked.tolerance, unit);
  if (asked.resolution != 0) out << "; the display rounds to " << decimal(asked.resolution, unit);
  if (asked.accuracy != 0) out << "; the scale may be off by " << decimal(asked.accuracy, unit);
  if (asked.accuracy_ppm != 0) out << "; its gain may be off by " << percent(asked.accuracy_ppm);
  if (asked.max_load != 0) out << "; the pan bears " << decimal(asked.max_load, unit);
  if (asked.uneven_pans) out << "; the pans may be uneven";
}

/// What a number stands for: "coin" or "bag".
[[nodiscard]] constexpr std::string_view noun_for(const problem& asked) noexcept {
  return asked.bag_size > 1 ? "bag" : "coin";
}

/// "12 coins, at most 1 fake, heavy or light".
void write_problem(auto& out, const problem& asked, std::uint64_t unit = 1) {
  if (asked.coins == 0)
    out << "as many " << noun_for(asked) << "s as possible";
  else
    out << counted(asked.coins, noun_for(asked));
  if (asked.weighings != 0) out << " in " << counted(asked.weighings, "weighing");
  out << (asked.exactly ? ", exactly " : ", at most ") << counted(asked.fakes, "fake") << ", "
      << direction_phrase(asked.direction);
  if (asked.identify_only) out << "; the direction need not be told";
  write_scale(out, asked, unit);
  if (asked.fakes > 1)
    out << (asked.unequal ? "; the fakes may be off by unequal amounts"
                          : "; assumes that the fakes are off by equal amounts");
}

/// The reading of one weighing, with the comma that it needs after another.
void write_reading(auto& out, std::int64_t reading, scale_kind scale, bool is_first) {
  if (shows_tilts(scale))
    out << (reading > 0 ? 'L' : reading < 0 ? 'R' : 'B');
  else
    out << (is_first ? "" : ",") << (reading == stray_reading ? "other" : std::to_string(reading));
}

/// "LRB" on a balance, and else "2,0,-1", for a range of readings.
void write_readings(auto& out, const auto& readings, scale_kind scale) {
  for (const std::int64_t& reading : readings)
    write_reading(out, reading, scale, &reading == &*readings.begin());
}

void write_outcome(auto& out, const outcome& seen, scale_kind scale) {
  for (int index = 0; index < seen.size(); ++index)
    write_reading(out, seen.reading(index), scale, index == 0);
}

void write_wrong_reading(auto& out, std::uint64_t number) { out << "; reading " << number << " was wrong"; }

/// The same for each bit that is set.
void write_wrong_readings(auto& out, std::uint64_t wrong) {
  for (std::uint64_t number = 1; wrong != 0; wrong >>= 1U, ++number)
    if ((wrong & 1U) != 0) write_wrong_reading(out, number);
}

/// "coin 9 is heavy".
void write_fakes(auto& out, const verdict& found, const auto& names, std::string_view noun = "coin") {
  using namespace std::string_view_literals;
  if (found.is_impossible()) out << "impossible: no case gives this outcome";
  if (found.is_genuine()) out << "all coins are genuine";
  for (const fake& each : found) {
    if (&each != found.begin()) out << ", "sv;
    names.write(out << noun << ' ', each.coin);
    out << " is "sv
        << (each.direction == direction::either ? "fake, of unknown direction"sv
                                                : direction_phrase(each.direction));
  }
}

/// The same, followed by the readings that were wrong, and by any doubt.
void write_verdict(auto& out, const verdict& found, const auto& names) {
  write_fakes(out, found, names);
  write_wrong_readings(out, found.wrong_readings());
  if (found.is_in_doubt()) out << "; in doubt";
}

/// A case in short, to stand inside a sentence: "1 heavy and 3 light", or "all genuine".
void write_case(auto& out, const verdict& truth, const auto& names) {
  if (truth.size() == 0) out << "all genuine";
  for (const fake& each : truth) {
    names.write(out << (&each == truth.begin() ? "" : " and "), each.coin);
    out << ' ' << direction_phrase(each.direction);
  }
}

/// Calls `visit(first, last)` for each item by which a pan is listed: a run of three numbers or more, or else
/// one coin.
void each_item(const auto& pan, const auto& names, auto&& visit) {
  const bool ranges = names.are_numbers();
  pan.each_run([&](coin_number first, coin_number last) {
    if (ranges && last - first >= 2) return visit(first, last);
    for (coin_number coin = first; coin <= last; ++coin) visit(coin, coin);
  });
}

/// "5-8", or one coin.
void write_item(auto& out, coin_number first, coin_number last, const auto& names) {
  names.write(out, first);
  if (last != first) names.write(out << '-', last);
}

/// "2, 8, 10-12".
void write_pan(auto& out, const auto& pan, const auto& names) {
  std::string_view gap;
  each_item(pan, names, [&](coin_number first, coin_number last) {
    write_item(out << gap, first, last, names);
    gap = ", ";
  });
}

/// The same unless some number gives several coins, and then "1 from bag 2, 3 from each of bags 4-6".
void write_counted_pan(auto& out, const run_pan& pan, const auto& names) {
  if (!pan.has_counts()) return write_pan(out, pan, names);
  std::string_view gap;
  pan.each_counted_run([&](const coin_run& run, std::uint64_t count) {
    each_item(run_pan{&run, &run + 1}, names, [&](coin_number first, coin_number last) {
      write_item(out << gap << count << (first == last ? " from bag " : " from each of bags "), first, last,
                 names);
      gap = ", ";
    });
  });
}

}  // namespace counterfeit::words
