#include "search/every_plan.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <numeric>
#include <vector>

#include <counterfeit/core/imbalance.hpp>
#include <counterfeit/fixed/load_row.hpp>

#include "base/failure.hpp"
#include "system/progress_line.hpp"

namespace counterfeit::generator {
namespace {

constexpr int longest_tried = 5;
using short_word = std::uint8_t;  // a column or an outcome, as its syndrome
using word_set = std::bitset<detail::power_of_3(longest_tried)>;

/// Builds every set of columns whose cases all look different, in rising order, and of the first few columns
/// only one set among those that reordering the weighings and swapping their pans make alike. Where the
/// direction is unknown, a word stands for its negation too.
class plan_walk {
public:
  explicit plan_walk(const problem& asked)
      : asked_{asked}, size_{static_cast<std::size_t>(detail::power_of_3(asked.weighings))} {
    for (std::size_t one = 0; one < size_; ++one)
      for (std::size_t other = 0; other < size_; ++other) {
        const imbalance first = imbalance::of(column_of(one));
        pairs_.push_back(
            {word_of((first + column_of(other)).signs()), word_of((first + -column_of(other)).signs())});
      }
    std::vector<int> order(static_cast<std::size_t>(asked.weighings));
    std::iota(order.begin(), order.end(), 0);
    do {
      for (std::uint64_t swapped = 0; swapped < detail::power_of_2(asked.weighings); ++swapped)
        add_symmetry(order, swapped);
    } while (std::next_permutation(order.begin(), order.end()));
  }

  coin_number most_coins() {
    word_set seen;
    if (!asked_.exactly || !asked_.knows_direction()) seen.set(word_of({}));
    std::vector<candidate> all;
    for (std::size_t column = 0; column < size_; ++column) {
      candidate next{static_cast<short_word>(column), {}};
      if (word_of(column_of(column)) == column && (asked_.exactly || claim(next, next.column, seen)))
        all.push_back(next);
    }
    extend(all, seen);
    return most_ < 3 ? 0 : most_;
  }

private:
  /// A column that could be added, and the outcomes that it would add.
  struct candidate {
    short_word column;
    word_set claims;
  };

  [[nodiscard]] ternary column_of(std::size_t number) const { return ternary::of(number, asked_.weighings); }
  [[nodiscard]] short_word word_of(ternary column) const {
    return static_cast<short_word>(
        (asked_.knows_direction() ? column : column.quotient()).value(asked_.weighings));
  }

  void add_symmetry(const std::vector<int>& order, std::uint64_t swapped) {
    std::vector<short_word>& images = symmetries_.emplace_back();
    for (std::size_t number = 0; number < size_; ++number) {
      ternary image;
      for (std::size_t place = 0; place < order.size(); ++place)
        image = image + ternary::unit(order[place]) * column_of(number).digit(static_cast<int>(place)) *
                            ((swapped >> place & 1U) != 0 ? 2 : 1);
      images.push_back(word_of(image));
    }
  }

  static bool claim(candidate& by, short_word outcome, const word_set& seen) {
    if (seen[outcome] || by.claims[outcome]) return false;
    by.claims.set(outcome);
    return true;
  }

  void extend(const std::vector<candidate>& candidates, const word_set& seen) {
    if (chosen_.size() > most_ && can_even_out({}, 0)) most_ = chosen_.size();
    std::vector<candidate> later;
    for (std::size_t at = 0; at < candidates.size() && chosen_.size() + candidates.size() - at > most_;
         ++at) {
      const auto& [column, claims] = candidates[at];
      chosen_.push_back(column);
      if (is_first_of_its_like()) {
        const word_set now = seen | claims;
        later.clear();
        for (std::size_t other = at + 1; other < candidates.size(); ++other) {
          candidate next = candidates[other];
          const auto [alike, opposed] = pairs_[column * size_ + next.column];
          if ((next.claims & claims).none() && claim(next, alike, now) &&
              (asked_.knows_direction() || claim(next, opposed, now)))
            later.push_back(next);
        }
        extend(later, now);
      }
      chosen_.pop_back();
    }
  }

  [[nodiscard]] bool is_first_of_its_like() const {
    constexpr std::size_t most_compared = 4;  // for more columns, comparing costs more than it saves
    if (chosen_.size() > most_compared) return true;
    if (chosen_.size() == 2) progress_.show(fmt::format("trying every plan: {} coins so far", most_));
    std::vector<short_word> image(chosen_.size());
    return std::ranges::none_of(symmetries_, [&](const std::vector<short_word>& images) {
      std::ranges::transform(chosen_, image.begin(), [&](short_word column) { return images[column]; });
      std::ranges::sort(image);
      return image < chosen_;
    });
  }

  /// Whether the chosen columns from `next` on, each negated if that helps and is allowed, make the pans
  /// equal. The earlier ones have left these gaps.
  [[nodiscard]] bool can_even_out(const std::array<int, longest_tried>& gaps, std::size_t next) const {
    if (next == chosen_.size())
      return std::ranges::all_of(gaps,
                                 [this](int gap) { return std::abs(gap) <= (asked_.reference ? 1 : 0); });
    for (int sign = 1; sign <= (asked_.knows_direction() ? 1 : 2); ++sign) {
      const ternary column = column_of(chosen_[next]) * sign;
      std::array<int, longest_tried> wider = gaps;
      for (int place = 0; int& gap : wider) gap += detail::load_at(column, place++);
      if (can_even_out(wider, next + 1)) return true;
    }
    return false;
  }

  problem asked_;
  std::size_t size_;
  std::vector<std::array<short_word, 2>>
      pairs_;  // the outcome of two fakes that are off alike, and oppositely
  std::vector<std::vector<short_word>> symmetries_;
  std::vector<short_word> chosen_;
  std::size_t most_ = 0;
  progress_line progress_;
};

}  // namespace

coin_number most_coins_of_any_plan(const problem& asked) {
  const problem plain{.weighings = asked.weighings,
                      .direction = asked.direction,
                      .fakes = 2,
                      .exactly = asked.exactly,
                      .reference = asked.reference};
  if (asked != plain || asked.weighings == 0 ||
      asked.weighings > longest_tried - (asked.knows_direction() ? 1 : 0))
    refuse(
        "--exhaustive takes --fakes 2 and --weighings up to {}, or up to {} with --direction; besides those, "
        "only --exactly and --reference",
        longest_tried, longest_tried - 1);
  return plan_walk{asked}.most_coins();
}

}  // namespace counterfeit::generator
