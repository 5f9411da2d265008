#pragma once

#include <cstddef>

#include <counterfeit/code/all_ones.hpp>
#include <counterfeit/code/linear_map.hpp>
#include <counterfeit/decode/look_up.hpp>
#include <counterfeit/plan/closed_plan.hpp>

namespace counterfeit {

/// A plan for one fake and a scale that errs: an ordinary plan whose columns are encoded by a linear code. The
/// encoding takes all ones to all ones, so pairs and triples stay balanced. Released plans depend on every
/// step here, random draws included.
class coded_plan : public plan_interface<coded_plan> {
public:
  constexpr coded_plan() = default;

  /// The shortest found within `most_weighings`, for a solvable problem. See `found()`.
  constexpr coded_plan(const counterfeit::problem& asked, int most_weighings) : asked_{asked} {
    counterfeit::problem plain = asked;
    plain.correct_errors = plain.detect_errors = 0;
    const int digits = fewest_weighings(asked.coins, plain);
    if (digits > most_weighings) return;
    inner_ = {plain, detail::any_scheme::in_bundles(plain)};

    const int repeated = digits * asked.distance();
    for (int length = digits + asked.distance() - 1; length < repeated && length <= most_weighings; ++length)
      if (detail::find_code_with_all_ones({static_cast<std::size_t>(length), asked.distance(), length - digits},
                                          [&](const detail::check_matrix& code) { return encode_with(code); }))
        return;
    if (repeated <= most_weighings) encode_by_repeating();
  }

  [[nodiscard]] constexpr bool found() const noexcept { return weighings_ >= 0; }

  [[nodiscard]] constexpr const counterfeit::problem& problem() const noexcept { return asked_; }
  [[nodiscard]] constexpr int weighings() const noexcept { return weighings_; }
  [[nodiscard]] constexpr ternary column(coin_number coin) const { return encode_(inner_.column(coin)).image; }

  /// Tries each misreading or each case, whichever are fewer.
  [[nodiscard]] constexpr verdict verdict_of(const imbalance& seen) const {
    if (seen != imbalance::of(seen.signs())) return verdict::impossible();
    const detail::choices misreadings = detail::misreadings(weighings_, asked_.correct_errors);
    if (case_count(asked_) < misreadings.count() / 8) return detail::only_fit(*this, seen);

    struct attempt {
      detail::linear_map::result decoded;
      std::uint64_t changed;
    };
    const auto change = [&](const attempt& so_far, std::uint64_t place, int variant) {
      return attempt{{so_far.decoded.image + units_[place].image * (1 + variant),
                      so_far.decoded.rest + units_[place].rest * (1 + variant)},
                     so_far.changed | std::uint64_t{1} << place};
    };
    verdict result = verdict::impossible();
    misreadings.each(attempt{decode_(seen.signs()), 0}, change, [&](const attempt& tried) {
      if (!tried.decoded.rest.is_zero()) return true;
      result = inner_.verdict_of(imbalance::of(tried.decoded.image)).despite(tried.changed, weighings_);
      return false;
    });
    return result;
  }

private:
  /// Forgets any encoding tried before, and sends all ones to all ones.
  constexpr void begin_encoding(int length) {
    encode_ = decode_ = {};
    define(ternary::all_ones(inner_.weighings()), ternary::all_ones(length));
  }

  /// Sends the next unit vector, from place 0 up, to `codeword` if that is independent and one is left.
  constexpr bool define_next(ternary codeword) {
    return encode_.rank() < inner_.weighings() && define(ternary::unit(encode_.rank() - 1), codeword);
  }

  constexpr bool define(ternary message, ternary codeword) {
    return decode_.define(codeword, message) && encode_.define(message, codeword);
  }

  constexpr void finish_encoding(int length) {
    weighings_ = length;
    for (int place = 0; place < length; ++place) units_[place] = decode_(ternary::unit(place));
  }

  constexpr void encode_by_repeating() {
    const int digits = inner_.weighings();
    begin_encoding(digits * asked_.distance());
    for (int place = 0; place + 1 < digits; ++place) {
      ternary codeword;
      for (int copy = 0; copy < asked_.distance(); ++copy) codeword = (codeword << digits) + ternary::unit(place);
      define_next(codeword);
    }
    finish_encoding(digits * asked_.distance());
  }

  /// The head of the inner plan differs from a multiple of all ones only in its two lowest digits. So it stays
  /// balanced or not by the images of those two unit vectors alone, which are drawn until it does.
  constexpr bool encode_with(const detail::check_matrix& code) {
    constexpr int draws = 500;
    const int length = static_cast<int>(code.columns.size());
    const detail::list<ternary> basis = codewords_of(code);
    const detail::head head = inner_.scheme().first_coins();
    detail::random_numbers random{asked_.coins};
    const auto draw = [&] {
      ternary word;
      for (int terms = 1 + random.below(3); terms > 0; --terms) word = word + basis[random.below(basis.size())];
      return word;
    };
    for (int tries = 0; tries < draws; ++tries) {
      const ternary lowest[] = {draw(), draw()};
      if (!keeps_balance(head, lowest, length)) continue;
      begin_encoding(length);
      if (!define_next(lowest[0]) || (inner_.weighings() > 2 && !define_next(lowest[1]))) continue;
      for (const ternary codeword : basis) define_next(codeword);
      finish_encoding(length);
      return true;
    }
    return false;
  }

  [[nodiscard]] constexpr bool keeps_balance(const detail::head& head, const ternary (&lowest)[2], int length) const {
    const int digits = inner_.weighings();
    imbalance sums;
    for (coin_number coin = 0; coin <= head.coins; ++coin) {
      const int shift = head.columns[coin].digit(digits - 1);
      const ternary rest = head.columns[coin] - ternary::all_ones(digits) * shift;
      sums = sums + (ternary::all_ones(length) * shift + lowest[0] * rest.digit(0) + lowest[1] * rest.digit(1));
    }
    return sums == imbalance{};
  }

  /// A basis of the code: each column that depends on earlier ones gives a codeword.
  [[nodiscard]] static constexpr detail::list<ternary> codewords_of(const detail::check_matrix& code) {
    detail::list<ternary> basis(code.columns.size() - static_cast<std::size_t>(code.checks));
    detail::linear_map earlier;
    ternary* next = basis.begin();
    int place = 0;
    for (const ternary column : code.columns) {
      if (!earlier.define(column, ternary::unit(place))) *next++ = ternary::unit(place) - earlier(column).image;
      ++place;
    }
    return basis;
  }

  counterfeit::problem asked_;
  closed_plan<detail::any_scheme> inner_;
  int weighings_ = -1;
  detail::linear_map encode_;
  detail::linear_map decode_;
  detail::linear_map::result units_[max_weighings]{};  // `decode_` of each unit vector
};

}  // namespace counterfeit
