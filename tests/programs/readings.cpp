// What coins.hpp makes of readings of many types. See test_header_readings.py.

#include <atomic>
#include <cstddef>
#include <limits>
#include <utility>

#include "coins.hpp"

namespace {

/// A number with a unit, as a driver may give it.
struct measured {
  double value;
  constexpr operator double() const { return value; }  // NOLINT(google-explicit-constructor)
};

/// A register, which reading may change.
struct port {
  volatile unsigned bits : 2;
  // NOLINTNEXTLINE(google-explicit-constructor)
  operator int() { return static_cast<int>(std::exchange(pending, 0U)); }
  unsigned pending;
};

[[maybe_unused]] coins::verdict found_by(port comparator) {
  return coins::run_on([comparator](coins::pan /*left*/, coins::pan /*right*/) { return comparator; });
}

#if DIFFERENCE
constexpr int right_down = -1;
#else
constexpr int right_down = 2;
#endif

/// What the scale reads if coin 2 is light.
constexpr int reading_for(coins::pan left, coins::pan right) {
  return right.contains(2) ? 1 : left.contains(2) ? right_down : 0;
}

template <class... Numbers>
constexpr bool find_it() {
  const auto is_right = [](coins::verdict found) {
    return found.size() == 1 && found.coin() == 2 && found.is_light();
  };
  return (is_right(coins::run_on([](coins::pan left, coins::pan right) {
            return static_cast<Numbers>(reading_for(left, right));
          })) &&
          ...);
}

/// Whether the verdict is impossible, if the first reading is this and the others are true.
template <class Number>
constexpr bool is_refused(Number first) {
  bool is_first = true;
  const auto scale = [&](coins::pan left, coins::pan right) {
    const Number shown = is_first ? first : static_cast<Number>(reading_for(left, right));
    is_first = false;
    return shown;
  };
  return coins::run_on(scale).is_impossible();
}

static_assert(
    find_it<int, signed char, unsigned, long long, unsigned long long, float, double, long double>());
static_assert(is_refused(0.9) && is_refused(2.3) && is_refused(-0.1F) && is_refused(1e30));
static_assert(is_refused(1LL << 32U) && is_refused(4294967297.0));
static_assert(coins::run_on([](coins::pan /*left*/, coins::pan /*right*/) {
                return measured{0.9};
              }).is_impossible());

#if !DIFFERENCE
enum class wide : unsigned long long {};

/// A class that only a cast turns into a number.
struct wrapped {
  constexpr explicit wrapped(int number) : value{number} {}
#if STRATEGY
  constexpr explicit operator int() const { return value; }
#else
  constexpr explicit operator unsigned() const { return static_cast<unsigned>(value); }
#endif
  int value;
};

static_assert(find_it<coins::tilt, std::byte, unsigned char, wide, wrapped>());
static_assert(is_refused(3) && is_refused(-1) && is_refused(256) &&
              is_refused(static_cast<wide>(1ULL << 32U)));
static_assert(static_cast<int>(coins::tilt::level) == 0 && static_cast<int>(coins::tilt::left) == 1 &&
              static_cast<int>(coins::tilt::right) == 2);
#endif

#if STRATEGY
constexpr coins::step start;
static_assert(start.after(1.0).place == start.after(1).place && !start.after(1).is_finished());
static_assert(start.after(0.9).is_finished() && start.after(0.9).result().is_impossible());

// Whatever an `int` parameter would take.
[[maybe_unused]] coins::step after_all(const std::atomic<int>& shared, port& comparator) {
  return start.after(shared).after(comparator).after(comparator.bits);
}
#else
static_assert(coins::decode(0.0).is_genuine() && coins::decode(1.0) == coins::decode(1));
static_assert(coins::decode(0.9).is_impossible() && coins::decode(-0.5).is_impossible());
#endif

}  // namespace

int main() {
  const double not_a_number =
      std::numeric_limits<double>::quiet_NaN();  // g++ 11 cannot compare it while compiling
#if !STRATEGY
  if (!coins::decode(not_a_number).is_impossible()) return 1;
#endif
  return is_refused(not_a_number) ? 0 : 1;
}
