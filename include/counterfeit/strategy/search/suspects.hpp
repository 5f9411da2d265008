#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/position.hpp>
#include <counterfeit/support/random.hpp>
#include <counterfeit/support/stack.hpp>

namespace counterfeit::detail {

/// An offset as part of a hash. Its lowest byte comes first, and the 32 bits above that are left to a coin.
/// What does not fit a signed byte goes above those.
[[nodiscard]] constexpr std::uint64_t bits_of(std::int32_t offset) noexcept {
  return static_cast<std::uint8_t>(offset) | static_cast<std::uint64_t>((offset + 128) >> 8) << 40U;
}

/// The coins that are in some open case, each with the cases that it is in, and sorted into kinds. Swapping
/// two coins of one kind leaves the open cases as they are, so a weighing is only a count of each kind for
/// each pan.
class suspects {
public:
  struct suspect {
    std::uint32_t coin;
    std::uint32_t kind;
    std::uint32_t first_mention;
    std::uint32_t end_mention;
  };

  /// That a coin is in the open case at some place, off by some amount. There are two for each case, and
  /// millions of cases, so it is packed.
  struct mention {
    std::uint32_t place : 24;
    std::int32_t offset : 8;  ///< unless the cases have large ones: see `offset_of`
  };

  stack<suspect> coins;  ///< in rising order
  stack<mention> mentions;
  stack<std::uint32_t> members;      ///< places in `coins`, kind after kind
  stack<std::uint32_t> kind_starts;  ///< where each kind starts in `members`, and where the last one ends

  [[nodiscard]] constexpr int offset_of(const mention* in) const noexcept {
    return has_large_offsets_ ? large_offsets_[static_cast<std::size_t>(in - mentions.begin())] : in->offset;
  }

  [[nodiscard]] constexpr std::uint32_t kinds() const noexcept {
    return static_cast<std::uint32_t>(kind_starts.size() - 1);
  }
  [[nodiscard]] constexpr std::uint32_t size_of(std::uint32_t kind) const noexcept {
    return kind_starts[kind + 1] - kind_starts[kind];
  }

  /// A hash of what is known of the suspects, whichever coins they are. It tells the open cases apart up to
  /// renaming the coins only if no case has two fakes.
  [[nodiscard]] constexpr std::uint64_t fingerprint() const noexcept {
    std::uint64_t hash = 0;
    for (const known_kind& each : by_signature_)
      if (each.kind != 0) hash += scrambled(each.signature + size_of(each.kind - 1));
    return hash;
  }

  /// Finds the suspects among `candidates`, whose kinds are below `old_kinds`. `scratch` has room for every
  /// coin.
  constexpr void gather(const case_list& cases, const model::open_cases& open,
                        const stack<kinded_coin>& candidates, std::uint32_t old_kinds,
                        std::uint32_t* scratch) {
    list_mentions(cases, open, candidates, scratch);
    sort_into_kinds(cases, open, old_kinds);
  }

private:
  constexpr void list_mentions(const case_list& cases, const model::open_cases& open,
                               const stack<kinded_coin>& candidates, std::uint32_t* counts) {
    const std::size_t width = cases.width();
    counts[0] = 0;
    for (const kinded_coin each : candidates) counts[each.coin] = 0;
    for (const model::open_case each : open)
      for (const coin_offset *fake = cases.fakes_of(each.index), *const end = fake + width; fake != end;
           ++fake)
        ++counts[fake->coin];

    coins.resize(0);
    std::uint32_t total = 0;
    for (const kinded_coin each : candidates) {
      const std::uint32_t count = counts[each.coin];
      if (count == 0) continue;
      coins.push_back({each.coin, each.kind, total, total + count});
      counts[each.coin] = total;  // from here on, where its next mention goes
      total += count;
    }
    mentions.resize(0);
    mentions.resize(total);
    for (std::uint32_t place = 0; place < open.size(); ++place)
      for (const coin_offset *fake = cases.fakes_of(open[place].index), *const end = fake + width;
           fake != end; ++fake)
        if (fake->offset != 0)
          mentions[counts[fake->coin]++] = {place & 0xff'ffffU, static_cast<std::int8_t>(fake->offset)};
    has_large_offsets_ = cases.has_large_offsets();
    if (has_large_offsets_) list_large_offsets(cases, open, counts);
  }

  /// `ends` has where the mentions of each suspect end.
  constexpr void list_large_offsets(const case_list& cases, const model::open_cases& open,
                                    std::uint32_t* ends) {
    large_offsets_.resize(0);
    large_offsets_.resize(mentions.size());
    for (std::size_t place = open.size(); place-- > 0;)
      for (std::size_t at = 0; at != cases.width(); ++at)
        if (const coin_offset fake = cases.fakes_of(open[place].index)[at]; fake.offset != 0)
          large_offsets_[--ends[fake.coin]] = fake.offset;
  }

  /// A hash of a coin's cases with the coin itself left out. Coins that agree in it are interchangeable.
  [[nodiscard]] constexpr std::uint64_t signature_of(const suspect& one, const case_list& cases,
                                                     const model::open_cases& open) const noexcept {
    std::uint64_t signature = 0;
    for (std::uint32_t at = one.first_mention; at != one.end_mention; ++at) {
      const model::open_case in = open[mentions[at].place];
      std::uint64_t hash = std::uint64_t{cases.is_of_problem() ? 0 : cases.answer_of(in.index)} << 8U |
                           static_cast<std::uint64_t>(in.spare + 1);
      for (const coin_offset *fake = cases.fakes_of(in.index), *const end = fake + cases.width(); fake != end;
           ++fake)
        hash +=
            scrambled(std::uint64_t{fake->coin == one.coin ? 0 : fake->coin} << 8U ^ bits_of(fake->offset));
      signature += scrambled(hash);
    }
    return signature;
  }

  /// Coins that were of one kind stay so, and kinds that have come to look alike are joined.
  constexpr void sort_into_kinds(const case_list& cases, const model::open_cases& open,
                                 std::uint32_t old_kinds) {
    renumbered_.assign(old_kinds, 0);
    by_signature_.assign(std::bit_ceil(2 * static_cast<std::size_t>(smaller(old_kinds, coins.size())) + 1),
                         {0, 0});
    kind_starts.assign(1, 0);
    for (suspect& each : coins) {
      std::uint32_t& kind = renumbered_[each.kind];
      if (kind == 0) kind = kind_with(signature_of(each, cases, open));
      each.kind = kind - 1;
      ++kind_starts[kind];
    }
    for (std::uint32_t kind = 0; kind < kinds(); ++kind) {
      kind_starts[kind + 1] += kind_starts[kind];
      renumbered_[kind] = kind_starts[kind];  // from here on, where its next member goes
    }
    members.resize(0);
    members.resize(coins.size());
    for (std::uint32_t at = 0; at < coins.size(); ++at) members[renumbered_[coins[at].kind]++] = at;
  }

  /// The kind, counted from 1, that has this signature. It is added if it is new.
  constexpr std::uint32_t kind_with(std::uint64_t signature) {
    const std::size_t mask = by_signature_.size() - 1;
    auto at = static_cast<std::size_t>(signature & mask);
    while (by_signature_[at].kind != 0 && by_signature_[at].signature != signature) at = (at + 1) & mask;
    if (by_signature_[at].kind == 0) {
      kind_starts.push_back(0);
      by_signature_[at] = {signature, kinds()};
    }
    return by_signature_[at].kind;
  }

  struct known_kind {
    std::uint64_t signature;
    std::uint32_t kind;
  };

  bool has_large_offsets_ = false;
  stack<std::int32_t> large_offsets_;  // for each mention
  stack<std::uint32_t> renumbered_;
  stack<known_kind> by_signature_;
};

}  // namespace counterfeit::detail
