#include "frozen/search.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <counterfeit/model/bounds.hpp>
#include <counterfeit/verify/verify.hpp>

#include "frozen/annealer.hpp"
#include "system/progress_line.hpp"

namespace counterfeit::generator {
namespace {

// The numbers below were tuned by trial. They are part of the released plans, so none may change.

/// Small problems are cheap, and the most likely to be stuck by bad luck, so they get many fresh starts.
int starts_for(const problem& asked) {
  constexpr std::uint64_t cases_in_all_starts = 30'000;
  constexpr std::uint64_t most_starts = 16;
  return static_cast<int>(std::clamp<std::uint64_t>(cases_in_all_starts / case_count(asked), 1, most_starts));
}

/// Random columns with more flaws than this are beyond what annealing can mend. It mends more where a coin is
/// in more cases, since moving that coin then clears several collisions at once.
int most_flaws_at_start(const problem& asked) {
  constexpr int flaws_of_uneven_pans = 60;       // which random columns have even with no collision
  constexpr int collisions_mended_per_coin = 8;  // with two fakes; it grows as the cube of the other fakes
  const int others = asked.fakes - 1;
  return flaws_of_uneven_pans +
         collisions_mended_per_coin * static_cast<int>(asked.coins) * others * others * others;
}

/// The run cools as it goes: collisions and uneven pans cost more and more.
pace pace_after(int sweeps) {
  constexpr pace first{.strictness = 5, .evenness = 4, .tries = 400};
  constexpr int sweeps_per_strictness = 4;
  constexpr int sweeps_per_evenness = 8;
  return {first.strictness + sweeps / sweeps_per_strictness, first.evenness + sweeps / sweeps_per_evenness,
          first.tries};
}

/// One run from random columns. Gives nothing as soon as the run looks hopeless.
std::optional<matrix_plan<>> anneal(const problem& asked, int weighings, std::uint64_t seed,
                                    const progress_line& progress) {
  constexpr int most_sweeps = 96;
  constexpr int nearly_solved = 6;  // so few flaws go by luck, and not at a steady rate
  constexpr std::uint64_t cases_of_a_slow_sweep = 250'000;
  problem unaided = asked;
  unaided.reference = false;
  annealer search{unaided, weighings, symmetry::none(weighings),
                  hashed_tally{case_count(asked), !asked.knows_direction()}, seed};
  for (coin_number coin = 0; coin < asked.coins; ++coin) {
    search.add_random();
    if (search.flaws() > most_flaws_at_start(asked)) return std::nullopt;
  }
  // Each doubling of the sweeps must take off a third of the flaws, or where sweeps
  // are slow, two thirds.
  const int thirds_left = case_count(asked) > cases_of_a_slow_sweep ? 1 : 2;
  for (int sweeps = 0, before = search.flaws(); !search.solved(); ++sweeps) {
    if (sweeps == most_sweeps) return std::nullopt;
    if (std::has_single_bit(static_cast<unsigned>(sweeps))) {
      if (search.flaws() > nearly_solved && 3 * search.flaws() > thirds_left * before) return std::nullopt;
      before = search.flaws();
    }
    progress.show(fmt::format("searching: {} coins in {} weighings, {} flaws left", asked.coins, weighings,
                              search.flaws()));
    search.sweep(pace_after(sweeps));
  }

  matrix_plan<> plan{asked, weighings};
  for (coin_number coin = 0; const ternary column : search.columns()) plan.set_column(++coin, column);
  return verify(plan) ? std::optional{plan} : std::nullopt;
}

std::optional<matrix_plan<>> search_in(const problem& asked, int weighings, const progress_line& progress) {
  std::optional<matrix_plan<>> plan;
  for (int start = 0; start < starts_for(asked) && !plan; ++start)
    plan = anneal(asked, weighings, static_cast<std::uint64_t>(start), progress);
  return plan;
}

}  // namespace

std::optional<matrix_plan<>> search_plan(const problem& asked, int most_weighings) {
  const progress_line progress;
  for (int weighings = counting_bound(asked); weighings <= std::min(most_weighings, max_searched_weighings);
       ++weighings)
    if (auto plan = search_in(asked, weighings, progress)) return plan;
  return std::nullopt;
}

coin_number search_capacity(const problem& asked, coin_number known) {
  const progress_line progress;
  const auto fits = [&](coin_number coins) {
    problem sized = asked.with_coins(coins);
    sized.reference = false;
    return is_solvable(sized) && counting_bound(sized) <= asked.weighings &&
           case_count(sized) <= max_searched_cases && search_in(sized, asked.weighings, progress).has_value();
  };
  // The smallest counts are irregular: some cannot be solved at all. After them, climb in ever smaller steps.
  for (coin_number coins = known + 1; coins <= 2 * max_fakes + 2; ++coins)
    if (fits(coins)) known = coins;
  for (coin_number step = std::bit_ceil(known / 2 + 1); step > 0; step /= 2)
    while (fits(known + step)) known += step;
  return known;
}

}  // namespace counterfeit::generator
