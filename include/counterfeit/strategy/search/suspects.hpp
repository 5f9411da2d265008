#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/strategy/position.hpp>
#include <counterfeit/support/first_seen.hpp>
#include <counterfeit/support/list.hpp>
#include <counterfeit/support/random.hpp>
#include <counterfeit/support/slice.hpp>

// docs/strategy-search.md explains this folder, and defines its terms.

namespace counterfeit::detail {

/// A `position` whose parts are kept elsewhere.
struct position_view {
  const model::open_cases& open;
  const list<kinded_coin>& coins;
  std::uint32_t kinds;

  [[nodiscard]] static constexpr position_view of(const position& whole) noexcept {
    return {whole.open, whole.coins, whole.kinds};
  }
};

/// An offset as part of a hash. Its lowest byte comes first, and the 32 bits above that are left to a coin.
/// What does not fit a signed byte goes above those.
[[nodiscard]] constexpr std::uint64_t bits_of(std::int32_t offset) noexcept {
  return static_cast<std::uint8_t>(offset) | static_cast<std::uint64_t>((offset + 128) >> 8) << 40U;
}

/// That a coin is off by `offset` in one of the open cases.
struct appearance {
  std::uint32_t place;  ///< of the case, among the open ones
  std::int32_t offset;
};

/// A coin that is off in some open case.
struct suspect {
  std::uint32_t coin;
  std::uint32_t kind;
  slice<const appearance> appearances;
};

/// The suspects of a position, in rising order, and sorted into kinds. Swapping two coins of one kind leaves
/// the open cases as they are.
class suspects {
public:
  /// Takes the place of the suspects before. `scratch` has room for a number for every coin.
  constexpr void gather(const case_list& cases, const position_view& now, std::uint32_t* scratch) {
    list_appearances(cases, now, scratch);
    join_kinds(cases, now);
    list_members();
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return all_.size(); }
  [[nodiscard]] constexpr const suspect& operator[](std::size_t index) const noexcept { return all_[index]; }
  [[nodiscard]] constexpr const suspect* begin() const noexcept { return all_.begin(); }
  [[nodiscard]] constexpr const suspect* end() const noexcept { return all_.end(); }

  /// Of all the suspects together.
  [[nodiscard]] constexpr std::size_t appearances() const noexcept { return appearances_.size(); }

  [[nodiscard]] constexpr std::uint32_t kinds() const noexcept {
    return static_cast<std::uint32_t>(kinds_.size());
  }

  /// The indices of the suspects of one kind, in rising order.
  [[nodiscard]] constexpr slice<const std::uint32_t> members_of(std::uint32_t kind) const noexcept {
    const kind_of_coin& wanted = kinds_[kind];
    return {wanted.members, wanted.members + wanted.size};
  }

  /// A hash of what is known of the suspects, whichever coins they are. It tells the open cases apart up to
  /// renaming the coins only if no case has two fakes.
  [[nodiscard]] constexpr std::uint64_t fingerprint() const noexcept {
    std::uint64_t hash = 0;
    for (const kind_of_coin& each : kinds_) hash += scrambled(each.signature + each.size);
    return hash;
  }

private:
  struct kind_of_coin {
    std::uint64_t signature;
    std::uint32_t size;
    std::uint32_t* members;
  };

  static constexpr std::uint32_t no_kind = ~std::uint32_t{0};

  /// A counting sort of the cases' fakes by their coins.
  constexpr void list_appearances(const case_list& cases, const position_view& now, std::uint32_t* counts) {
    const std::size_t width = cases.width();
    counts[0] = 0;  // which stands for the fakes that a case lacks
    for (const kinded_coin each : now.coins) counts[each.coin] = 0;
    for (const model::open_case each : now.open) {
      const coin_offset* const fakes = cases.fakes_of(each.index);
      for (std::size_t at = 0; at != width; ++at) ++counts[fakes[at].coin];
    }

    all_.clear();
    appearances_.clear();
    appearances_.resize(now.open.size() * width - counts[0]);
    appearance* const sorted = appearances_.begin();
    std::uint32_t* const next_free = counts;  // each count becomes a place in `sorted`
    for (std::uint32_t start = 0; const kinded_coin each : now.coins)
      if (const std::uint32_t count = counts[each.coin]; count != 0) {
        all_.push_back({each.coin, each.kind, {sorted + start, sorted + start + count}});
        next_free[each.coin] = start;
        start += count;
      }
    for (std::uint32_t place = 0; const model::open_case each : now.open) {
      const coin_offset* const fakes = cases.fakes_of(each.index);
      for (std::size_t at = 0; at != width && fakes[at].offset != 0; ++at)
        sorted[next_free[fakes[at].coin]++] = {place, fakes[at].offset};
      ++place;
    }
  }

  /// A hash of a coin's cases with the coin itself left out. Coins that agree in it are interchangeable.
  [[nodiscard]] static constexpr std::uint64_t signature_of(const suspect& one, const case_list& cases,
                                                            const model::open_case* open) noexcept {
    const std::size_t width = cases.width();
    const bool has_own_answers = !cases.is_of_problem() && cases.shares_answers();
    std::uint64_t signature = 0;
    for (const appearance each : one.appearances) {
      const auto [index, spare] = open[each.place];
      const coin_offset* const fakes = cases.fakes_of(index);
      std::uint64_t hash = std::uint64_t{has_own_answers ? cases.answer_of(index) : 0} << 8U |
                           static_cast<std::uint64_t>(spare + 1);
      for (std::size_t at = 0; at != width; ++at)
        hash += scrambled(std::uint64_t{fakes[at].coin == one.coin ? 0 : fakes[at].coin} << 8U ^
                          bits_of(fakes[at].offset));
      signature += scrambled(hash);
    }
    return signature;
  }

  /// Coins that were of one kind stay so, and kinds that have come to look alike are joined.
  constexpr void join_kinds(const case_list& cases, const position_view& now) {
    // Wide cases are dear to sign, and a coin that is in most of them has no other to agree with.
    const std::size_t most_to_sign = cases.width() > max_fakes ? (now.open.size() - 1) / 2 : now.open.size();
    new_kinds_.assign(now.kinds, no_kind);
    signatures_.restart(std::min<std::size_t>(now.kinds, size()));
    kinds_.clear();
    for (suspect& each : all_) {
      std::uint32_t& kind = new_kinds_[each.kind];
      if (kind == no_kind)
        kind =
            kind_with(each.appearances.size() > most_to_sign ? scrambled(each.kind)
                                                             : signature_of(each, cases, now.open.begin()));
      each.kind = kind;
      ++kinds_[kind].size;
    }
  }

  constexpr std::uint32_t kind_with(std::uint64_t signature) {
    const auto kind = static_cast<std::uint32_t>(signatures_.number_of(signature));
    if (kind == kinds_.size()) kinds_.push_back({signature, 0, nullptr});
    return kind;
  }

  /// Each kind gets a part of `members_`, which is filled from its end.
  constexpr void list_members() {
    members_.clear();
    members_.resize(size());
    std::uint32_t* end = members_.begin();
    for (kind_of_coin& each : kinds_) each.members = end += each.size;
    for (auto index = static_cast<std::uint32_t>(size()); index-- > 0;)
      *--kinds_[all_[index].kind].members = index;
  }

  list<suspect> all_;
  list<appearance> appearances_;  // suspect after suspect
  list<kind_of_coin> kinds_;
  list<std::uint32_t> members_;    // kind after kind
  list<std::uint32_t> new_kinds_;  // by the kind that the position gave
  first_seen signatures_;
};

}  // namespace counterfeit::detail
