#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/verdict.hpp>
#include <counterfeit/problem/problem.hpp>
#include <counterfeit/strategy/run_pan.hpp>

#include "subject/coin_names.hpp"
#include "subject/named_puzzle.hpp"

namespace counterfeit::generator {

/// The most coins in a file, and so the highest number.
inline constexpr std::uint32_t max_listed_coins = 5'000'000;

/// The newest version of the JSON plan format. A file gets the oldest that can hold it.
inline constexpr int newest_plan_format = 3;

using listed_pan = std::vector<coin_run>;

/// On a digital scale, the one pan is `left`.
struct listed_weighing {
  listed_pan left{};
  listed_pan right{};
  std::optional<tilt> seen{};  ///< in a log of weighings already made
  std::size_t line = 0;        ///< 0 in JSON
  std::string after{};         ///< in a tree, the readings that lead to it: "LB", or on another scale "2,0"
  std::vector<std::uint32_t> counts{};  ///< on one pan, from each number of each run; empty if all are 1
  std::optional<std::int64_t> shown{};  ///< in a log of a digital scale, as a decimal

  [[nodiscard]] std::uint32_t count_in(std::size_t run) const { return counts.empty() ? 1 : counts[run]; }
};

/// What a tree says at one of its ends. A fake's direction is `either` if it does not say.
struct listed_verdict {
  std::string after;
  verdict stated;
  std::size_t line = 0;
  std::optional<std::uint32_t> answer{};  ///< of a puzzle, in place of `stated`
};

/// A part of a file that was not taken for a coin or a weighing, though it might have been meant as one.
struct passed_text {
  std::string_view taken_for;  ///< "title", "label", "remark", "column" or "key"
  std::size_t line = 0;        ///< 0 in JSON
  std::string text;
};

/// How many bytes of such a part are shown.
inline constexpr std::size_t longest_passed_text = 4000;

/// A plan or a tree as a file lists it, before anything is known of its worth.
struct listing {
  coin_number coins = 0;
  coin_names names;
  std::vector<listed_weighing> weighings;
  std::vector<std::string> labels;  ///< of a plan's weighings, less the opening that they all have
  bool is_tree = false;
  bool has_one_pan = false;
  bool is_keyed_by_display = false;  ///< `after` has what the display shows, if the problem has one
  std::vector<listed_verdict> verdicts;
  std::vector<listed_weighing> log;  ///< the weighings that were made before a tree starts
  problem stated;                    ///< the defaults, unless the file names its problem
  bool names_problem = false;
  shared_puzzle puzzle;  ///< that it is for
  std::vector<passed_text> passed_over;
  std::string_view form;  ///< as --input-format names it
  std::string
      manner;  ///< how it was read, where the form has several ways: "a matrix with a row for each coin"
};

[[nodiscard]] inline run_pan as_range(const listed_pan& pan) { return {pan.data(), pan.data() + pan.size()}; }

/// The runs of a plan's pan or a strategy's.
[[nodiscard]] listed_pan runs_of(const auto& pan) {
  listed_pan runs;
  pan.each_run([&](coin_number first, coin_number last) {
    runs.push_back({static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last)});
  });
  return runs;
}

/// Calls `visit(coin, load)` for each number on the scale. Its load is how many coins it has in the left pan,
/// or in the only one, and -1 in the right.
void each_load(const listed_weighing& weighing, auto visit) {
  for (std::size_t run = 0; run != weighing.left.size(); ++run)
    for (coin_number coin = weighing.left[run].first; coin <= weighing.left[run].last; ++coin)
      visit(coin, weighing.count_in(run));
  for (const coin_number coin : as_range(weighing.right)) visit(coin, -1);
}

/// How many coins are on the one pan.
[[nodiscard]] coin_number coins_on_pan(const listed_weighing& weighing);

/// Puts so many coins from each of some numbers on the one pan, as part of its last run if they follow that.
void add_to_pan(listed_weighing& weighing, coin_run numbers, std::uint32_t count);

/// The same weighing with the numbers of its one pan in rising order.
[[nodiscard]] listed_weighing with_pan_in_order(listed_weighing weighing);

/// The same for one coin; 0 if it is off the scale.
[[nodiscard]] std::int64_t load_of(const listed_weighing& weighing, coin_number coin);

/// The same coins in rising order, in as few runs as they make. A coin that is there twice stays so.
[[nodiscard]] listed_pan in_order(listed_pan pan);

[[nodiscard]] coin_number count_of(const listed_pan& pan);

/// Adds a coin to a pan, as part of its last run if it follows that.
void append(listed_pan& pan, std::uint32_t coin);

/// Whether both pans hold as many coins.
[[nodiscard]] bool is_even(const listed_weighing& weighing);

/// Whether two listings have the same coins in the same pans.
[[nodiscard]] bool same_plan(const listing& one, const listing& other);

/// Gives a listing its coins, which its pans have numbered in the order of `names`, one to a run. They are
/// numbered again in the order of their names, so that the order of a file's lines does not matter.
void adopt_names(listing& read, std::vector<std::string> names);

/// "line 3 was taken for a title", without the text itself.
[[nodiscard]] std::string passed_words(const passed_text& passed);

}  // namespace counterfeit::generator
