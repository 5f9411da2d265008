#pragma once

// Opt in to printing, in the words of the command line: `to_string(value)` and `stream << value`. Test
// frameworks such as Catch2 then show these values in a failed check.

#include <counterfeit/support/begin_own_names.inc>

#include <ostream>
#include <string>

#include <counterfeit/counterfeit.hpp>
#include <counterfeit/strategy/run_pan.hpp>
#include <counterfeit/words/faults.hpp>

namespace counterfeit {
namespace detail {

/// A balance, unless a reading is one that only a difference scale can give.
[[nodiscard]] constexpr scale_kind scale_of(const outcome& seen) noexcept {
  return seen.readings() == imbalance::of(seen.readings().signs()) ? scale_kind::balance
                                                                   : scale_kind::difference;
}

}  // namespace detail

/// "coin 9 is heavy".
[[nodiscard]] inline std::string to_string(const verdict& found) {
  return words::phrase([&](auto& out) { words::write_verdict(out, found, words::coin_numbers{}); });
}

/// "LRB" for a balance, and "1,-1,0" for a difference scale.
[[nodiscard]] inline std::string to_string(const outcome& seen, scale_kind scale) {
  return words::phrase([&](auto& out) { words::write_outcome(out, seen, scale); });
}

/// In letters, unless a reading is one that only a difference scale can give.
[[nodiscard]] inline std::string to_string(const outcome& seen) {
  return to_string(seen, detail::scale_of(seen));
}

/// "left pan down".
[[nodiscard]] inline std::string to_string(tilt seen) { return std::string{words::tilt_phrase(seen)}; }

/// "12 coins, at most 1 fake, heavy or light".
[[nodiscard]] inline std::string to_string(const problem& asked) {
  return words::phrase([&](auto& out) { words::write_problem(out, asked); });
}

/// "2, 8, 10-12".
template <class Plan>
[[nodiscard]] std::string to_string(const pan_view<Plan>& pan) {
  return words::phrase([&](auto& out) { words::write_pan(out, pan, words::coin_numbers{}); });
}

[[nodiscard]] inline std::string to_string(const run_pan& pan) {
  return words::phrase([&](auto& out) { words::write_counted_pan(out, pan, words::coin_numbers{}); });
}

/// "1 light looks like 3 heavy".
[[nodiscard]] inline std::string to_string(const fault& found) {
  return words::phrase([&](auto& out) { words::write_fault(out, found, words::coin_numbers{}); });
}

/// A fault of this plan, in full: "1 light looks like 3 heavy: both give RR".
[[nodiscard]] std::string to_string(const fault& found, const weighing_plan auto& faulty) {
  return words::phrase([&](auto& out) { words::write_fault(out, found, words::coin_numbers{}, faulty); });
}

/// The first fault, or "no fault".
[[nodiscard]] inline std::string to_string(const verification& result) {
  return to_string(result.first_fault);
}

template <const fault& Fault>
[[nodiscard]] std::string to_string(const constant_verification<Fault>& /*result*/) {
  return to_string(Fault);
}

/// "after LL, the verdict is 4 light, but 5 light gives these readings".
[[nodiscard]] inline std::string to_string(const branch_fault& found) {
  return words::phrase([&](auto& out) {
    words::write_fault(out, found, words::coin_numbers{}, detail::scale_of(found.after));
  });
}

[[nodiscard]] inline std::string to_string(const strategy_verification& result) {
  return to_string(result.first_fault);
}

/// Whatever has a `to_string`, as one string: a stream's width applies to the whole, and its base and locale
/// to nothing.
template <class Value>
requires requires(const Value& value) { counterfeit::to_string(value); }
std::ostream& operator<<(std::ostream& out, const Value& value) {
  return out << counterfeit::to_string(value);
}

}  // namespace counterfeit

#include <counterfeit/support/end_own_names.inc>
