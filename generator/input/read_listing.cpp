#include "input/read_listing.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include <counterfeit/model/plan_bounds.hpp>
#include <counterfeit/problem/obstacle.hpp>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/attempt.hpp"
#include "input/digital/digital_text.hpp"
#include "input/json.hpp"
#include "input/puzzle_names.hpp"
#include "input/tree/branching.hpp"
#include "subject/problem_line.hpp"
#include "subject/puzzle_coins.hpp"
#include "subject/tree_form.hpp"
#include "subject/words.hpp"
#include "syntax/plain_signs.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {
namespace {

struct reader {
  std::string_view format;
  void (*read)(std::string_view text, attempt& into);
};

/// A form that a file can declare comes before those that it cannot, since it ends the search. Among refusals
/// that are as near, the first is shown.
constexpr reader readers[] = {{"table", read_table},
                              {"tree", read_tree},
                              {"lists", read_lists},
                              {"weighing-rows", read_weighing_rows},
                              {"coin-rows", read_coin_rows}};

bool serves(const reader& each, std::string_view format) {
  return format.empty() || format == each.format || (format == "matrix" && each.format.ends_with("-rows"));
}

/// Blanks the lines that mean nothing in any form: comments, the fences around text copied from Markdown, and
/// a spreadsheet's note of its delimiter. So too the line that names the problem, which it returns.
std::optional<problem> take_out_comments(std::string& text, const expectation& wanted) {
  constexpr std::size_t last_line_of_problem = 20;
  std::optional<problem> named;
  bool in_quotes = false;  // of a cell that goes on over several lines
  line_reader lines{text};
  for (text_line line; lines.next(line);) {
    const bool names_problem = !named && line.number <= last_line_of_problem &&
                               (named = problem_named(line, wanted.problem, wanted.puzzle != nullptr));
    const bool is_comment =
        line.text.starts_with("# ") || line.text.starts_with("//") || line.text.starts_with("```");
    if (!in_quotes && (names_problem || is_comment || is_one_of(line.text.substr(0, 4), {"sep="})))
      std::fill_n(text.begin() + (line.text.data() - text.data()), line.text.size(), ' ');
    else if (std::ranges::count(line.text, '"') % 2 != 0)
      in_quotes = !in_quotes;
  }
  return named;
}

std::string described(const listing& read) {
  return fmt::format("\n  --input-format {}: {}, with {} in {}", read.form,
                     read.manner.empty() ? read.form : read.manner, counted(read.coins, "coin"),
                     counted(read.weighings.size(), "weighing"));
}

/// Collects what the readers make of a file, and keeps what fits best.
class contest {
public:
  explicit contest(const shared_puzzle& asked) : answer_in_{asked} {}

  void enter(const reader& each, std::string_view text, std::string_view format) {
    attempt tried{answer_in_, {}, format.empty() ? fit::none : fit::poor, {}, format == each.format};
    try {
      each.read(text, tried);
    } catch (const failure&) {
      if (tried.nearness > nearness_) refusal_ = std::current_exception();
      nearness_ = std::max(nearness_, tried.nearness);
    }
    if (each.read == read_lists) sketch_ = std::move(tried.sketch);
    for (reading& found : tried.readings) {
      found.read.form = each.format;
      if (found.fit > best_fit_) best_.clear();
      best_fit_ = std::max(best_fit_, found.fit);
      if (found.fit == best_fit_) best_.push_back(std::move(found.read));
    }
  }

  [[nodiscard]] bool is_decided() const { return best_fit_ == fit::declared || nearness_ == fit::declared; }
  [[nodiscard]] const listing& sketch() const { return sketch_; }

  [[nodiscard]] listing winner() {
    if (refusal_ && (best_.empty() || nearness_ > best_fit_)) std::rethrow_exception(refusal_);
    if (best_.empty()) return {};
    for (const listing& other : best_) {
      if (&other == best_.data() || same_plan(other, best_[0])) continue;
      refuse("it can be read in two ways; {}:{}{}",
             other.form == best_[0].form
                 ? "if the rows have labels, put ':' after them, and if not, give them some"
                 : "choose one",
             described(best_[0]), described(other));
    }
    return std::move(best_[0]);
  }

private:
  answer_finder answer_in_;
  std::vector<listing> best_;
  listing sketch_;
  fit best_fit_ = fit::none;
  std::exception_ptr refusal_;
  fit nearness_ = fit::none;
};

listing within_limits(listing read) {
  if (read.coins == 0) refuse("there is no weighing in it; write one a line, such as '1 2 3 vs 4 5 6'");
  if (read.coins > max_listed_coins) refuse("it has more coins than the limit of {}", max_listed_coins);
  if (read.weighings.size() > max_weighings && !read.is_tree)
    refuse("it has more weighings than the limit of {}", max_weighings);
  for (const listed_weighing& weighing : read.weighings)
    if (count_of(weighing.left) + count_of(weighing.right) > max_listed_coins + 1)
      refuse("a weighing lists more coins than the limit of {}", max_listed_coins);
  std::ranges::stable_sort(read.passed_over, {}, &passed_text::line);
  return read;
}

/// Refuses what was taken for a plan and may be a tree. A log may be of any length, and have notes.
void refuse_if_tree(std::string_view text, const listing& read, problem asked, const expectation& wanted) {
  if (read.is_tree || read.has_one_pan || !wanted.format.empty()) return;
  asked.coins = std::max(asked.coins, read.coins);
  const bool has_bound = out_of_range_in(asked) == obstacle::none && is_solvable(asked);
  const bool is_long = std::ssize(read.weighings) > (has_bound ? weighings_needed(asked) : 1);
  std::string sign = sign_of_branches(text, read, !wanted.is_log);
  if (sign.empty() && is_long && !wanted.is_log && !text.empty()) sign = sign_in_long_plan(text, read);
  if (!sign.empty())
    refuse(
        "this may be a tree, in a form that cannot be checked: {}. If it is a fixed plan, give "
        "--input-format {}\n{}",
        sign, read.form, shortest_tree_form);
}

/// Reads JSON that starts with `first`, and goes on in `rest` if there is one.
listing json_in(std::string_view first, source* rest, const expectation& wanted) {
  listing read = read_json(
      [&] { return first.empty() && rest != nullptr ? rest->next_block() : std::exchange(first, {}); },
      !wanted.format.empty(), wanted.problem.over().has_one_pan());
  read.form = "json";
  refuse_if_tree({}, read, {}, wanted);
  return within_limits(std::move(read));
}

listing text_in(std::string_view text, const problem& asked, const expectation& wanted) {
  if (asked.has_one_pan() || (wanted.format.empty() && is_own_digital_table(text)))
    return within_limits(read_digital_text(text, wanted.puzzle));
  contest all{wanted.puzzle};
  for (const reader& each : readers)
    if (serves(each, wanted.format) && !all.is_decided()) all.enter(each, text, wanted.format);
  listing read;
  try {
    read = within_limits(all.winner());
  } catch (const failure& error) {
    // What cannot be read may be a tree too, and mending it line by line would only flatten that.
    refuse_if_tree(text, all.sketch(), asked, wanted);
    if (all.sketch().passed_over.empty() || !wanted.format.empty() || wanted.is_log) throw;
    refuse_as_possible_tree(error);
  }
  refuse_if_tree(text, read, asked, wanted);
  return read;
}

/// Adds what follows from a listing's pans where it names no problem, and then its puzzle.
listing completed(listing read, const expectation& wanted) {
  if (read.has_one_pan) read.stated.scale = scale_kind::digital;
  for (const listed_weighing& each : read.weighings)
    if (!read.names_problem && !each.counts.empty())
      read.stated.bag_size = std::max(read.stated.bag_size, std::ranges::max(each.counts));
  if (read.has_one_pan != wanted.problem.over(read.stated).has_one_pan())
    refuse("its weighings have {}, which does not go with its scale",
           read.has_one_pan ? "one pan" : "two pans");
  return for_puzzle(std::move(read), wanted.puzzle);
}

}  // namespace

std::vector<std::string_view> input_formats() {
  std::vector<std::string_view> formats{"json", "matrix"};
  for (const reader& each : readers) formats.push_back(each.format);
  return formats;
}

listing parse_listing(std::string bytes, const expectation& wanted) {
  std::string text = as_text(std::move(bytes));
  const std::optional<problem> named = take_out_comments(text, wanted);
  const bool is_json = wanted.format.empty() ? opens_as_json(text) : wanted.format == "json";
  const problem asked = wanted.problem.over(named.value_or(problem{}));
  listing read =
      is_json ? json_in(text, nullptr, wanted)
              : text_in(with_plain_signs(with_names_quoted(std::move(text), wanted.puzzle)), asked, wanted);
  if (named && !std::exchange(read.names_problem, true)) read.stated = *named;
  return completed(std::move(read), wanted);
}

listing read_listing(const std::string& path, const expectation& wanted) {
  return in_file(path, [&] {
    source file{path};
    const std::string_view first = file.next_block();
    const std::string_view unmarked = first.substr(first.starts_with("\xef\xbb\xbf") ? 3 : 0);
    // Only JSON can be read before its end is known. A small file goes the long way, which forgives more.
    if (!file.has_ended() && (wanted.format.empty() || wanted.format == "json") && opens_as_json(unmarked))
      return completed(json_in(unmarked, &file, wanted), wanted);
    return parse_listing(file.rest_after(std::string{first}), wanted);
  });
}

}  // namespace counterfeit::generator
