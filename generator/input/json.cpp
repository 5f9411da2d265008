#include "input/json.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <counterfeit/problem/obstacle.hpp>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/quotes.hpp"
#include "base/unicode.hpp"
#include "input/digital/json_pan.hpp"
#include "input/json_puzzle.hpp"
#include "input/tree/keys.hpp"
#include "subject/problem_options.hpp"
#include "subject/tree_form.hpp"

namespace counterfeit::generator {
namespace {

using json_kind = json_value::kind;

std::uint64_t whole(const json_value& value, std::string_view what, std::uint64_t least, std::uint64_t most) {
  if (value.is != json_kind::whole || value.number < least || value.number > most)
    refuse("{} must be a whole number from {} to {}", what, least, most);
  return value.number;
}

std::uint64_t decimal(const json_value& value, const problem_field& field) {
  const std::int64_t number = value.is_number() ? parse_decimal(value.number_text()).value_or(-1) : -1;
  if (number < 0 || std::cmp_greater(number, field.most))
    refuse(R"("{}" must be {}, from 0 to {})", field.key, decimal_form, field.text_of(field.most));
  return static_cast<std::uint64_t>(number);
}

/// The place of a string among `words`.
std::size_t choice(const json_value& value, std::string_view key, std::span<const std::string_view> words) {
  const auto found = std::ranges::find(words, lowered(value.text));
  if (found == words.end()) refuse(R"("{}" must be a word such as "{}")", key, words[0]);
  return static_cast<std::size_t>(found - words.begin());
}

bool is_container(const json_value& value, json_kind wanted) {
  return value.is == wanted || value.is == json_kind::end;
}

/// Fills a listing. Each `take_` member gets the values below one place, with their path from there.
class plan_builder {
public:
  plan_builder(bool is_forced, bool has_one_pan) : is_forced_{is_forced} { read_.has_one_pan = has_one_pan; }

  /// Whether it is anything but our own form of a plan.
  [[nodiscard]] bool may_be_tree() const {
    return !read_.has_one_pan && (read_.is_tree || is_bare_ || !read_.passed_over.empty());
  }

  void take(json_path path, const json_value& value) {
    if (path.empty()) return;
    if (path[0].in_list) {
      has_weighings_ = true;
      return take_weighing(path.subspan(1), value);
    }
    const std::string& key = path[0].key;
    if (key == "weighings" || key == "steps" || key == "log")
      take_weighings(key, path.subspan(1), value);
    else if (key == "problem")
      take_problem(path.subspan(1), value);
    else if (key == "puzzle" && has_format_with_puzzles_)
      puzzle_.take(path.subspan(1), value);
    else if (key == "names")
      take_name(path.subspan(1), value);
    else if (key == "coins")
      read_.stated.coins = whole(value, "\"coins\"", 1, max_listed_coins);
    else if (key == "format")
      take_format(value);
    else if (key != "counting_bound")
      pass_over(key);
  }

  [[nodiscard]] listing finish() {
    if (!has_weighings_) refuse("the plan needs a list \"weighings\"");
    if (!read_.log.empty() && !read_.is_tree) refuse(R"(a "log" goes only with "steps")");
    read_.has_one_pan = read_.has_one_pan || (read_.stated.has_one_pan() && read_.coins == 0);
    if (has_zero_) number_from_one();
    read_.coins = std::max(read_.coins, read_.stated.coins);
    if (names_ && names_->size() != read_.coins)
      refuse("there are {} \"names\" for {} coins", names_->size(), read_.coins);
    read_.puzzle = puzzle_.finish(read_.coins, names_);
    if (names_) read_.names = coin_names{std::move(*names_)};
    return std::move(read_);
  }

private:
  void take_format(const json_value& value) {
    has_format_with_puzzles_ = value.number >= 3;
    if (has_format_with_puzzles_ && std::ranges::count(read_.passed_over, "puzzle", &passed_text::text) != 0)
      refuse(R"("format" must come before "puzzle")");
    constexpr std::uint32_t any_format = 1'000'000;
    if (whole(value, "\"format\"", 1, any_format) > newest_plan_format)
      refuse("it has format {}, and this version reads up to {}; upgrade counterfeit", value.number,
             newest_plan_format);
  }

  void take_problem(json_path path, const json_value& value) {
    if (path.empty() && !is_container(value, json_kind::object)) refuse("\"problem\" must be an object");
    read_.names_problem = true;
    if (path.empty()) return;
    const std::string& key = path[0].key;
    const auto fields = problem_fields();
    const auto field = std::ranges::find(fields, key, &problem_field::key);
    if (key.empty() || field == fields.end()) refuse("\"problem\" has the unknown key {}", cited(key));
    if (field->is_decimal) return field->set(read_.stated, decimal(value, *field));
    if (field->is_flag() && value.is != json_kind::boolean) refuse("\"{}\" must be true or false", key);
    field->set(read_.stated,
               field->is_flag() ? value.number
               : field->words.empty()
                   ? whole(value, in_quotes(key), 0, std::max<std::uint64_t>(field->most, max_weighings))
                   : choice(value, key, field->words));
  }

  void take_name(json_path path, const json_value& value) {
    if (!names_) names_.emplace();
    if (path.empty() && !is_container(value, json_kind::list)) refuse("the plan needs a list \"names\"");
    if (path.empty()) return;
    if (value.is != json_kind::string) refuse("each of \"names\" must be a string");
    if (names_->size() == max_listed_coins)
      refuse("it has more coins than the limit of {}", max_listed_coins);
    names_->emplace_back(value.text);
  }

  void take_weighings(const std::string& key, json_path path, const json_value& value) {
    if (path.empty() && !is_container(value, json_kind::list)) refuse("the plan needs a list \"{}\"", key);
    if (path.empty() && value.is == json_kind::list) {
      list_ = key == "log" ? &read_.log : &read_.weighings;
      if (key != "log" && std::exchange(has_weighings_, true))
        refuse(R"(it has both "weighings" and "steps"; keep one)");
      read_.is_tree = read_.is_tree || key == "steps";
    }
    is_bare_ = false;
    if (!path.empty()) take_weighing(path.subspan(1), value);
  }

  /// A weighing is an object with "left" and "right", or a list of two lists.
  void take_weighing(json_path path, const json_value& value) {
    if (path.empty()) return value.is == json_kind::end ? end_weighing() : begin_weighing(value);
    const json_step& member = path[0];
    if (is_about_one_pan(path, value)) return;
    if (member.in_list && member.index > 1)
      refuse("each weighing must be a list of two lists, one for each pan");
    if (member.in_list) return take_coin(member.index, path.subspan(1), value);
    if (member.key == "left" || member.key == "right")
      return take_coin(member.key == "left" ? 0 : 1, path.subspan(1), value);
    if (member.key == "after" && value.is != json_kind::string)
      refuse(R"("after" must be a string, such as "LB")");
    if (member.key == "after") return take_after(value.text);
    if (member.key == "reading") return take_reading(value);
    if (member.key != "reference") return take_unknown(path, value);
    if (value.is != json_kind::null) reference_pan_ = choice(value, "reference", pan_keys);
  }

  /// Until the options, the problem or the end of the first weighing tell which scale a file is for, its
  /// members are taken in both ways.
  bool is_about_one_pan(json_path path, const json_value& value) {
    read_.has_one_pan = read_.has_one_pan || read_.stated.has_one_pan();
    if (!read_.has_one_pan)
      return read_.coins == 0 && one_pan_.may_take(path, value) && path[0].key == "reading";
    if (one_pan_.take(path, value) || path[0].key == "after") return path[0].key != "after";
    refuse(
        R"(on a digital scale, a weighing has a list "pan", and perhaps "counts", "after", and a number "reading"; {} is none of those)",
        path[0].in_list ? "a bare list" : cited(path[0].key));
  }

  /// A step is what has readings that lead to it, whatever the list is called.
  void take_after(std::string_view readings) {
    list_->back().after = trimmed(readings);
    read_.is_tree = true;
  }

  void take_reading(const json_value& value) {
    constexpr std::string_view letters[] = {"b", "l", "r"};
    list_->back().seen = static_cast<tilt>(choice(value, "reading", letters));
  }

  void begin_weighing(const json_value& value) {
    const std::uint64_t most = read_.is_tree && list_ == &read_.weighings ? max_listed_cases : max_weighings;
    if (list_->size() == most) refuse("it has more weighings than the limit of {}", most);
    list_->emplace_back();
    a_coin_ = fmt::format("a coin of weighing {}", list_->size());
    has_pan_ = {false, false};
    coins_listed_ = 0;
    reference_pan_.reset();
    if (value.is != json_kind::object && value.is != json_kind::list) end_weighing();
  }

  void end_weighing() {
    if (!read_.is_tree) read_.labels.resize(list_->size());
    if (!read_.has_one_pan && one_pan_.has_coins() && !has_pan_[0] && !has_pan_[1] && read_.coins == 0) {
      read_.has_one_pan = true;
      std::erase_if(read_.passed_over, [](const passed_text& each) {
        return is_one_of(each.text, {"pan", "counts", "display"});
      });
    }
    if (read_.has_one_pan) {
      read_.coins = std::max<coin_number>(read_.coins, one_pan_.move_to(list_->back()));
      return;
    }
    for (std::size_t which = 0; which < 2; ++which)
      if (!has_pan_.at(which)) refuse("weighing {} needs a list \"{}\"", list_->size(), pan_keys[which]);
    if (reference_pan_) pan(*reference_pan_).push_back({reference_coin, reference_coin});
    if (read_.is_tree && (pan(0).empty() || pan(1).empty()))
      refuse("weighing {} has an empty pan; leave out a step that weighs nothing", list_->size());
  }

  void take_coin(std::size_t which, json_path path, const json_value& value) {
    if (path.empty()) {
      has_pan_.at(which) = is_container(value, json_kind::list);
      return pan(which).shrink_to_fit();
    }
    if (++coins_listed_ > max_listed_coins)
      refuse("a weighing lists more coins than the limit of {}", max_listed_coins);
    const auto coin = static_cast<std::uint32_t>(whole(value, a_coin_, is_bare_ ? 0 : 1, max_listed_coins));
    has_zero_ = has_zero_ || coin == 0;
    read_.coins = std::max<coin_number>(read_.coins, coin);
    append(pan(which), coin == 0 ? zero : coin);
  }

  [[nodiscard]] listed_pan& pan(std::size_t which) {
    return which == 0 ? list_->back().left : list_->back().right;
  }

  void number_from_one() {
    for (listed_weighing& weighing : read_.weighings)
      for (listed_pan* const each : {&weighing.left, &weighing.right})
        for (coin_run& run : *each)
          if (run.first != reference_coin)
            run = run.first == zero ? coin_run{1, 1} : coin_run{run.first + 1, run.last + 1};
    read_.coins += 1;
    read_.names = coin_names::numbers_from_zero();
  }

  /// A weighing's first unknown text is its label. Pans or readings under an unknown key are its branches.
  void take_unknown(json_path path, const json_value& value) {
    const auto is_reading = [](const json_step& step) { return key_at(step.key + ':').has_value(); };
    pass_over(path[0].key);
    if (read_.is_tree || is_forced_) return;
    if ((path.size() > 2 && value.is == json_kind::whole) ||
        (path.size() > 1 && std::ranges::any_of(path, is_reading)))
      refuse("{} has branches; if this is a fixed plan, give --input-format json", cited(path[0].key));
    if (read_.labels.size() < list_->size() && value.is == json_kind::string)
      read_.labels.emplace_back(value.text);
  }

  void pass_over(const std::string& key) {
    constexpr std::size_t most_listed = 100;
    auto& passed = read_.passed_over;
    if (passed.size() < most_listed && std::ranges::find(passed, key, &passed_text::text) == passed.end())
      passed.push_back({"key", 0, key});
  }

  static constexpr std::string_view pan_keys[] = {"left", "right"};
  static constexpr std::uint32_t zero =
      2 * max_listed_coins;  // stands for a coin 0, which is not the reference

  listing read_;
  std::vector<listed_weighing>* list_ = &read_.weighings;  // that is being filled
  std::optional<std::vector<std::string>> names_;
  json_puzzle puzzle_;
  bool is_forced_;
  bool has_format_with_puzzles_ = false;  // in an older one, the key is a remark
  bool has_weighings_ = false;
  bool is_bare_ = true;  // a bare list may count from 0, but our own format does not
  bool has_zero_ = false;

  // Of the weighing that is being read.
  json_pan one_pan_;
  std::string a_coin_;
  std::array<bool, 2> has_pan_{};
  std::uint32_t coins_listed_ = 0;
  std::optional<std::size_t> reference_pan_;
};

}  // namespace

bool opens_as_json(std::string_view text) {
  std::string opening;  // the first characters that are not blank
  for (; opening.size() < 3 && !(text = trimmed(text)).empty(); text.remove_prefix(1)) opening += text[0];
  return opening.starts_with("{\"") || opening == "{}" || opening == "[[[" || opening == "[{\"";
}

listing read_json(const text_pieces& next_piece, bool is_forced, bool has_one_pan) {
  plan_builder builder{is_forced, has_one_pan};
  try {
    each_json_value(next_piece, [&](json_path path, const json_value& value) { builder.take(path, value); });
    return builder.finish();
  } catch (const failure& error) {
    if (!builder.may_be_tree()) throw;
    refuse_as_possible_tree(error);
  }
}

}  // namespace counterfeit::generator
