#pragma once

#include <counterfeit/problem/problem.hpp>
#include <cstdint>
#include <map>
#include <random>
#include <utility>

// A simulated digital scale, which shares no code with the library. Each coin has a weight of its own,
// anywhere within the tolerance. The instrument has its own zero, gain and noise, which
// together stay within its accuracy, and the display rounds.

namespace simulated {

/// Kits that may lack a part, on a scale that only rounds. In tenths of a gram.
inline constexpr counterfeit::problem sixty_kits{.coins = 60,
                                                 .direction = counterfeit::direction::light,
                                                 .scale = counterfeit::scale_kind::digital,
                                                 .weight = 2500,
                                                 .offset = 120,
                                                 .tolerance = 4,
                                                 .resolution = 10};

class digital_scale {
public:
  /// How the coins lie within their tolerance.
  enum class spread : std::uint8_t { lowest, highest, anywhere };

  /// `offsets` has the fakes, in units of the problem's offset.
  digital_scale(const counterfeit::problem& asked, std::map<std::uint64_t, int> offsets, spread how,
                std::uint32_t seed = 0)
      : asked_{asked}, offsets_{std::move(offsets)}, how_{how}, random_{seed} {}

  /// Whether the pan bears what is on it.
  [[nodiscard]] bool bears_its_load() const {
    return asked_.max_load == 0 || std::cmp_less_equal(load_, asked_.max_load);
  }

  /// Puts so many coins of one number on the pan.
  void put(std::uint64_t number, std::uint64_t count) {
    const int offsets = offsets_.contains(number) ? offsets_.at(number) : 0;
    for (std::uint64_t place = 0; place != count; ++place) {
      const std::int64_t own = within(asked_.tolerance);
      load_ += static_cast<std::int64_t>(asked_.weight) +
               offsets * static_cast<std::int64_t>(asked_.offset == 0 ? 1 : asked_.offset) +
               own_errors_.try_emplace({number, place}, own).first->second;
    }
  }

  /// Shows the load, and empties the pan. Half-way between two steps, it rounds away from the ideal.
  std::int64_t show() {
    const std::int64_t true_load = std::exchange(load_, 0);
    const std::int64_t noise = within(asked_.accuracy - asked_.accuracy / 2);
    const std::int64_t load = true_load + zero_ + noise + true_load * gain_ppm_ / 1'000'000;
    const auto step = static_cast<std::int64_t>(asked_.resolution);
    if (step == 0) return load;
    const std::int64_t below = load - (load % step + step) % step;
    return 2 * (load - below) > step || (2 * (load - below) == step && how_ == spread::highest) ? below + step
                                                                                                : below;
  }

private:
  /// A number that is up to `most` from 0, as the spread has it.
  std::int64_t within(std::uint64_t most) {
    const auto end = static_cast<std::int64_t>(most);
    return how_ == spread::anywhere ? static_cast<std::int64_t>(random_() % (2 * most + 1)) - end
           : how_ == spread::lowest ? -end
                                    : end;
  }

  counterfeit::problem asked_;
  std::map<std::uint64_t, int> offsets_;
  spread how_;
  std::mt19937_64 random_;
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::int64_t>
      own_errors_;  // by number, and place in the bag
  std::int64_t zero_ = within(asked_.accuracy / 2);
  std::int64_t gain_ppm_ = within(asked_.accuracy_ppm);
  std::int64_t load_ = 0;
};

}  // namespace simulated
