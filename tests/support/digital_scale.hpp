#pragma once

#include <counterfeit/problem/problem.hpp>
#include <cstdint>
#include <map>
#include <random>
#include <utility>

// A simulated digital scale, which shares no code with the library. Each coin has a weight of its own,
// anywhere within the tolerance, and the display rounds.

namespace simulated {

class digital_scale {
public:
  /// How the coins lie within their tolerance.
  enum class spread : std::uint8_t { lowest, highest, anywhere };

  /// `offsets` has the fakes, in units of the problem's offset.
  digital_scale(const counterfeit::problem& asked, std::map<std::uint64_t, int> offsets, spread how,
                std::uint32_t seed = 0)
      : asked_{asked}, offsets_{std::move(offsets)}, how_{how}, random_{seed} {}

  /// Puts so many coins of one number on the pan.
  void put(std::uint64_t number, std::uint64_t count) {
    const auto tolerance = static_cast<std::int64_t>(asked_.tolerance);
    const int offsets = offsets_.contains(number) ? offsets_.at(number) : 0;
    for (std::uint64_t coin = 0; coin != count; ++coin) {
      const std::int64_t anywhere =
          static_cast<std::int64_t>(random_() % (2 * asked_.tolerance + 1)) - tolerance;
      const std::int64_t own = how_ == spread::anywhere ? anywhere
                               : how_ == spread::lowest ? -tolerance
                                                        : tolerance;
      load_ += static_cast<std::int64_t>(asked_.weight) +
               offsets * static_cast<std::int64_t>(asked_.offset == 0 ? 1 : asked_.offset) +
               own_errors_.try_emplace({number, coin}, own).first->second;
    }
  }

  /// Shows the load, and empties the pan. Half-way between two steps, it rounds away from the ideal.
  std::int64_t show() {
    const std::int64_t load = std::exchange(load_, 0);
    const auto step = static_cast<std::int64_t>(asked_.resolution);
    if (step == 0) return load;
    const std::int64_t below = load - (load % step + step) % step;
    return 2 * (load - below) > step || (2 * (load - below) == step && how_ == spread::highest) ? below + step
                                                                                                : below;
  }

private:
  counterfeit::problem asked_;
  std::map<std::uint64_t, int> offsets_;
  spread how_;
  std::mt19937_64 random_;
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::int64_t>
      own_errors_;  // by number, and place in the bag
  std::int64_t load_ = 0;
};

}  // namespace simulated
