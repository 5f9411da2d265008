#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/decision_tree.hpp>
#include <counterfeit/strategy/search/trial.hpp>

// From a weighing that fits to one that people can follow.

namespace counterfeit::detail {

/// The first open case of a suspect whose reading would change if it came off the scale, together with the
/// coin `partner` from the other pan, or alone for partner 0. Null if there is none.
[[nodiscard]] constexpr const model::open_case* first_to_notice(const trial& weighing, std::size_t suspect,
                                                                std::uint32_t partner, const case_list& cases,
                                                                const model::open_cases& open) {
  const suspects::suspect& one = weighing.among.coins[suspect];
  for (std::uint32_t at = one.first_mention; at != one.end_mention; ++at) {
    const suspects::mention in = weighing.among.mentions[at];
    int offset = weighing.among.offset_of(&weighing.among.mentions[at]);
    for (std::size_t fake = 0; partner != 0 && fake < cases.width(); ++fake)
      if (const coin_offset each = cases.fakes_of(open[in.place].index)[fake]; each.coin == partner)
        offset -= each.offset;
    if (weighing.would_read_otherwise(in.place, -weighing.side_of(suspect) * offset)) return &open[in.place];
  }
  return nullptr;
}

/// Takes a suspect off the scale, alone or with one from the other pan, if no case's reading depends on that.
constexpr bool take_off_if_idle(trial& weighing, std::size_t suspect, const case_list& cases,
                                const model::open_cases& open) {
  const stack<suspects::suspect>& coins = weighing.among.coins;
  const int side = weighing.side_of(suspect);
  const auto take_off_with = [&](std::size_t other) {
    if (weighing.side_of(other) != -side ||
        first_to_notice(weighing, suspect, coins[other].coin, cases, open) != nullptr ||
        first_to_notice(weighing, other, coins[suspect].coin, cases, open) != nullptr)
      return false;
    weighing.put(suspect, 0);
    weighing.put(other, 0);
    return true;
  };

  if (const model::open_case* const noticing = first_to_notice(weighing, suspect, 0, cases, open)) {
    // Only another fake of that case can make up for it.
    for (const coin_offset *fake = cases.fakes_of(noticing->index), *const end = fake + cases.width();
         fake != end; ++fake) {
      if (fake->offset == 0 || fake->coin == coins[suspect].coin ||
          first_to_notice(weighing, suspect, fake->coin, cases, open) != nullptr)
        continue;
      const auto is_below = [](const suspects::suspect& each, std::uint32_t coin) {
        return each.coin < coin;
      };
      if (take_off_with(static_cast<std::size_t>(
              std::lower_bound(coins.begin(), coins.end(), fake->coin, is_below) - coins.begin())))
        return true;
    }
    return false;
  }
  weighing.put(suspect, 0);
  if (weighing.misfit() == 0) return true;
  weighing.put(suspect, side);
  for (std::size_t other = 0; other < coins.size(); ++other)
    if (take_off_with(other)) return true;
  return false;
}

/// Takes off every coin that the weighing does not need.
constexpr void trim(trial& weighing, const case_list& cases, const model::open_cases& open) {
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t at = 0; at < weighing.among.coins.size(); ++at)
      if (weighing.side_of(at) != 0 && take_off_if_idle(weighing, at, cases, open)) changed = true;
  }
}

/// Writes into `sides`, by coin, the weighing as a person would lay it out: of each kind, the first coins on
/// the left and the next ones on the right. Returns -1 if that swaps the pans, so that fillers go on the
/// right, or 1.
constexpr int lay_out(const trial& weighing, std::int8_t* sides) {
  const suspects& among = weighing.among;
  int facing = weighing.left > weighing.right ? 1 : weighing.left < weighing.right ? -1 : 0;
  for (std::uint32_t kind = 0; kind < among.kinds(); ++kind) {
    const std::uint32_t* const first = &among.members[among.kind_starts[kind]];
    const std::uint32_t size = among.size_of(kind);
    std::uint32_t counts[3]{};
    for (std::uint32_t at = 0; at < size; ++at) ++counts[weighing.side_of(first[at]) + 1];
    if (facing == 0 && counts[1] != size) facing = counts[2] >= counts[0] ? 1 : -1;
    const std::uint32_t left = counts[facing < 0 ? 0 : 2];
    for (std::uint32_t at = 0; at < size; ++at)
      sides[among.coins[first[at]].coin] = static_cast<std::int8_t>(at < left               ? 1
                                                                    : at < size - counts[1] ? -1
                                                                                            : 0);
  }
  return facing;
}

/// Adds the runs of one pan to a tree: the suspects on that side, and the lowest `fillers` coins that are no
/// suspects. The reference coin is the last to be taken.
constexpr void add_pan(decision_tree<>& tree, const auto& suspected, const std::int8_t* sides, int where,
                       std::uint32_t fillers, std::uint32_t coins) {
  if (fillers > coins - suspected.size()) {
    tree.add_run({reference_coin, reference_coin});
    --fillers;
  }
  coin_run run{1, 0};
  const auto add = [&](std::uint32_t first, std::uint32_t last) {
    if (first != run.last + 1 && run.last != 0) tree.add_run(run);
    run = {first == run.last + 1 ? run.first : first, last};
  };
  std::uint32_t next = 1;  // the lowest coin that has not been passed
  for (const auto& each : suspected) {
    if (const std::uint32_t taken = fillers < each.coin - next ? fillers : each.coin - next; taken != 0) {
      add(next, next + taken - 1);
      fillers -= taken;
    }
    if (sides[each.coin] == where) add(each.coin, each.coin);
    next = each.coin + 1;
  }
  if (fillers != 0) add(next, next + fillers - 1);
  if (run.last != 0) tree.add_run(run);
}

/// Adds a step to a tree. The suspects are in rising order, and the fillers go on the right, unless the pans
/// may be uneven.
constexpr tree_link add_step(decision_tree<>& tree, const auto& suspected, const std::int8_t* sides,
                             std::uint32_t fillers, const case_list& cases) {
  const auto coins = static_cast<std::uint32_t>(cases.problem().coins);
  add_pan(tree, suspected, sides, 1, 0, coins);
  tree.end_left_pan();
  add_pan(tree, suspected, sides, -1, cases.problem().uneven_pans ? 0 : fillers, coins);
  return tree.end_right_pan();
}

}  // namespace counterfeit::detail
