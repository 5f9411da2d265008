#include "search/search.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include <counterfeit/verify/verify.hpp>

#include "search/annealer.hpp"

namespace counterfeit::generator {
namespace {

/// One line on a terminal, rewritten as the search goes on and wiped at its end.
class progress_line {
public:
  progress_line() = default;
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line() { show(""); }

  void show(const std::string& text) const {
    if (on_terminal_) (void)std::fputs(fmt::format("\r{:<76}\r", text).c_str(), stderr);
  }

private:
  bool on_terminal_ = ::isatty(STDERR_FILENO) == 1;
};

/// Small problems are cheap, and the most likely to be stuck by bad luck, so they get many fresh starts.
int starts_for(const problem& asked) {
  return static_cast<int>(std::clamp<std::uint64_t>(30'000 / case_count(asked), 1, 16));
}

/// Random columns with more flaws than this are beyond what annealing can mend.
int most_flaws_at_start(const problem& asked) {
  const int others = asked.fakes - 1;
  return 60 + 8 * static_cast<int>(asked.coins) * others * others * others;
}

std::optional<matrix_plan<>> anneal(const problem& asked, int weighings, std::uint64_t seed,
                                    const progress_line& progress) {
  constexpr int most_sweeps = 96;
  constexpr int nearly_solved = 6;
  annealer search{asked, weighings, symmetry::none(weighings),
                  hashed_tally{case_count(asked), !asked.knows_direction()}, seed};
  for (coin_number coin = 0; coin < asked.coins; ++coin) {
    search.add_random();
    if (search.flaws() > most_flaws_at_start(asked)) return std::nullopt;
  }
  // The run cools as it goes. Each doubling of the sweeps must take off a third of the flaws, or where sweeps
  // are slow, two thirds.
  const int thirds_left = case_count(asked) > 250'000 ? 1 : 2;
  for (int sweeps = 0, before = search.flaws(); !search.solved(); ++sweeps) {
    if (sweeps == most_sweeps) return std::nullopt;
    if (std::has_single_bit(static_cast<unsigned>(sweeps))) {
      if (search.flaws() > nearly_solved && 3 * search.flaws() > thirds_left * before) return std::nullopt;
      before = search.flaws();
    }
    progress.show(fmt::format("searching: {} coins in {} weighings, {} flaws left", asked.coins, weighings,
                              search.flaws()));
    search.sweep({.strictness = 5 + sweeps / 4, .evenness = 4 + sweeps / 8, .tries = 400});
  }

  matrix_plan<> plan{asked, weighings};
  coin_number coin = 0;
  for (const ternary column : search.columns()) plan.set_column(++coin, column);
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
