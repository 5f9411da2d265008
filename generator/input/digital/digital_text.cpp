#include "input/digital/digital_text.hpp"

#include <algorithm>

#include "base/decimal.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "input/tree/verdicts.hpp"

//   line = [ "Weighing" number ":" ] pan [ ":" shown ]                          in a plan or a log
//        | [ ( "if" shown | "otherwise" | "start" ) ":" ] ( [ "weigh" ] pan | end )   in a tree, indented
//        | "Never weighed:" pan

namespace counterfeit::generator {
namespace {

/// The place of the first such sign that is not in quotes, or else the end.
std::size_t find_unquoted(std::string_view text, char sign) {
  bool is_quoted = false;
  for (std::size_t at = 0; at != text.size(); ++at) {
    if (text[at] == sign && !is_quoted) return at;
    is_quoted = is_quoted != (text[at] == '"');
  }
  return text.size();
}

/// Takes a word off the start of a text, and returns whether it was there.
bool take_word(std::string_view& text, std::string_view word) {
  if (!is_one_of(text.substr(0, text.find_first_of(" \t")), {word})) return false;
  text = trimmed(text.substr(word.size()));
  return true;
}

/// A verdict about bags, in the words of one about coins.
std::string without_bags(std::string_view text) {
  std::string rest;
  while (!text.empty()) {
    take_word(text, "bag");
    const std::size_t length = std::min(find_unquoted(text, ' ') + 1, text.size());
    rest += text.substr(0, length);
    text.remove_prefix(length);
  }
  return rest;
}

class digital_lines {
public:
  explicit digital_lines(digital_reading& into) : into_{into} {}

  void add(const text_line& whole) {
    const std::string_view text = trimmed(whole.text.substr(0, find_unquoted(whole.text, '#')));
    if (text.empty()) return;
    line_ = whole.number;
    const std::size_t indentation = whole.text.find_first_not_of(" \t");
    const std::size_t colon = find_unquoted(text, ':');
    std::string_view label = colon == text.size() ? "" : trimmed(text.substr(0, colon));
    const std::string_view rest = trimmed(text.substr(std::min(colon + 1, text.size())));
    if (is_one_of(label, {"never weighed"}))
      (void)into_.pans.pan_in(rest, line_);
    else if (is_one_of(label, {"otherwise"}))
      add_branch(indentation, "other", rest);
    else if (take_word(label, "if"))
      add_branch(indentation, decimal_words(digital_reading::shown_in(label, line_)), rest);
    else if (is_one_of(label, {"start"}))
      add_start(indentation, rest);
    else
      add_weighing(indentation, take_word(label, "weighing") && is_next_number(label) ? rest : text);
  }

private:
  struct open_step {
    std::size_t indentation;
    std::string after;
  };

  [[nodiscard]] bool is_next_number(std::string_view label) const {
    if (label != std::to_string(into_.read.weighings.size() + 1))
      refuse_line(line_, "it is called weighing {}, but it is number {} in the file", cited(label),
                  into_.read.weighings.size() + 1);
    return true;
  }

  void add_weighing(std::size_t indentation, std::string_view text) {
    if (into_.read.is_tree || (!open_.empty() && indentation > open_[0].indentation))
      refuse_line(line_, "under a weighing, a line must start as 'if 3238:' or 'otherwise:' do");
    const std::size_t colon = find_unquoted(text, ':');
    std::string_view pan = text.substr(0, colon);
    take_word(pan, "weigh");
    listed_weighing& added = into_.read.weighings.emplace_back(into_.pans.pan_in(pan, line_));
    if (colon != text.size()) added.shown = digital_reading::shown_in(text.substr(colon + 1), line_);
    open_ = {{indentation, ""}};
  }

  void add_start(std::size_t indentation, std::string_view text) {
    if (!open_.empty()) refuse_line(line_, "the start must come first");
    into_.read.is_tree = true;
    add_node(indentation, "", text);
  }

  void add_branch(std::size_t indentation, const std::string& key, std::string_view text) {
    const listing& read = into_.read;
    if (open_.empty() || (!read.is_tree && (read.weighings.size() != 1 || read.weighings[0].shown)))
      refuse_line(line_, "it is a branch, and a tree starts with one weighing that has no reading");
    while (open_.size() > 1 && open_.back().indentation >= indentation) open_.pop_back();
    into_.read.is_tree = into_.read.is_keyed_by_display = true;
    add_node(indentation, open_.size() == 1 ? key : open_.back().after + ',' + key, text);
  }

  void add_node(std::size_t indentation, const std::string& after, std::string_view text) {
    if (take_word(text, "weigh") || !into_.add_end(text, after, line_))
      into_.read.weighings.emplace_back(into_.pans.pan_in(text, line_)).after = after;
    open_.push_back({indentation, after});
  }

  digital_reading& into_;
  std::vector<open_step> open_;
  std::size_t line_ = 0;
};

}  // namespace

bool digital_reading::add_end(std::string_view text, const std::string& after, std::size_t line) {
  listed_verdict end{after, verdict::impossible(), line, answer_in(text)};
  if (!end.answer && !is_one_of(text.substr(0, text.find(':')), {"impossible"})) {
    const bool says_what = has_word(tokenize(text, line), {"heavy", "light", "fake", "genuine"});
    const std::string of_coins = without_bags(text);
    const std::optional<typed_verdict> said =
        says_what && !answer_in.has_puzzle() ? verdict_in(of_coins, vocabulary::names) : std::nullopt;
    if (!said) return false;
    end.stated = verdict::genuine();
    for (const typed_fake& each : said->fakes) {
      const listed_weighing coin =
          pans.pan_in(each.coin.is(token_kind::quoted) ? fmt::format("\"{}\"", each.coin.text())
                                                       : std::string{each.coin.text()},
                      line);
      if (count_of(coin.left) != 1)
        refuse_line(line, "{} is several coins; name each fake apart", cited(each.coin.text()));
      end.stated = end.stated + verdict::of({coin.left[0].first, each.way});
    }
  }
  read.verdicts.push_back(end);
  return true;
}

std::int64_t digital_reading::shown_in(std::string_view text, std::size_t line) {
  const std::optional<std::int64_t> shown = parse_lone_decimal(text);
  if (!shown)
    refuse_line(line, "{} is not what a display shows; write {}", cited(trimmed(text)), decimal_form);
  if (!is_plainly_decimal(text))
    refuse_line(line, "the comma in {} may part thousands or decimals; leave it out, or write a point",
                cited(trimmed(text)));
  return *shown;
}

listing read_digital_text(std::string_view text, const shared_puzzle& asked) {
  digital_reading found{asked};
  const bool is_table = read_digital_table(text, found);
  digital_lines lines{found};
  line_reader reader{is_table ? "" : text};
  for (text_line line; reader.next(line);) lines.add(line);
  found.pans.finish(found.read);
  if (!found.read.verdicts.empty()) found.read.coins = std::max<coin_number>(found.read.coins, 1);
  if (found.read.coins == 0)
    refuse("there is no weighing in it; write one pan a line, such as '1-13', or in a log '1-13: 3238'");
  found.read.form = is_table ? "table" : found.read.is_tree ? "tree" : "lists";
  return std::move(found.read);
}

}  // namespace counterfeit::generator
