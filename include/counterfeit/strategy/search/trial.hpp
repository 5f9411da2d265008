#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/search/suspects.hpp>
#include <counterfeit/strategy/search/volumes.hpp>

namespace counterfeit::detail {

/// A weighing that is being tried out: the side of each suspect, and the volume that it sends down each
/// branch. Moving a coin costs only as much as the cases that it is in.
class trial {
public:
  suspects among;
  std::int64_t room = 0;  ///< for the volume of each branch
  std::int64_t even = 0;  ///< the least that the fullest branch can have
  std::int64_t left = 0;  ///< suspects in the pan
  std::int64_t right = 0;
  std::int64_t fillers = 0;  ///< genuine coins to even out the pans; any number for uneven ones
  std::int64_t most_in_pan = 0;
  bool is_limited = false;          ///< by the pans, and not only by the number of coins
  std::int64_t typical_change = 1;  ///< of volume, when one coin moves
  std::uint64_t work = 0;           ///< the cases looked at, ever

  /// Starts with every coin off the scale, for the suspects that have been gathered and a weighing after
  /// which `later` others remain.
  constexpr void start(const case_list& cases, const model::open_cases& open, const volumes& sizes,
                       int later) {
    const problem& rules = cases.problem();
    largest_ = cases.largest_reading();
    is_plain_ = largest_ == 1 && !cases.shares_answers() && !cases.has_large_offsets();
    mentions_ = among.mentions.begin();
    left = right = 0;
    const coin_number fullest_pan = rules.uneven_pans ? rules.coins : (rules.coins + 1) / 2;
    fillers = static_cast<std::int64_t>(
        rules.uneven_pans ? rules.coins : rules.coins - among.coins.size() + (rules.reference ? 1 : 0));
    most_in_pan = static_cast<std::int64_t>(fullest_pan);
    is_limited = !rules.pan_holds(fullest_pan);
    if (is_limited) most_in_pan = static_cast<std::int64_t>(rules.pan_limit);
    sides_.assign(among.coins.size(), 0);
    measure(cases, open, sizes, later);
    work += open.size() + among.coins.size();
  }

  [[nodiscard]] constexpr int side_of(std::size_t suspect) const noexcept { return sides_[suspect]; }
  [[nodiscard]] constexpr int branches() const noexcept { return 2 * largest_ + 1; }
  [[nodiscard]] constexpr bool confirms() const noexcept { return room == confirming_room; }
  [[nodiscard]] constexpr bool shares_answers() const noexcept { return hits_.size() != 0; }

  /// Moves a suspect to the left pan for 1, to the right for -1, or off for 0.
  constexpr void put(std::size_t suspect, int where) {
    std::int8_t& side = sides_[suspect];
    const int before = side;  // NOLINT(bugprone-signed-char-misuse): it is a number
    if (where == before) return;
    side = static_cast<std::int8_t>(where);
    left += (where > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
    right += (where < 0 ? 1 : 0) - (before < 0 ? 1 : 0);
    const suspects::suspect& moved = among.coins[suspect];
    work += moved.end_mention - moved.first_mention;
    if (is_plain_)
      shift_plain(mentions_ + moved.first_mention, mentions_ + moved.end_mention, where - before);
    else
      shift(mentions_ + moved.first_mention, mentions_ + moved.end_mention, where - before);
  }

  /// The volume of the branch of a reading. One that no case gives has less than any other.
  [[nodiscard]] constexpr std::int64_t load(int reading) const noexcept {
    return reading < -largest_ || reading > largest_ ? 0 : loads_[reading + largest_];
  }

  [[nodiscard]] constexpr std::int64_t fullest() const noexcept {
    std::int64_t most = loads_[0] > loads_[1] ? loads_[0] : loads_[1];
    for (int branch = 2; branch <= 2 * largest_; ++branch)
      most = loads_[branch] > most ? loads_[branch] : most;
    return most;
  }

  /// The volume that is past `limit`, in all the branches together.
  [[nodiscard]] constexpr std::int64_t overflow(std::int64_t limit) const noexcept {
    const auto past = [limit](std::int64_t load) { return load > limit ? load - limit : 0; };
    std::int64_t total = past(loads_[0]) + past(loads_[1]) + past(loads_[2]);
    for (int branch = 3; branch <= 2 * largest_; ++branch) total += past(loads_[branch]);
    return total;
  }

  /// How many coins would have to come off before the pans could be made equal and be held.
  [[nodiscard]] constexpr std::int64_t misfit() const noexcept {
    const std::int64_t larger = left > right ? left : right;
    const std::int64_t gap = 2 * larger - left - right;
    return (gap > fillers ? gap - fillers : 0) + (larger > most_in_pan ? larger - most_in_pan : 0);
  }

  [[nodiscard]] constexpr bool is_overfull() const noexcept {
    return left > most_in_pan || right > most_in_pan;
  }

  /// Whether some two cases give different readings.
  [[nodiscard]] constexpr bool tells_anything() const noexcept {
    for (const weighed& each : states_)
      if (branch_of(each.sum) != branch_of(states_[0].sum)) return true;
    return false;
  }

  /// The branch of the open case at `place`, counted from the lowest true reading.
  [[nodiscard]] constexpr int branch_at(std::size_t place) const noexcept {
    return branch_of(states_[place].sum);
  }

  /// Whether the open case at `place` would give another reading if left minus right changed by this much.
  [[nodiscard]] constexpr bool would_read_otherwise(std::uint32_t place, int change) const noexcept {
    return branch_of(states_[place].sum) != branch_of(states_[place].sum + change);
  }

private:
  struct weighed {
    std::int32_t sum;  ///< left minus right
    std::int32_t
        gain;  ///< the volume that it has in the branch of its true reading, beyond that in any other
  };

  static constexpr std::int64_t confirming_room = std::int64_t{1} << 30U;

  [[nodiscard]] constexpr int branch_of(int sum) const noexcept {
    return (sum > largest_ ? largest_ : sum < -largest_ ? -largest_ : sum) + largest_;
  }

  /// Moves the cases of a coin that has gone `steps` sides to the left. An answer counts once in each branch
  /// that any of its cases is in.
  constexpr void shift(const suspects::mention* each, const suspects::mention* end, int steps) noexcept {
    for (; each != end; ++each) {
      weighed& state = states_[each->place];
      const int from = branch_of(state.sum);
      state.sum += steps * among.offset_of(each);
      const int to = branch_of(state.sum);
      if (from == to || state.gain == 0) continue;
      std::uint32_t* const hits =
          shares_answers() ? &hits_[std::size_t{answers_[each->place]} * static_cast<std::size_t>(branches())]
                           : nullptr;
      if (hits == nullptr || --hits[from] == 0) loads_[from] -= state.gain;
      if (hits == nullptr || hits[to]++ == 0) loads_[to] += state.gain;
    }
  }

  /// The same for three branches and an answer to each case. The search spends most of its time here.
  constexpr void shift_plain(const suspects::mention* each, const suspects::mention* end,
                             int steps) noexcept {
    weighed* const states = states_.begin();
    std::int64_t to_left = 0;
    std::int64_t to_right = 0;
    for (; each != end; ++each) {
      const auto [before, gain] = states[each->place];
      const int after = states[each->place].sum += steps * each->offset;
      to_left += gain * (static_cast<int>(after > 0) - static_cast<int>(before > 0));
      to_right += gain * (static_cast<int>(after < 0) - static_cast<int>(before < 0));
    }
    loads_[0] += to_right;
    loads_[1] -= to_left + to_right;
    loads_[2] += to_left;
  }

  /// While confirming there is one answer left, and the others only stand in its way. The volumes are then
  /// made up so that a branch overflows if it has that answer and another that cannot be ruled out later.
  [[nodiscard]] static constexpr std::int64_t confirming_gain(const problem& rules, int spare, int leader,
                                                              std::size_t cases, int later) noexcept {
    const auto harmless = static_cast<std::int64_t>(cases);  // all the others together
    if (model::corrections_left(rules, {0, spare}) >= 0) return confirming_room - harmless;
    return spare + model::corrections_left(rules, {0, leader}) >= later ? harmless + 1 : 1;
  }

  constexpr void measure(const case_list& cases, const model::open_cases& open, const volumes& sizes,
                         int later) {
    const bool confirms = later < sizes.confirming();
    const bool shared = cases.shares_answers();
    int leader = 0;
    for (std::size_t place = 0; confirms && place < open.size(); ++place)
      leader = open[place].spare > leader ? open[place].spare : leader;
    states_.resize(0);
    states_.resize(open.size());
    answers_.resize(0);
    hits_.resize(0);
    std::int64_t everywhere = 0;
    std::int64_t gains = 0;
    std::uint32_t answers = 0;
    for (const model::open_case *first = open.begin(), *end = first; first != open.end();
         first = end, ++answers) {
      end = shared ? model::end_of_answer(cases, first, open.end()) : first + 1;
      int spare = 0;  // only the cases that can spare the most decide an answer's volume
      for (const model::open_case* each = first; each != end; ++each)
        spare = each->spare > spare ? each->spare : spare;
      const std::int64_t elsewhere = confirms ? 0 : sizes.of(later, spare - 1);
      const std::int64_t gain = confirms ? confirming_gain(cases.problem(), spare, leader, open.size(), later)
                                         : sizes.of(later, spare) - elsewhere;
      everywhere += elsewhere;
      gains += gain;
      for (int branch = 0; shared && branch < branches(); ++branch) hits_.push_back(0);
      for (const model::open_case* each = first; each != end; ++each) {
        states_[static_cast<std::size_t>(each - open.begin())] = {
            0, each->spare == spare ? static_cast<std::int32_t>(gain) : 0};
        if (shared) answers_.push_back(answers);
        if (shared && each->spare == spare) ++hits_[hits_.size() - 1 - static_cast<std::size_t>(largest_)];
      }
    }
    for (int branch = 0; branch < branches(); ++branch)
      loads_[branch] = everywhere + (branch == largest_ ? gains : 0);
    room = confirms ? confirming_room : sizes.room(later);
    even = confirms ? confirming_room - static_cast<std::int64_t>(open.size())
                    : everywhere + (gains + branches() - 1) / branches();
    // A coin is in so many cases, and about a third of them change their branch.
    const std::int64_t mentioned =
        gains * static_cast<std::int64_t>(among.mentions.size()) / static_cast<std::int64_t>(open.size());
    typical_change = confirms || among.coins.size() == 0
                         ? static_cast<std::int64_t>(open.size())
                         : 1 + mentioned / static_cast<std::int64_t>(3 * among.coins.size() + 1);
  }

  const suspects::mention* mentions_ =
      nullptr;  // those of `among`; each call for them would count against clang's limit
  stack<std::int8_t> sides_;
  stack<weighed> states_;
  stack<std::uint32_t> answers_;  // of each open case, numbered from 0; none unless answers are shared
  stack<std::uint32_t> hits_;     // the cases of each answer in each branch
  std::int64_t loads_[2 * case_list::largest_difference + 1]{};
  int largest_ = 1;
  bool is_plain_ = true;
};

}  // namespace counterfeit::detail
