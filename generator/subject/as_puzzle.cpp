#include "subject/as_puzzle.hpp"

#include <algorithm>

#include <counterfeit/fixed/rows.hpp>
#include <counterfeit/model/bounds.hpp>
#include <counterfeit/puzzle/matches.hpp>

#include "base/failure.hpp"
#include "subject/problem_options.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

/// The weights that a fake may have, with '|' between them.
std::string offsets_of(const problem& asked) {
  const std::string heavy = asked.unequal ? "1|2|3" : "1";
  const std::string light = asked.unequal ? "-1|-2|-3" : "-1";
  return asked.direction == direction::heavy ? heavy : asked.knows_direction() ? light : heavy + '|' + light;
}

/// "{0|-1*5 0*7} ? -1".
std::string puzzle_line(const problem& asked) {
  const coin_number fakes = std::min(static_cast<coin_number>(asked.fakes), asked.coins);
  std::string off = offsets_of(asked);
  std::string pattern = fmt::format("{}{}*{}", asked.exactly ? "" : "0|", off, fakes);
  if (fakes != asked.coins) pattern = fmt::format("{{{} 0*{}}}", pattern, asked.coins - fakes);
  const bool asks_only_which = asked.knows_direction() ? asked.unequal : asked.identify_only;
  std::ranges::replace(off, '|', ' ');
  return fmt::format("{} ? {}", pattern, asks_only_which ? "0" : off);
}

bool is_within_limits(const std::string& line) {
  const detail::pattern read{line};
  if (!read.is_whole()) return false;
  const std::uint64_t most = std::min(max_puzzle_cases, max_puzzle_weights / read.coins());
  return detail::matches{read, most}.count() <= most;
}

/// The options that are left once a puzzle says what the coins may be, each after a space.
std::string flags_beside_puzzle(problem asked) {
  // Equal pans cannot tell some coins heavy from all the others light.
  asked.reference = asked.reference || (asked.sees_only_differences() && !is_solvable(asked));
  const std::string flags = problem_options::between({}, without_cases(asked)).flags();
  return flags.empty() ? flags : ' ' + flags;
}

}  // namespace

void refuse_with_puzzle(const problem& asked) {
  const bool has_too_many = asked.fakes > max_fakes;
  const std::string cause =
      has_too_many
          ? fmt::format("--fakes takes a whole number from 1 to {}, not {}", max_fakes, asked.fakes)
          : fmt::format("--unequal takes a balance, and not --scale {}", instrument_of(asked.scale).name);
  const auto fakes = static_cast<coin_number>(asked.fakes);
  if (asked.exactly && asked.coins != 0 && asked.coins < fakes)
    refuse("{}; nor can there be exactly so many among {}", cause, counted(asked.coins, "coin"));
  problem sized = asked;
  if (asked.coins == 0) sized.coins = fakes;
  const std::string line = puzzle_line(sized);
  refuse(
      "{}. A puzzle can {}{}. Put this line in a file, and give '--puzzle FILE{}' for a strategy{}:\n  "
      "{}{}{}",
      cause, has_too_many ? "have more" : "ask the same",
      asked.unequal ? ", given the amounts that a fake may be off by, such as 1, 2 or 3 offsets" : "",
      flags_beside_puzzle(sized), detail::allows_a_plan(asked) ? ", or add --best for a fixed plan" : "",
      line,
      asked.coins == 0
          ? fmt::format("  # for {} coins; this command with --coins gives the line for more", fakes)
          : "",
      is_within_limits(line) ? ""
                             : "\nThat has more cases than a puzzle may, so split the coins into batches.");
}

}  // namespace counterfeit::generator
