#include "input/json_weighings.hpp"

#include <algorithm>

#include <counterfeit/problem/obstacle.hpp>

#include "base/unicode.hpp"
#include "input/json_fields.hpp"
#include "input/tree/keys.hpp"

namespace counterfeit::generator {
namespace {

using json_kind = json_value::kind;

constexpr std::string_view pan_keys[] = {"left", "right"};

}  // namespace

void json_weighings::take(json_path path, const json_value& value) {
  if (path.empty()) return value.is == json_kind::end ? end_weighing() : begin_weighing(value);
  const json_step& member = path[0];
  if (member.key == "reading" && take_shown(list_->back(), value)) return;
  if (one_pan_.take(list_->back(), path, value)) return;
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
  if (value.is != json_kind::null) reference_pan_ = word_in(value, "reference", pan_keys);
}

/// A step is what has readings that lead to it, whatever the list is called.
void json_weighings::take_after(std::string_view readings) {
  list_->back().after = trimmed(readings);
  read_.is_tree = true;
}

void json_weighings::take_reading(const json_value& value) {
  constexpr std::string_view letters[] = {"b", "l", "r"};
  list_->back().seen = static_cast<tilt>(word_in(value, "reading", letters));
}

void json_weighings::begin_weighing(const json_value& value) {
  const std::uint64_t most =
      read_.is_tree && list_ == &read_.weighings ? max_listed_cases : max_strategy_weighings;
  if (list_->size() == most) refuse("it has more weighings than the limit of {}", most);
  list_->emplace_back();
  a_coin_ = fmt::format("a coin of weighing {}", list_->size());
  has_pan_ = {false, false};
  coins_listed_ = 0;
  reference_pan_.reset();
  if (value.is != json_kind::object && value.is != json_kind::list) end_weighing();
}

void json_weighings::end_weighing() {
  if (!read_.is_tree) read_.labels.resize(list_->size());
  if (one_pan_.end(list_->back(), has_pan_[0] || has_pan_[1])) return;
  for (std::size_t which = 0; which < 2; ++which)
    if (!has_pan_.at(which)) refuse("weighing {} needs a list \"{}\"", list_->size(), pan_keys[which]);
  if (reference_pan_) pan(*reference_pan_).push_back({reference_coin, reference_coin});
  if (read_.is_tree && (pan(0).empty() || (pan(1).empty() && !read_.stated.uneven_pans)))
    refuse("weighing {} has an empty pan; leave out a step that weighs nothing", list_->size());
}

void json_weighings::take_coin(std::size_t which, json_path path, const json_value& value) {
  if (path.empty()) {
    has_pan_.at(which) = is_container(value, json_kind::list);
    return pan(which).shrink_to_fit();
  }
  if (++coins_listed_ > max_listed_coins)
    refuse("a weighing lists more coins than the limit of {}", max_listed_coins);
  const auto coin = static_cast<std::uint32_t>(whole_in(value, a_coin_, 0, max_listed_coins));
  has_zero_ = has_zero_ || coin == 0;
  read_.coins = std::max<coin_number>(read_.coins, coin);
  append(pan(which), json_run_of(coin));
}

listed_pan& json_weighings::pan(std::size_t which) {
  return which == 0 ? list_->back().left : list_->back().right;
}

void json_weighings::finish(bool has_format) {
  if (!has_zero_ && !one_pan_.has_zero()) return;
  if (has_format || read_.stated.reference || (read_.coins != 0 && read_.coins == read_.stated.coins))
    refuse(R"(it has a coin 0, but {}; count the coins from 1, and give the reference as "reference")",
           has_format               ? R"(a file with a "format" counts from 1)"
           : read_.stated.reference ? "that may be its reference coin"
                                    : R"(that makes one more than its "coins")");
  for (std::vector<listed_weighing>* const list : {&read_.weighings, &read_.log})
    for (listed_weighing& weighing : *list)
      for (listed_pan* const each : {&weighing.left, &weighing.right})
        for (coin_run& run : *each)
          if (run.first != reference_coin)
            run = run.first == coin_zero ? coin_run{1, 1} : coin_run{run.first + 1, run.last + 1};
  read_.coins += 1;
  read_.names = coin_names::numbers_from_zero();
}

/// A weighing's first unknown text is its label. Pans or readings under an unknown key are its branches.
void json_weighings::take_unknown(json_path path, const json_value& value) {
  const auto is_reading = [](const json_step& step) { return key_at(step.key + ':').has_value(); };
  pass_over_key(read_, path[0].key);
  if (read_.is_tree || is_forced_) return;
  if ((path.size() > 2 && value.is == json_kind::whole) ||
      (path.size() > 1 && std::ranges::any_of(path, is_reading)))
    refuse("{} has branches; if this is a fixed plan, give --input-format json", cited(path[0].key));
  if (read_.labels.size() < list_->size() && value.is == json_kind::string)
    read_.labels.emplace_back(value.text);
}

}  // namespace counterfeit::generator
