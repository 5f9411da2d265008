#include "planning/causes.hpp"

#include <counterfeit/strategy/search/memory.hpp>

#include "base/decimal.hpp"
#include "planning/no_solution.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::string_view to_shorten = "split the coins into batches";

/// For options that do not go together.
std::string_view misuse_words(obstacle found) {
  switch (found) {
    case obstacle::fakes_in_puzzle:
      return "a puzzle says itself what its coins may be; give only options about the scale";
    case obstacle::uneven_pans_need_weights:
      return "--uneven-pans needs a --puzzle whose numbers are the whole weights of the coins, each from 1 "
             "up";
    case obstacle::uneven_pans_with_reference:
      return "--uneven-pans excludes --reference; add a coin of known weight to the puzzle instead";
    case obstacle::needs_digital_scale:
      return "bags, weights, tolerances, resolutions, accuracies and loads need --scale digital";
    case obstacle::needs_offset:
      return "--weight, --tolerance, --resolution, --accuracy and --max-load need --offset, which is by how "
             "much a fake is off";
    case obstacle::display_too_large:
      return "the display could pass 2 * 10^12; give the weights in a larger unit, or a smaller --bag-size "
             "or --pan-limit";
    case obstacle::bag_size_out_of_range: return "the bag size must be from 1 to 100000";
    default: return without_prefix(describe(found));
  }
}

}  // namespace

void fail_for_weighings(std::string_view answer, const problem& asked, const proven_length& needed) {
  if (asked.coins == 0)
    throw dead_end{exit_status::no, fmt::format("no {} was found for any number of coins in {}", answer,
                                                counted(asked.weighings, "weighing"))};
  throw dead_end{exit_status::no, needed.lack_words(answer, asked.coins, asked.weighings)};
}

void fail_for_length(const problem& asked, const proven_length& needed, int found) {
  const std::string limit = fmt::format("a strategy on {} has a limit of {} weighings",
                                        counted(asked.pans(), "pan"), asked.longest_strategy());
  if (found == 0 && !needed.rules_out(asked.longest_strategy()))
    give_up("{}, and the search found none even within {}; {}", limit, detail::deepest_search, to_shorten);
  give_up("{}, and {}; {}", limit, needed.length_words(found), to_shorten);
}

void fail_for_plan_length(const problem& asked, int found) {
  const proven_length needed = proven_length::of_plans(asked);
  give_up("a plan has a limit of {} weighings, and {}; {}", max_weighings,
          found == 0 && !needed.rules_out(max_weighings)
              ? fmt::format("ours would take more, while the bound is {}", needed.weighings())
              : needed.length_words(found),
          to_shorten);
}

void require_displayable(const question& posed) {
  problem asked = posed.asked;
  if (asked.has_display() && asked.weight == 0 && !posed.puzzle)
    refuse("--offset needs --weight, which is what a genuine coin weighs");
  const std::int32_t offsets =
      posed.puzzle ? std::max<std::int32_t>(posed.puzzle->largest_magnitude(), 1) : 1;
  if (posed.puzzle && !asked.has_display()) asked.offset = decimal_unit;  // as its readings are held
  if (!display::can_show_any(asked, static_cast<std::uint64_t>(offsets)))
    fail_with(obstacle::display_too_large, asked);
}

void fail_for_room(std::string_view answer) {
  answer_no(
      "no {} was found in which every weighing is certain and borne, though no bound rules one out; it may "
      "take a better scale, or a larger --bag-size",
      answer);
}

void fail_to_finish(std::string_view answer, int weighings, const proven_length& needed, bool is_after_log) {
  answer_no("{}; leave out --weighings to get the fewest found",
            is_after_log ? "no way was found to finish in " + counted(weighings, "more weighing")
                         : needed.lack_words(answer, std::nullopt, weighings));
}

void fail_with(obstacle found, const problem& asked) {
  const char* const errors = asked.correct_errors > 0 ? "--correct-errors" : "--detect-errors";
  const char* const scale = instrument_of(asked.scale).name;
  switch (found) {
    case obstacle::no_size: refuse("the problem has no size; give --coins, --weighings or --plan");
    case obstacle::weighings_out_of_range:
      refuse("--weighings must be from 1 to {}, or for a strategy on one pan to {}", max_weighings,
             max_strategy_weighings);
    case obstacle::fakes_out_of_range: refuse("the number of fakes must be from 1 to {}", max_fakes);
    case obstacle::errors_out_of_range:
      refuse("the number of wrong readings must be from 0 to {}", max_wrong_readings);
    case obstacle::errors_with_fakes:
      give_up("{} is not supported with --fakes {} in a fixed plan", errors, asked.fakes);
    case obstacle::errors_with_difference:
      give_up("{} is not supported with --scale {} in a fixed plan", errors, scale);
    case obstacle::errors_with_identify_only:
      give_up("{} is not supported with --identify-only in a fixed plan", errors);
    case obstacle::fakes_with_identify_only:
      give_up("--fakes {} is not supported with --identify-only in a fixed plan", asked.fakes);
    case obstacle::unequal_unsupported:
      give_up("--unequal is not supported with {}; it takes a balance and up to {} fakes",
              asked.fakes > max_unequal_fakes ? fmt::format("--fakes {}", asked.fakes)
                                              : fmt::format("--scale {}", scale),
              max_unequal_fakes);
    case obstacle::too_few_coins:
      if (const auto proof = no_solution::for_too_few_coins(asked))
        throw dead_end{exit_status::no, proof->words()};
      give_up("no plan was found for so few coins");
    case obstacle::too_many_coins: fail_for_weighings("plan", asked, proven_length::of_plans(asked));
    case obstacle::too_few_weighings: fail_for_weighings("plan", asked, {});
    case obstacle::past_max_weighings: fail_for_plan_length(asked);
    case obstacle::too_many_cases:
      give_up("the problem has more cases than the limit of {}; split the coins into batches",
              max_listed_cases);
    case obstacle::too_many_outcomes:
      give_up(
          "a strategy has at most {} outcomes, and this one would have more; split the coins into batches",
          instrument_of(asked.scale).most_outcomes);
    case obstacle::no_room_on_pan:
      if (const auto proof = no_solution::for_the_display(asked)) answer_no("{}", proof->words());
      fail_for_room("plan");
    case obstacle::fake_too_light:
      refuse(
          "a light fake would weigh less than nothing, since a coin weighs {}; --offset is by how much a "
          "fake is off, in the unit of --weight",
          decimal_words(static_cast<std::int64_t>(asked.weight)));
    default: refuse("{}", misuse_words(found));
  }
}

}  // namespace counterfeit::generator
