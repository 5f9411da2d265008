// The rules for a real digital scale in the library, and displays as text.

#include <counterfeit/io.hpp>
#include <counterfeit/puzzle.hpp>

#include "base/ascii.hpp"
#include "base/decimal.hpp"
#include "base/display_text.hpp"
#include "support/catch.hpp"
#include "support/digital_scale.hpp"

namespace displays_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

constexpr problem kits = simulated::sixty_kits;
constexpr problem three{.coins = 3, .scale = scale_kind::digital, .weight = 250, .offset = 12};

// One fake has one weight, of at most ten coins.
static_assert(plan_for<three>.decode({488, 476}).is_impossible() &&
              table<plan_for<three>>[{488, 476}].is_impossible());
static_assert(plan_for<three>.decode({500, 2750}) == heavy(1) &&
              plan_for<three>.decode({500, 2751}).is_impossible());
static_assert(strategy_for<kits>.decode({31500, 19880, 9000, 4880, 1500}).is_impossible());

// Only a fake that is further off than stated, and was never left off the pan, may be a wrong zero.
static_assert(strategy_for<kits>.decode({32290, 19790, 9790, 4790, 2290}).is_in_doubt());
static_assert(!strategy_for<kits>.decode({32380, 19880, 9880, 4880, 2380}).is_in_doubt());
static_assert(table<plan_for<three>>[{479, 479}].is_in_doubt() &&
              !plan_for<three>.decode({479, 500}).is_in_doubt());
static_assert(
    plan_for<three>.decode({750, 500}).is_in_doubt());  // as one coin too many on the pan would show

constexpr problem bags{.coins = 10,
                       .direction = direction::light,
                       .exactly = true,
                       .scale = scale_kind::digital,
                       .bag_size = 1000,
                       .weight = 100,
                       .offset = 10,
                       .resolution = 10};
static_assert(plan_for<bags>.weighings() == 1 && plan_for<bags>.pan(0).count_of(10) == 18 &&
              verify(plan_for<bags>));
static_assert(plan_for<bags>.decode({8860}) == light(8) && plan_for<bags>.decode({8870}).is_impossible());
static_assert(strategy_for<bags>.next_pan({}).size() == 90 && verify(strategy_for<bags>));

// The top of the genuine band is nearer to a heavy fake, which there cannot be.
constexpr problem tight{.coins = 1,
                        .direction = direction::light,
                        .scale = scale_kind::digital,
                        .weight = 10'000,
                        .offset = 2000,
                        .accuracy_ppm = 110'000};
static_assert(verify(plan_for<tight>) && plan_for<tight>.decode({11'100}).is_genuine());

// A puzzle's weights may be further apart than its offset, evenly or not.
static_assert(
    strategy_for_puzzle<"{10 20 30}", problem{.scale = scale_kind::digital, .offset = 1, .resolution = 5}>.weighings() ==
    2);

static_assert(verify(
    strategy_for_puzzle<"{10 15 27}", problem{.scale = scale_kind::digital, .offset = 1, .resolution = 4}>));

template <class Number>
concept is_taken = requires(digital_outcome seen, Number shown) {
  seen.push_back(shown);
};
static_assert(is_taken<int> && !is_taken<float>);

std::string words_for(const char* text) {
  constexpr const char* states[] = {"", "unsettled", "overloaded", "two weights"};
  const std::optional<display_text> found = display_in_line(text);
  if (!found) return "none";
  if (found->is != display_text::state::settled) return states[static_cast<std::size_t>(found->is)];
  return decimal_words(found->number.value) + (found->number.may_be_thousands ? "?" : "") +
         std::string{found->number.unit};
}

}  // namespace

TEST_CASE("A pan takes as many coins as the data sheet allows", "[displays]") {
  const auto with = [](auto problem::*member, auto value) {
    problem asked = kits;
    asked.*member = value;
    return asked;
  };
  CHECK(kits.most_on_pan() == 13);
  CHECK(with(&problem::accuracy, 15U).most_on_pan() == 9);
  CHECK(with(&problem::accuracy_ppm, 1000U).most_on_pan() == 8);
  CHECK(with(&problem::max_load, 20'032U).most_on_pan() == 8);
  CHECK(with(&problem::max_load, 20'031U).most_on_pan() == 7);
  CHECK(try_make_strategy(with(&problem::accuracy, 51U)).obstacle == obstacle::no_room_on_pan);
  CHECK(try_make_strategy(with(&problem::offset, 2501U)).obstacle == obstacle::fake_too_light);
  problem heavy_kits = with(&problem::max_load, 20'032U);
  heavy_kits.direction = direction::heavy;
  CHECK(heavy_kits.most_on_pan() == 7);
  CHECK(to_string(plan_for<three>.decode({479, 479})) == "coin 3 is light; in doubt");
}

TEST_CASE("A display is read as scales send it and as people type it", "[displays]") {
  for (const char* text :
       {"988 g", "988G", "988 grams", "+    988.0 g  \r", "N     +    988.0 g", "ST,+00988.00  g",
        "ST,GS,+  988.0 g", "S S      988.00 g", "988.00 g N", "+00988.0 G S", "G#    +   988.0 g",
        "ST,NT,+988.0,g", "Weight: 988.00 g", "\x02 988,0 g\x03", "987.9999999999999 g", "9.88e2 g"})
    CHECK(words_for(text) == "988g");
  for (const char* text :
       {"988.00 g ?", "988.00 g ? N", "US,+00988.00  g", "S D      988.00 g", "S I", "+00988.0 G U"})
    CHECK(words_for(text) == "unsettled");
  for (const char* text : {"OL,+9999999E+19", "OL", "S +", "S -"}) CHECK(words_for(text) == "overloaded");
  for (const char* text : {"1,988.5", "1.988,5", "1 988,5", "1'988.5", "1988,5"})
    CHECK(words_for(text) == "1988.5");
  CHECK(words_for("1,250") == "1.25?");
  CHECK(words_for("0,250 kg") == "0.25kg");
  CHECK(words_for("-  1,234,567") == "-1234567");
  for (const char* text : {"", "g", "988 pcs", "98 %", "T +  20.0 g", "QT,+00000025 PC", "1,23,4", "1.2.3",
                           "Tare: 20 g", "20 g T", "--5", "1,234,5"})
    CHECK(words_for(text) == "none");
}

TEST_CASE("One number of a line may be a weight, and the rest is a label, a time, a unit or a flag",
          "[displays]") {
  for (const char* text :
       {"ST,+00195.00,  g", "WT    +195.00  g", "SI       195.0 g  ", "Cell output: 195 g", "HX711 = 195g",
        "08:00:01.250 -> 195.00 g", "2027-01-02T08:00:01Z,195.0,g", "02.01.2027 8:00 195 g", "195,g,08:00:01",
        "No. 3  195.0 g", "Weighing 2: 195 g", "N1    +    195.0 g", "N195 g", "T 20.0 g  N 195.0 g",
        "195.0 g  23.5 \u00b0C", "wn000195.0g", "195 g NET Accept", "[load-cell] 195 g"}) {
    CAPTURE(text);
    CHECK(words_for(text) == "195g");
  }
  CHECK(words_for("N     +   195.0[5]g  ") == "195.05g");
  for (const char* text :
       {"001      195.0 g", "001 195.0 g", "1  195.0 g", "1\t195", "12 34", "2 lb 3 oz", "G 215 g N 195 g"})
    CHECK(words_for(text) == "two weights");
  for (const char* text : {"n     +      195", "195 n", "T1    +     20.0 g", "Err 54", "Battery: 3.7 V",
                           "HX711 not found", "Calibration factor: 420", "08:00:01", "minus 12"}) {
    CAPTURE(text);
    CHECK(words_for(text) == "none");
  }
  for (const char* text :
       {"SI ?     195.0 g", "SD +195.0 g", "195 g M", "* 195 g", "12:00:00 195.0 g unstable"})
    CHECK(words_for(text) == "unsettled");

  // A slip, a fault on the line or a reservation leaves no number to trust.
  for (const char* text : {"1O90", "100x90 g", "188x.0 g", "1n90 g", "100: 90", "9\xb8 888.0 g", "988 or 989",
                           "<400 g", "less than 400 g", "SN: 888", "Lot 1773"}) {
    CAPTURE(text);
    CHECK_FALSE(is_digit(words_for(text)[0]));
  }
  for (const char* text : {"right by 2", "5-6 390 g", "A B 390 g", "D"}) CHECK_FALSE(parse_display(text));
}

}  // namespace displays_test
