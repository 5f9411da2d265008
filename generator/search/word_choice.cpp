#include "search/word_choice.hpp"

#include <algorithm>
#include <array>

#include <counterfeit/fixed/anneal/annealer.hpp>

#include "search/good_codes.hpp"
#include "search/orbit_codes.hpp"
#include "search/plan_rows.hpp"

namespace counterfeit::generator {
namespace {

using words = std::vector<ternary>;

/// Anneals a choice of words for the columns.
class word_chooser {
public:
  /// Where a code keeps the words far enough apart, the annealer is told that they need only differ.
  enum class kept_apart : std::uint8_t { by_code, by_annealing };

  word_chooser(const problem& asked, int weighings, kept_apart how)
      : asked_{asked}, weighings_{weighings}, cases_{case_list::of(as_annealed(asked, how))} {}

  /// Among the sums of a basis. It starts from those of the fewest terms, or in a code for small pans, from
  /// the lightest of all. Random signs and a random choice among equals leave the pans nearly even.
  std::optional<detail::load_rows> in_span(const code_basis& basis, std::uint64_t work) {
    const bool is_code = std::ssize(basis) != weighings_;
    const bool wants_all = is_code && asked_.pan_limit != 0;
    words start;
    if (!detail::reserves_zero_column(asked_)) start.emplace_back();
    for (int terms = 1; terms <= std::ssize(basis) && (wants_all || start.size() < asked_.coins); ++terms)
      for (const ternary word : shuffled_sums(basis, terms)) {
        start.push_back(word * random_.nonzero_digit());
        if (asked_.knows_direction()) start.push_back(-start.back());
      }
    if (wants_all) std::ranges::stable_sort(start, {}, &ternary::weight);
    return annealed(start, is_code ? code_of(basis, true) : detail::code_words{}, work);
  }

  /// Among all words, which the annealer must keep apart. It starts from random ones that nearly fill the
  /// pans.
  std::optional<detail::load_rows> in_small_pans(std::uint64_t work) {
    const auto rows = static_cast<coin_number>(weighings_);
    const auto room =
        static_cast<int>(2 * std::min(asked_.pan_limit, asked_.coins / 3) * rows / asked_.coins);
    const int weight = std::min(std::max(room, asked_.distance()), weighings_);
    words start(static_cast<std::size_t>(asked_.coins));
    for (ternary& word : start)
      while (word.weight() != weight) {
        const ternary place = ternary::unit(random_.below(weighings_));
        if ((word.support() & place.ones) == 0) word = word + place * random_.nonzero_digit();
      }
    return annealed(start, {}, work);
  }

  /// Among the words of any code, for a known direction. Shifting a code keeps its distances, so any word may
  /// become "all level". Unless a fake surely exists, that is a codeword, and stands for "all genuine".
  std::optional<detail::load_rows> in_shifts(const words& code) {
    constexpr std::uint64_t work_of_an_origin = 300'000;
    constexpr std::size_t most_origins = 100;
    if (asked_.coins > code.size()) return std::nullopt;
    words origins{code.begin(),
                  code.begin() + static_cast<std::ptrdiff_t>(std::min(code.size(), most_origins))};
    if (asked_.exactly) origins.insert(origins.begin(), evenest_origin(code));
    for (const ternary origin : origins) {
      words shifted;
      for (const ternary word : code)
        if (asked_.exactly || word != origin) shifted.push_back(word - origin);
      if (auto plan = annealed(shifted, code_of(shifted, false), work_of_an_origin)) return plan;
    }
    return std::nullopt;
  }

private:
  static problem as_annealed(problem asked, kept_apart how) {
    if (how == kept_apart::by_code) asked.correct_errors = asked.detect_errors = 0;
    asked.scale = scale_kind::balance;
    return asked;
  }

  static detail::code_words code_of(const words& some, bool is_basis) {
    return {{some.data(), some.data() + some.size()}, is_basis};
  }

  /// The sums of so many words of a basis, one of each two that are opposite.
  words shuffled_sums(const code_basis& basis, int terms) {
    words sums;
    const auto add_term = [&](ternary sum, std::uint64_t term, int variant) {
      return sum + basis[static_cast<std::size_t>(term)] * (variant + 1);
    };
    detail::choices{basis.size(), 2, terms, terms}.each(ternary{}, add_term, [&](ternary word) {
      if (word.leads_with_two()) return true;
      sums.push_back(word);
      std::swap(sums.back(), sums[random_.below(sums.size())]);
      return true;
    });
    return sums;
  }

  /// The word that has in each place the digit whose two rivals are the most nearly as common.
  [[nodiscard]] ternary evenest_origin(const words& code) const {
    ternary origin;
    for (int place = 0; place < weighings_; ++place) {
      std::array<int, 3> gaps{};
      for (const ternary word : code) {
        ++gaps.at(static_cast<std::size_t>(word.digit(place) + 1) % 3);
        --gaps.at(static_cast<std::size_t>(word.digit(place) + 2) % 3);
      }
      const auto least =
          std::ranges::min_element(gaps, {}, [](int gap) { return std::abs(gap); }) - gaps.begin();
      origin = origin + ternary::unit(place) * static_cast<int>(least);
    }
    return origin;
  }

  std::optional<detail::load_rows> annealed(const words& start, detail::code_words code, std::uint64_t work) {
    if (start.size() < asked_.coins) return std::nullopt;
    detail::load_rows rows = rows_of(asked_.coins, weighings_, [&](coin_number coin) {
      return coin == reference_coin ? ternary{} : start[static_cast<std::size_t>(coin - 1)];
    });
    if (!annealer_.mend(rows, work, code)) return std::nullopt;
    return rows;
  }

  problem asked_;
  int weighings_;
  case_list cases_;
  detail::row_rules rules_{cases_};
  detail::annealer annealer_{rules_};
  detail::random_numbers random_{0};
};

}  // namespace

std::optional<detail::load_rows> rows_from_words(const problem& asked, int weighings, std::uint64_t work) {
  constexpr int spare_dimensions = 2;  // a larger code has more ways to even out the pans
  word_chooser chooser{asked, weighings, word_chooser::kept_apart::by_code};
  if (asked.errors() == 0) {
    code_basis units;
    for (int place = 0; place < weighings; ++place) units.push_back(ternary::unit(place));
    return chooser.in_span(units, work);
  }
  if (asked.knows_direction() && asked.distance() == 3)
    if (auto plan = chooser.in_shifts(largest_orbit_code(weighings))) return plan;
  int least = 1;
  while (detail::power_of_3(least) < case_count(asked)) ++least;
  for (int dimension = least; dimension <= least + spare_dimensions; ++dimension) {
    const std::vector<code_basis> codes = good_codes({weighings, dimension, asked.distance()});
    for (const code_basis& code : codes)
      if (auto plan = chooser.in_span(code, work / 2 / codes.size())) return plan;
    if (codes.empty()) break;
  }
  if (asked.pan_limit == 0) return std::nullopt;  // where a code's words are not too heavy
  return word_chooser{asked, weighings, word_chooser::kept_apart::by_annealing}.in_small_pans(2 * work);
}

}  // namespace counterfeit::generator
