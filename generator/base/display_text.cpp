#include "base/display_text.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {
namespace {

using enum display_text::state;

/// What a word or a mark beside a number says of it. Any other is a label.
enum class flag : std::uint8_t { label, harmless, not_settled, out_of_range, net, gross, other_figure };

flag flag_of(std::string_view word) {
  if (word == "n") return flag::other_figure;  // a count of pieces, where "N" is the net weight
  if (is_one_of(word, {"n", "nt", "nw", "net"})) return flag::net;
  if (is_one_of(word, {"g", "gs", "gw", "gross"})) return flag::gross;
  if (is_one_of(word, {"s", "st", "stable", "ok", "weight", "reading", "mass", "load"}))
    return flag::harmless;
  if (is_one_of(word, {"?", "~", "u", "us", "d", "sd", "i", "*", "m", "mo", "mot", "motion", "moving",
                       "dynamic", "unstable", "instable", "unsettled"}))
    return flag::not_settled;
  if (is_one_of(word, {"<", ">", "^", "v", "ol", "over", "under", "overload", "underload"}))
    return flag::out_of_range;
  const bool is_tare = is_one_of(word, {"t", "tr", "tw", "pt", "tare", "tared", "tara"});
  const bool is_count = is_one_of(word, {"qt", "qnt", "qty", "pc", "pcs", "count", "apw", "uw", "wref"});
  const bool is_name = is_one_of(word, {"no", "nr", "id", "sn", "code", "lot", "batch", "sample", "user"});
  const bool is_status =
      is_one_of(word, {"e", "err", "error", "stat", "cal", "factor", "raw", "zero", "temp"});
  const bool is_derived = is_one_of(word, {"sum", "total", "max", "min", "not", "than", "minus"});
  if (is_tare || is_count || is_name || is_status || is_derived) return flag::other_figure;
  return flag::label;
}

/// The letters that a text starts with, or else its first byte.
std::string_view first_word(std::string_view text) {
  return text.substr(0, std::max<std::size_t>(first_letters(text).size(), 1));
}

/// Goes through a text up to its next weight, and keeps what the rest says of that.
class display_reader {
public:
  std::string_view rest;
  display_text found{};
  bool has_label = false;  ///< or a time, or another figure

  display_reader(std::string_view text, digit_marks allowed) : rest{text}, allowed_{allowed} {}

  /// The next number that may be a weight.
  std::optional<shown_number> take_weight() {
    for (skip_blanks(rest); !rest.empty(); skip_blanks(rest)) {
      std::string_view after = rest;
      if (take_time(rest)) {
        has_label = true;
      } else if (std::optional<shown_number> number = take_shown_number(after, allowed_)) {
        rest = after;
        const bool has_other_unit = number->unit.empty() && take_other_unit();
        if (!std::exchange(awaits_other_figure_, false) && !has_other_unit) return number;
        has_label = true;
      } else {
        take_word();
      }
      take_one_of(rest, {".", "#"});
      skip_blanks(rest);
      take_one_of(rest, {",", ":", "="});
    }
    return std::nullopt;
  }

  /// Takes the flags that follow a number, up to where another display may start.
  void take_flags() {
    bool has_basis = false;
    for (std::string_view after = rest; skip_blanks(after), !after.empty(); rest = after) {
      const flag said = flag_of(first_word(after));
      after.remove_prefix(first_word(after).size());
      const bool is_basis = said == flag::net || said == flag::gross;
      const bool starts_another =
          is_basis ? std::exchange(has_basis, true) : said == flag::harmless && !trimmed(after).empty();
      if (said == flag::label || said == flag::other_figure || starts_another) return;
      note(said);
      take_one_of(after, {"#"});
    }
  }

  /// The display, given the weight that was taken. A flag may tell enough without one.
  [[nodiscard]] std::optional<display_text> display_of(const std::optional<shown_number>& weight) const {
    if (found.is == settled && (!weight || is_garbled_ || awaits_other_figure_)) return std::nullopt;
    display_text whole{found.is, weight.value_or(shown_number{})};
    whole.number.is = found.number.is;
    return whole;
  }

private:
  /// What makes a number no weight: "25 pcs", "98 %", or the colon of "Weighing 1:". Any other word after it
  /// may be a slip or a fault on the line, as in "1O90", and then no number there is trusted.
  bool take_other_unit() {
    if (has_label && take_one_of(rest, {": "})) return true;
    std::string_view after = rest;
    skip_blanks(after);
    const std::string_view word = first_letters(after);
    const bool is_unit = take_one_of(after, {"%", "\u00b0", "V"}) || flag_of(word) == flag::other_figure;
    const bool is_unknown = !is_unit && !word.empty() && flag_of(word) == flag::label;
    if (!is_unit && !is_unknown) return false;
    rest = after.substr(first_letters(after).size());
    is_garbled_ = is_garbled_ || is_unknown || rest.find_first_of("0123456789.") == 0;
    return true;
  }

  void take_word() {
    if (take_one_of(rest, {"->"})) return note(flag::label);
    const std::string_view word = first_word(rest);
    rest.remove_prefix(word.size());
    const bool is_sign = word == "+" || word == "-";
    if (is_sign && trimmed(rest).empty()) return note(flag::out_of_range);  // "S +"
    is_garbled_ = is_garbled_ || is_digit(word[0]) || (is_sign && !is_letter(rest[0]));
    note(flag_of(word));
    if (is_letter(word[0])) take_digits_of(flag_of(word));
  }

  /// The digits of "HX711" and of "N1 +988" are part of the word, but not those of "N988" or "W988.0".
  void take_digits_of(flag word) {
    std::string_view after = rest;
    const std::size_t digits = take_digits(after).size();
    std::string_view next = after;
    if (digits == 0 || after.starts_with('.') || !take_unit(next).empty()) return;
    if (word == flag::label || word == flag::other_figure || take_one_of(next, {"  ", " +", " -", ":"}))
      rest = after;
  }

  void note(flag said) {
    has_label = has_label || said == flag::label;
    awaits_other_figure_ = awaits_other_figure_ || said == flag::other_figure;
    if (said == flag::not_settled && found.is == settled) found.is = unsettled;
    if (said == flag::out_of_range) found.is = overloaded;
    if (said == flag::net) found.number.is = shown_number::basis::net;
    if (said == flag::gross) found.number.is = shown_number::basis::gross;
  }

  digit_marks allowed_;
  bool awaits_other_figure_ = false;  // after a word such as "Tare"; if none follows, it speaks of the weight
  bool is_garbled_ = false;           // by digits or signs that make no number
};

/// The display of all the text that a reader has left.
std::optional<display_text> read_whole(display_reader& reader) {
  const std::optional<shown_number> weight = reader.take_weight();
  if (weight && !weight->unit.empty()) take_one_of(reader.rest, {","});
  if (reader.take_weight() && reader.found.is == settled) reader.found.is = two_weights;
  return reader.display_of(weight);
}

}  // namespace

shown_number display_text::shown_at(std::string_view text) const {
  if (is == unsettled) refuse("the scale had not settled at {}", cited(trimmed(text)));
  if (is == overloaded) refuse("the scale was out of its range at {}; see --max-load", cited(trimmed(text)));
  if (is == two_weights) refuse("{} has two numbers that may be weights", cited(trimmed(text)));
  return number;
}

std::optional<display_text> take_display(std::string_view& text, digit_marks allowed) {
  display_reader reader{text, allowed};
  const std::optional<shown_number> weight = reader.take_weight();
  reader.take_flags();
  const std::optional<display_text> found = reader.display_of(weight);
  if (!found || reader.has_label) return std::nullopt;
  text = found->is == settled ? reader.rest : text.substr(text.size());  // what follows is of no account
  return found;
}

std::optional<display_text> display_in_line(std::string_view line, digit_marks allowed) {
  display_reader reader{line, allowed};
  return read_whole(reader);
}

std::optional<display_text> parse_display(std::string_view text) {
  display_reader reader{text, digit_marks::commas_and_spaces};
  const std::optional<display_text> found = read_whole(reader);
  const bool is_plain =
      !reader.has_label && reader.found.is != two_weights && !from_first_digit(text).empty();
  return is_plain ? found : std::nullopt;
}

}  // namespace counterfeit::generator
