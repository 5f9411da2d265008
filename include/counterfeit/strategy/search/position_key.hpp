#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/model/open_cases.hpp>
#include <counterfeit/strategy/position.hpp>
#include <counterfeit/strategy/search/suspects.hpp>
#include <counterfeit/support/list.hpp>
#include <counterfeit/support/random.hpp>

namespace counterfeit::detail {

/// Gives a position a key that does not depend on what the coins and the answers are called.
///
/// It sorts the suspects by the part that each plays, and hashes the cases with each coin's place in that
/// order for its number. So two positions with one key are the same but for names, and a weighing carries
/// over by its places. Where coins tie, two such positions may still get two keys, which costs only time.
class position_keys {
public:
  explicit constexpr position_keys(const case_list& cases) : cases_{cases} {
    roles_.assign(static_cast<std::size_t>(cases.problem().coins) + 1, {});
  }

  /// Returns the key, and sets `key_order` to the suspects among `candidates`, which keep their order in a
  /// tie.
  constexpr std::uint64_t key_of(const model::open_cases& open, const list<std::uint32_t>& candidates,
                                 list<std::uint32_t>& key_order) {
    for (const std::uint32_t coin : candidates) roles_[coin] = {0, 0};
    refine(open, candidates);
    key_order.clear();
    for (const std::uint32_t coin : candidates)
      if (roles_[coin].now != 0) key_order.push_back(coin);
    if (width_ > 1 || cases_.shares_answers()) refine(open, key_order);

    for (std::size_t at = 0; at < key_order.size(); ++at) roles_[key_order[at]].next = at;
    std::sort(key_order.begin(), key_order.end(), [&](std::uint32_t one, std::uint32_t other) {
      return roles_[one].now != roles_[other].now ? roles_[one].now < roles_[other].now
                                                  : roles_[one].next < roles_[other].next;
    });
    for (std::size_t at = 0; at < key_order.size(); ++at) roles_[key_order[at]].now = (at + 1) << 8U;
    return hash_of(open);
  }

  /// Joins the kinds of any two suspects that can trade places without changing the key.
  constexpr void join_alike(const model::open_cases& open, list<kinded_coin>& coins) {
    constexpr std::size_t most_work = 20'000'000;
    for (const kinded_coin each : coins) roles_[each.coin].now = std::uint64_t{each.coin} << 8U;
    const std::uint64_t unchanged = hash_of(open);
    list<kinded_coin> examples;  // one of each kind
    std::size_t work = 0;
    for (kinded_coin& each : coins) {
      const kinded_coin* const alike = std::find_if(examples.begin(), examples.end(), [&](kinded_coin other) {
        if ((work += open.size() * width_) > most_work) return false;
        std::swap(roles_[each.coin], roles_[other.coin]);
        const bool is_unchanged = hash_of(open) == unchanged;
        std::swap(roles_[each.coin], roles_[other.coin]);
        return is_unchanged;
      });
      if (alike != examples.end())
        each.kind = alike->kind;
      else if (work <= most_work)
        examples.push_back(each);
    }
  }

private:
  /// A hash of the part that a coin plays, and the next one while that is being added up.
  struct role {
    std::uint64_t now;
    std::uint64_t next;
  };

  /// Hashes the cases by the roles of their coins. If it `adds_up` their next roles, it does so while the
  /// cases of an answer are still in the cache.
  constexpr std::uint64_t hash_of(const model::open_cases& open, bool adds_up = false) {
    hashes_.resize(open.size());
    role* const roles = roles_.begin();
    std::uint64_t all = 1;
    for (const model::open_case *first = open.begin(), *const last = open.end(); first != last;) {
      const model::open_case* const end = model::end_of_answer(cases_, first, last);
      std::uint64_t* hash = hashes_.begin();
      std::uint64_t answer = 0;
      for (const model::open_case* each = first; each != end; ++each) {
        std::uint64_t sum = static_cast<std::uint64_t>(each->spare) + 1;
        const coin_offset* const fakes = cases_.fakes_of(each->index);
        for (std::size_t at = 0; at != width_ && fakes[at].offset != 0; ++at)
          sum += scrambled(roles[fakes[at].coin].now + bits_of(fakes[at].offset));
        *hash = scrambled(sum);
        answer += *hash++;
      }
      answer = scrambled(answer);
      all += answer;
      for (hash = hashes_.begin(); adds_up && first != end; ++first, ++hash) {
        const coin_offset* const fakes = cases_.fakes_of(first->index);
        for (std::size_t at = 0; at != width_ && fakes[at].offset != 0; ++at)
          roles[fakes[at].coin].next += scrambled(*hash + answer + bits_of(fakes[at].offset));
      }
      first = end;
    }
    return all;
  }

  /// Gives each coin a new role: a hash of the cases that it is in, with their answers.
  constexpr void refine(const model::open_cases& open, const list<std::uint32_t>& coins) {
    hash_of(open, /*adds_up=*/true);
    for (const std::uint32_t coin : coins) roles_[coin] = {roles_[coin].next, 0};
  }

  const case_list& cases_;
  std::size_t width_ = cases_.width();
  list<role> roles_;  // by coin
  list<std::uint64_t> hashes_;
};

/// Cases of one's own start with no two coins known to be alike, and the searches need to know.
[[nodiscard]] constexpr position with_alike_joined(const case_list& cases, position now) {
  position_keys{cases}.join_alike(now.open, now.coins);
  return now;
}

/// Before any weighing, with the coins in kinds.
[[nodiscard]] constexpr position first_position(const case_list& cases) {
  if (cases.is_of_problem()) return position::at_start(cases);
  return with_alike_joined(cases, position::at_start(cases));
}

}  // namespace counterfeit::detail
