#include "planning/causes.hpp"

#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/strategy/search/memory.hpp>

#include "base/decimal.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

std::string why_too_few(const problem& asked) {
  const auto fakes = static_cast<coin_number>(asked.fakes);
  if (asked.exactly && asked.coins < fakes)
    return fmt::format("there cannot be exactly {} fakes among them", fakes);
  if (asked.coins == 1) return "there is nothing to weigh it against";
  if (asked.knows_direction()) return "equal pans stay level when every coin is fake, as when none is";
  if (asked.exactly && asked.coins == fakes)
    return "equal pans stay level when every coin is heavy, as when every coin is light";
  if (asked.exactly && asked.coins != 2 * fakes)
    return "some of the fakes may weigh alike, and then pass for the genuine coins";
  return fmt::format("{} heavy and the rest genuine looks, in every weighing, like the other {} light",
                     counted(asked.coins / 2, "coin"), asked.coins - asked.coins / 2);
}

std::string said(std::uint64_t weight) { return decimal_words(static_cast<std::int64_t>(weight)); }

/// It goes by the weighing that parts the readings best: one bag alone, with all the coins that it may give.
std::string why_no_room(const problem& asked, const detail::case_span& span) {
  problem unloaded = asked;
  unloaded.max_load = 0;
  if (const std::uint32_t fewest = detail::least_portion(unloaded, span, 1);
      detail::portions_on_pan(unloaded, span, fewest) != 0)
    return fmt::format(
        "no weighing is both certain and borne: it takes {}, which may weigh {}, and --max-load is {}",
        counted(fewest, "coin"),
        said(fewest * (asked.weight + asked.tolerance + span.of_one_coin * asked.offset)),
        said(asked.max_load));
  const auto coins = static_cast<std::uint32_t>(detail::smaller(asked.bag_size, asked.most_held()));
  const std::uint64_t gap = detail::capped_product(span.grain, asked.offset);
  const std::uint64_t gaps = detail::smaller(detail::capped_product(gap, coins), max_display);
  const std::uint64_t heaviest = detail::capped_product(
      detail::capped_sum(asked.weight, detail::capped_product(span.of_one_coin, asked.offset)), coins);
  const std::uint64_t error = detail::smaller(asked.sheet().error_of(coins, heaviest), max_display);
  const std::string cause = fmt::format(
      "no weighing is certain: even for {}, the display may be off by {}, which reaches half the {} by which "
      "cases may differ",
      coins == 1 ? "one coin" : fmt::format("{} coins from one bag", coins),
      said(error + asked.resolution / 2), said(gaps));
  if (2 * asked.tolerance >= gap)
    return fmt::format("{}. No resolution would do; the tolerance must be under {}", cause,
                       said((gap + 1) / 2));
  if (2 * error >= gaps) return cause + ". No resolution would do; it takes a scale with a better --accuracy";
  return fmt::format("{}. A resolution under {} would do", cause, said(gaps - 2 * error));
}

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

std::string length_words(int at_least, int found) {
  if (found == 0) return fmt::format("this one would take at least {}", at_least);
  if (found <= at_least) return fmt::format("this one would take {}", found);
  return fmt::format("the shortest that we found takes {}, while the bound is {}", found, at_least);
}

void fail_for_weighings(std::string_view answer, const problem& asked, int at_least) {
  if (asked.coins == 0)
    throw dead_end{exit_status::no, fmt::format("no {} was found for any number of coins in {}", answer,
                                                counted(asked.weighings, "weighing"))};
  const std::string size =
      fmt::format("{} in {}", counted(asked.coins, "coin"), counted(asked.weighings, "weighing"));
  throw dead_end{exit_status::no,
                 at_least > asked.weighings
                     ? fmt::format("no {} exists for {}: it takes at least {}", answer, size, at_least)
                     : fmt::format("no {} was found for {}, though no bound rules one out", answer, size)};
}

void fail_for_length(const problem& asked, int at_least, int found) {
  const std::string limit = fmt::format("a strategy on {} has a limit of {} weighings",
                                        counted(asked.pans(), "pan"), asked.longest_strategy());
  if (found == 0 && at_least <= asked.longest_strategy())
    give_up("{}, and the search found none even within {}; {}", limit, detail::deepest_search, to_shorten);
  give_up("{}, and {}; {}", limit, length_words(at_least, found), to_shorten);
}

void fail_for_plan_length(const problem& asked, int found) {
  const problem sized = asked.with_coins(asked.coins);
  const int at_least = std::max(
      {weighings_needed(sized), detail::least_weighings(sized), detail::weighings_to_hold_all(sized)});
  give_up("a plan has a limit of {} weighings, and {}; {}", max_weighings,
          found == 0 && at_least <= max_weighings
              ? fmt::format("ours would take more, while the bound is {}", at_least)
              : length_words(at_least, found),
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

void fail_for_room(const problem& asked, const detail::case_span& span) {
  answer_no("{}", why_no_room(asked, span));
}

void fail_to_finish(std::string_view answer, int weighings, int at_least, bool is_after_log) {
  constexpr std::string_view remedy = "leave out --weighings to get the fewest found";
  if (is_after_log)
    answer_no("no way was found to finish in {}; {}", counted(weighings, "more weighing"), remedy);
  if (at_least > weighings)
    answer_no("no {} solves the puzzle in {}: it takes at least {}; {}", answer,
              counted(weighings, "weighing"), at_least, remedy);
  answer_no("no {} was found for the puzzle in {}, though no bound rules one out; {}", answer,
            counted(weighings, "weighing"), remedy);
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
      throw dead_end{exit_status::no, fmt::format("no plan exists for {}: {}", counted(asked.coins, "coin"),
                                                  why_too_few(asked))};
    case obstacle::too_many_coins:
      fail_for_weighings("plan", asked, weighings_needed(asked.with_coins(asked.coins)));
    case obstacle::too_few_weighings: fail_for_weighings("plan", asked, 0);
    case obstacle::past_max_weighings: fail_for_plan_length(asked);
    case obstacle::too_many_cases:
      give_up("the problem has more cases than the limit of {}; split the coins into batches",
              max_listed_cases);
    case obstacle::too_many_outcomes:
      give_up(
          "a strategy has at most {} outcomes, and this one would have more; split the coins into batches",
          instrument_of(asked.scale).most_outcomes);
    case obstacle::no_room_on_pan: fail_for_room(asked, asked.span());
    case obstacle::fake_too_light:
      refuse(
          "a light fake would weigh less than nothing, since a coin weighs {}; --offset is by how much a "
          "fake is off, in the unit of --weight",
          said(asked.weight));
    default: refuse("{}", misuse_words(found));
  }
}

}  // namespace counterfeit::generator
