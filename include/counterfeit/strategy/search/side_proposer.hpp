#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/anneal.hpp>
#include <counterfeit/strategy/search/last_weighing.hpp>
#include <counterfeit/strategy/search/proposer.hpp>
#include <counterfeit/strategy/search/trim.hpp>
#include <counterfeit/strategy/search/workspace.hpp>

namespace counterfeit::detail {

/// The `proposer` where the readings are few. It works with the trials of the search by volume, so it lists
/// only weighings that fit.
class side_proposer {
public:
  using load = std::int8_t;
  static constexpr std::uint64_t work_of_a_step = 0;

  constexpr side_proposer(const case_list& cases, int most_weighings)
      : cases_{cases}, space_{cases, most_weighings} {}

  constexpr proposed propose(const wanted_step& step, ranking<load>& ranked) {
    const model::open_cases& open = step.now.open;
    step_space& here = space_.enter(step.now, step.weighings);
    const trial_branches& branches = here.weighing.branches();
    ranked.start(here.weighing.among().size());
    if (branches.even_share() > branches.room()) return proposed::all;
    if (step.weighings == 1 && cases_.problem().errors() == 0 && open.size() >= many_for_one_weighing)
      if (const proposed last = try_last_weighing(step, here); last != proposed::some) return last;
    set_weights(ranked, step.weighings - 1);
    return list_weighings(step, here, ranked);
  }

  constexpr const chosen_weighing& choose(int weighings, const load* sides, const model::open_cases& open) {
    step_space& here = space_[weighings];
    for (std::size_t at = 0, suspects = here.weighing.among().size(); at != suspects; ++at)
      here.weighing.put(at, sides[at]);
    space_.choose(here, open);
    return here.chosen;
  }

  constexpr const load* chosen_loads(int weighings, const model::open_cases& open) {
    return space_.choose(space_[weighings], open);
  }

  constexpr std::uint64_t collect_work(int weighings) noexcept {
    return space_[weighings].weighing.work.collect();
  }

private:
  static constexpr std::size_t many_for_one_weighing = 16;  // cases

  /// A case counts once for each way in which it may still be misread, in the `later` weighings.
  constexpr void set_weights(ranking<load>& ranked, int later) const noexcept {
    constexpr std::uint64_t heaviest = 1U << 14U;
    case_weight if_wrong;
    for (int spare = 0; spare <= cases_.problem().errors(); ++spare) {
      const auto ways = static_cast<std::int64_t>(smaller(volume_of(later, 3, spare), heaviest));
      const case_weight if_true{ways, model::corrections_left(cases_.problem(), {0, spare}) >= 0 ? ways : 0};
      ranked.set_weights(spare, if_true, if_wrong);
      if_wrong = if_true;
    }
  }

  /// Goes through the weighings, smallest pans first, for as long as this pass allows.
  constexpr proposed try_last_weighing(const wanted_step& step, step_space& here) {
    const std::uint64_t most_work = std::uint64_t{300'000} * followed_in_pass(std::min(step.pass, 4));
    last_weighing tried{here.weighing, cases_, step.now.open};
    bool is_found = false;
    auto consider = [&] { return (is_found = tried.settles_all()) || tried.work.count > most_work; };
    const bool has_stopped = here.all.any_of(tried, consider);
    here.weighing.work.count += tried.work.collect();
    if (is_found) tried.copy_to(here.weighing);
    return is_found ? proposed::last_one : has_stopped ? proposed::some : proposed::all;
  }

  /// Where there are too many, the annealer proposes a few. The list also ends at a weighing that settles
  /// everything, but that one sorts first and succeeds, so no proof rests on such a list.
  constexpr proposed list_weighings(const wanted_step& step, step_space& here, ranking<load>& ranked) {
    constexpr std::size_t most_proposed = 8;
    const model::open_cases& open = step.now.open;
    const std::size_t followed = followed_in_pass(step.pass);
    const std::uint64_t most_work =
        smaller((100'000 + 600 * std::uint64_t{open.size()}) * followed, 16'000'000);
    trial& weighing = here.weighing;
    const trial_branches& branches = weighing.branches();
    const std::int64_t room = branches.room();
    branches_.resize(open.size());
    sides_.resize(weighing.among().size());
    auto consider = [&] {
      return branches.fullest() <= room && branches.tell_anything() && add(weighing, open, ranked);
    };
    const bool are_few = smaller(work_to_try_all(weighing), work_to_fill_small_pans(weighing)) <= most_work;
    if (are_few) here.all.any_of(weighing, consider);
    random_numbers random{step.key};
    for (std::size_t run = 0; !are_few && run <= followed && run != most_proposed; ++run) {
      if (!weighing_annealer{weighing, open.size(), random, static_cast<int>(run)}.run()) continue;
      weighing_trimmer{weighing, cases_, open}.run();
      consider();
    }
    return are_few ? proposed::all : proposed::some;
  }

  /// A weighing sorts the cases as it does with its pans swapped.
  constexpr bool add(trial& weighing, const model::open_cases& open, ranking<load>& ranked) {
    const trial_branches& split = weighing.branches();
    const trial_pans& pans = weighing.pans();
    const auto count = static_cast<std::size_t>(split.count());
    std::uint32_t* const branches = branches_.begin();
    load* const sides = sides_.begin();
    std::uint64_t partition = 0;
    std::uint64_t mirrored = 0;
    for (std::size_t place = 0, cases = open.size(); place != cases; ++place) {
      partition =
          partition * odd_factor + (branches[place] = static_cast<std::uint32_t>(split.branch_at(place)));
      mirrored = mirrored * odd_factor + (count - 1 - branches[place]);
    }
    for (std::size_t at = 0, suspects = sides_.size(); at != suspects; ++at)
      sides[at] = static_cast<load>(pans.side_of(at));
    weighing.work.count += 2 * open.size();
    return ranked.add(cases_, open, branches, {count, partition < mirrored ? partition : mirrored}, sides);
  }

  const case_list& cases_;
  workspace space_;
  list<std::uint32_t> branches_;  // of each open case, in the weighing that is being listed
  list<load> sides_;              // likewise, of each suspect
};

}  // namespace counterfeit::detail
