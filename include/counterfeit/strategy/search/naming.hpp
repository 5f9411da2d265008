#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/position.hpp>
#include <counterfeit/strategy/search/suspects.hpp>
#include <counterfeit/support/random.hpp>
#include <counterfeit/support/stack.hpp>

namespace counterfeit::detail {

/// Gives open cases a key that does not depend on what the coins and the answers are called.
///
/// It lines the suspects up by the part that each plays, and hashes the cases with each coin's place for its
/// number. So two sets of cases with one key are the same but for names, and a weighing carries over by its
/// places. Where coins tie, two such sets may still get two keys, which costs only time.
class state_namer {
public:
  explicit constexpr state_namer(const case_list& cases) : cases_{cases} {
    marks_.assign(static_cast<std::size_t>(cases.problem().coins) + 1, {});
  }

  /// Returns the key, and sets `line_up` to the suspects among `candidates`, which keep their order in a tie.
  constexpr std::uint64_t name(const model::open_cases& open, const stack<std::uint32_t>& candidates,
                               stack<std::uint32_t>& line_up) {
    for (const std::uint32_t coin : candidates) marks_[coin] = {0, 0};
    refine(open, candidates);
    line_up.resize(0);
    for (const std::uint32_t coin : candidates)
      if (marks_[coin].now != 0) line_up.push_back(coin);
    if (cases_.width() > 1 || cases_.shares_answers()) refine(open, line_up);

    for (std::size_t at = 0; at < line_up.size(); ++at) marks_[line_up[at]].next = at;
    std::sort(line_up.begin(), line_up.end(), [&](std::uint32_t one, std::uint32_t other) {
      return marks_[one].now != marks_[other].now ? marks_[one].now < marks_[other].now
                                                  : marks_[one].next < marks_[other].next;
    });
    for (std::size_t at = 0; at < line_up.size(); ++at) marks_[line_up[at]].now = (at + 1) << 8U;
    return hash_of(open);
  }

  /// Joins the kinds of any two suspects that can trade places without changing the key.
  constexpr void join_alike(const model::open_cases& open, stack<kinded_coin>& coins) {
    constexpr std::size_t most_work = 20'000'000;
    for (const kinded_coin each : coins) marks_[each.coin].now = std::uint64_t{each.coin} << 8U;
    const std::uint64_t unchanged = hash_of(open);
    stack<kinded_coin> models;  // one of each kind
    std::size_t work = 0;
    for (kinded_coin& each : coins) {
      const kinded_coin* const alike = std::find_if(models.begin(), models.end(), [&](kinded_coin other) {
        if ((work += open.size() * cases_.width()) > most_work) return false;
        std::swap(marks_[each.coin], marks_[other.coin]);
        const bool is_unchanged = hash_of(open) == unchanged;
        std::swap(marks_[each.coin], marks_[other.coin]);
        return is_unchanged;
      });
      if (alike != models.end())
        each.kind = alike->kind;
      else if (work <= most_work)
        models.push_back(each);
    }
  }

private:
  /// A hash of what is known of a coin's part.
  struct mark {
    std::uint64_t now;
    std::uint64_t next;
  };

  /// Hashes the cases by the marks of their coins, and leaves the hash of each, with its answer, in
  /// `hashes_`.
  constexpr std::uint64_t hash_of(const model::open_cases& open) {
    hashes_.resize(open.size());
    std::uint64_t all = 1;
    for (std::size_t first = 0, end = 0; first != open.size(); first = end) {
      std::uint64_t answer = 0;
      for (; end != open.size() && cases_.answer_of(open[end].index) == cases_.answer_of(open[first].index);
           ++end) {
        std::uint64_t sum = static_cast<std::uint64_t>(open[end].spare) + 1;
        const coin_offset* const fakes = cases_.fakes_of(open[end].index);
        for (std::size_t at = 0; at != cases_.width() && fakes[at].offset != 0; ++at)
          sum += scrambled(marks_[fakes[at].coin].now + bits_of(fakes[at].offset));
        answer += hashes_[end] = scrambled(sum);
      }
      answer = scrambled(answer);
      for (std::size_t at = first; at != end; ++at) hashes_[at] += answer;
      all += answer;
    }
    return all;
  }

  /// Marks each coin by the cases that it is in.
  constexpr void refine(const model::open_cases& open, const stack<std::uint32_t>& coins) {
    hash_of(open);
    for (std::size_t place = 0; place != open.size(); ++place) {
      const coin_offset* const fakes = cases_.fakes_of(open[place].index);
      for (std::size_t at = 0; at != cases_.width() && fakes[at].offset != 0; ++at)
        marks_[fakes[at].coin].next += scrambled(hashes_[place] + bits_of(fakes[at].offset));
    }
    for (const std::uint32_t coin : coins) marks_[coin] = {marks_[coin].next, 0};
  }

  const case_list& cases_;
  stack<mark> marks_;  // by coin
  stack<std::uint64_t> hashes_;
};

/// Cases of one's own start with no two coins known to be alike, and the searches need to know.
[[nodiscard]] constexpr position with_alike_joined(const case_list& cases, position now) {
  state_namer{cases}.join_alike(now.open, now.coins);
  return now;
}

}  // namespace counterfeit::detail
