#include <memory>
#include <utility>

#include <counterfeit/decode/indexed.hpp>

#include "base/ascii.hpp"
#include "base/unicode.hpp"
#include "commands/decode_log.hpp"
#include "commands/shared_options.hpp"
#include "planning/advice.hpp"
#include "planning/build.hpp"
#include "search/search.hpp"
#include "subject/digital/displays.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"
#include "system/line_stream.hpp"
#include "system/warning.hpp"
#include "writers/explanation.hpp"
#include "writers/json.hpp"

namespace counterfeit::generator {
namespace {

struct decode_settings {
  subject_options subject;
  std::string output;
  std::optional<std::string> outcome;
  std::optional<std::string> log_file;
  bool explain = false;
  bool json = false;
};

std::string wrong_letter_in(std::string_view text, const parsed_outcome& parsed, scale_kind scale) {
  return fmt::format("the outcome {} has a wrong letter at position {}; {}", cited(text), parsed.position + 1,
                     scale == scale_kind::balance ? "write L, R or B (or 1, 2, 0; or left, right, level)"
                                                  : "write integers, such as 2,0,-1");
}

/// Refuses an outcome that no plan for the problem could take, before one is searched for.
void require_plausible(std::string_view text, const problem& asked) {
  if (asked.has_one_pan() || !needs_pinned_search(asked) || case_count(asked) > max_searched_cases) return;
  const parsed_outcome parsed = parse_outcome(text.data(), text.size(), any_number_of_weighings, asked.scale);
  if (parsed.error != text_error::none && parsed.error != text_error::wrong_length)
    refuse("{}", wrong_letter_in(trimmed(text), parsed, asked.scale));
  const int most = asked.weighings != 0 ? asked.weighings : max_searched_weighings;
  const int least = weighings_needed(asked);
  if (std::cmp_less(parsed.readings, least) || std::cmp_greater(parsed.readings, most))
    refuse("the outcome {} has {}, but the plan has from {} to {} weighings", cited(trimmed(text)),
           counted(parsed.readings, "reading"), least, most);
}

/// Whether a request names a pinned plan that could have given this outcome, or "-" for any.
bool could_give(const request& wanted, std::string_view text) {
  if (wanted.kind != answer_kind::plan || !unpinned_flags(wanted.asked).empty()) return false;
  if (text == "-" || wanted.asked.has_one_pan()) return true;
  const plan_attempt ready = try_stock_or_build(wanted.asked);
  return ready.obstacle == obstacle::none &&
         parse_outcome(text.data(), text.size(), ready.plan.weighings(), wanted.asked.scale).error ==
             text_error::none;
}

/// Answers outcomes of one plan or strategy.
class decoder {
public:
  decoder(sink& out, const decode_settings& given, const procedure& subject)
      : out_{out}, given_{given}, subject_{subject} {}

  [[nodiscard]] bool all_were_possible() const { return all_possible_; }

  /// What can be said of the first display that fitted no case.
  [[nodiscard]] const std::string& first_misfit() const { return first_misfit_; }

  /// `line` is 0 unless the text is from a stream.
  void answer(std::string_view text, std::size_t line) {
    if (subject_.digital() != nullptr) return answer_displays(text, line);
    const parsed_outcome parsed = parse_outcome(text.data(), text.size(), weighings_, asked_.scale);
    if (line != 0 && parsed.readings == 0 && trimmed(text).empty() && subject_.weighings() != 0) return;
    if (parsed.error != text_error::none) refuse_outcome(line, mistake_in(trimmed(text), parsed));
    if (plan_ == nullptr) return follow(as_list(parsed.value), text, line);

    // An index pays for itself only over many outcomes.
    if (line != 0 && !index_ && plan_->plan.held() == runtime_plan::kind::matrix) index_.emplace(plan_->plan);
    const imbalance& readings = parsed.value.readings();
    write_verdict(given_.explain ? as_list(parsed.value) : reading_list{},
                  conclusion::of(index_ ? index_->verdict_of(readings) : plan_->plan.verdict_of(readings)));
  }

private:
  [[noreturn]] void refuse_outcome(std::size_t line, const std::string& message) {
    if (line == 0) refuse("{}", message);
    out_.flush();
    refuse_line(line, "{}", message);
  }

  [[nodiscard]] std::string mistake_in(std::string_view text, const parsed_outcome& parsed) const {
    const bool balance = asked_.scale == scale_kind::balance;
    if (parsed.error == text_error::wrong_length)
      return fmt::format(
          "the outcome {} has {}, but the {} has {}{}", cited(text), counted(parsed.readings, "reading"),
          subject_.is_fixed() ? "plan" : "strategy", counted(subject_.weighings(), "weighing"),
          balance                ? ""
          : asked_.has_display() ? "; put commas between the numbers, and a point before decimals"
                                 : "; put commas between the readings");
    return wrong_letter_in(text, parsed, asked_.scale);
  }

  void answer_displays(std::string_view text, std::size_t line) {
    if (line != 0 && trimmed(text).empty() && subject_.weighings() != 0) return;
    std::vector<std::int64_t> shown;
    try {
      shown = parse_displays(text, asked_);
    } catch (const failure& error) {
      refuse_outcome(line, error.what());
    }
    if (subject_.is_fixed() ? std::ssize(shown) != subject_.weighings() : shown.size() > max_weighings)
      refuse_outcome(line, mistake_in(trimmed(text), {{}, text_error::wrong_length, 0, shown.size()}));
    const reading_list seen = subject_.digital()->readings_of(shown);
    const bool were_all_possible = all_possible_;
    follow(seen, text, line);
    if (were_all_possible) examine(shown, seen);
  }

  /// Finds the first display that fits no case, and warns once of one that is far off.
  void examine(const std::vector<std::int64_t>& shown, const reading_list& seen) {
    const digital_procedure& steps = *subject_.digital();
    for (reading_list before;
         first_misfit_.empty() && before.size() != seen.size() && !steps.is_finished(before);
         before.push_back(seen[before.size()])) {
      const shown_weighing made{before.size() + 1, steps.coins_after(before), shown[before.size()]};
      if (!all_possible_) first_misfit_ = misfit_words(steps.question, made, steps.branches_after(before));
      const std::string doubt = doubt_words(steps.question, made);
      if (!doubt.empty() && !std::exchange(has_doubted_, true)) warn("{}", doubt);
    }
  }

  /// The readings may end before their way through the tree does, but not after it.
  void follow(const reading_list& seen, std::string_view text, std::size_t line) {
    if (!subject_.is_fixed())
      if (const std::optional<listed_weighing> next = subject_.next(seen)) return write_next(*next);
    const reading_list used{seen.begin(), seen.begin() + subject_.readings_used(seen)};
    const conclusion found = subject_.decode(used);
    if (used.size() < seen.size() && !found.is_impossible())
      refuse_outcome(line,
                     fmt::format("the outcome {} has {}, but that way through the strategy ends after {}",
                                 cited(trimmed(text)), counted(seen.size(), "reading"), used.size()));
    write_verdict(seen, found);
  }

  void write_next(const listed_weighing& next) {
    if (!given_.json)
      return out_.print(
          "undecided; next, weigh {}\n",
          weighing_words(subject_, next) +
              (asked_.has_one_pan() ? " (" + total_words(subject_.question(), next) + ')' : ""));
    write_json_undecided(out_ << '{', subject_.question());
    write_json_pans(out_ << R"(, "next": {)", next, asked_);
    out_ << "}}\n";
  }

  /// `seen` is needed only to explain.
  void write_verdict(const reading_list& seen, const conclusion& found) {
    all_possible_ = all_possible_ && !found.is_impossible();
    if (given_.json) {
      write_json_verdict(out_ << '{', found, subject_.question(), names_);
      if (given_.explain) {
        std::string steps;
        for (const std::string& step : explain(subject_, seen, found))
          steps += (steps.empty() ? "" : ", ") + json_string(step);
        out_.print(R"(, "explanation": [{}])", steps);
      }
      out_ << '}';
    } else {
      if (given_.explain)
        for (const std::string& step : explain(subject_, seen, found)) out_ << step << '\n';
      found.write(out_, names_);
    }
    out_ << '\n';
  }

  sink& out_;
  const decode_settings& given_;
  const procedure& subject_;
  const named_plan* plan_ = subject_.plan();
  const problem& asked_ = subject_.problem();
  const coin_names& names_ = subject_.names();
  int weighings_ = plan_ != nullptr ? subject_.weighings() : any_number_of_weighings;
  std::optional<indexed<runtime_plan>> index_;
  bool all_possible_ = true;
  bool has_doubted_ = false;
  std::string first_misfit_;
};

exit_status run(const decode_settings& given) {
  require_writable(given.output);
  if (given.log_file) return decode_log(*given.log_file, given.subject, given.json, given.output);
  if (!given.outcome)
    refuse("decode needs an OUTCOME such as LRB, '-' to read outcomes from standard input, or --log FILE");
  const bool streams = *given.outcome == "-";
  if (streams && (given.subject.file == "-" || given.subject.puzzle_file == "-"))
    refuse("the plan and the outcomes cannot both come from standard input; put one in a file");
  if (const std::string flags = unpinned_flags(given.subject); !flags.empty() && !given.subject.file)
    refuse(
        "what {} gives may change in a later release, so decode takes it only as a file. Before you weigh, "
        "save it with "
        "'counterfeit plan ... {} --format json -o saved.json', and then give '--plan saved.json'",
        flags, flags);

  if (!streams && !given.subject.file) require_plausible(*given.outcome, given.subject.problem.over());
  const procedure subject =
      procedure_of(given.subject, [&](const request& wanted) { return could_give(wanted, *given.outcome); });
  bool possible = true;
  std::string misfit;
  write_to(given.output, [&](sink& out) {
    decoder answers{out, given, subject};
    line_stream lines{out};
    if (!streams) answers.answer(*given.outcome, 0);
    for (text_line line; streams && lines.next(line);) answers.answer(line.text, line.number);
    possible = answers.all_were_possible();
    misfit = answers.first_misfit();
  });
  if (!possible) warn("{}{}", misfit, causes_of_impossible(subject.question()));
  return possible ? exit_status::done : exit_status::no;
}

}  // namespace

command decode_command() {
  const auto given = std::make_shared<decode_settings>();
  command made{
      "decode",
      "Name the fake from the readings",
      {"decode --coins 12 RRR", "decode --coins 12 left,level,right --explain",
       "decode --weighings 9 - < outcomes.txt", "decode --coins 11 --fakes 2 --scale difference 2,0,-1,0,1",
       "decode --coins 9 --log weighed.txt",
       "decode --bags 10 --direction light --exactly --weight 10 --offset 1 443"},
      {},
      [given] { return run(*given); }};
  add_subject_options(made, given->subject);
  made.add(output_option(given->output));
  made.add(text_option(
      "OUTCOME", "", given->outcome,
      "RRR, 222 or right,right,right (level: B, =, 0), or numbers such as 3250,2988.5; - reads one a line"));
  made.add(flag_option("--explain", given->explain, "Show the steps to the verdict"));
  made.add(
      text_option("--log", "FILE", given->log_file, "Judge weighings already made, such as '1 2 3 > 4 5 6'")
          .excludes({"OUTCOME", "--explain", "--plan"}));
  made.add(json_option(given->json));
  return made;
}

}  // namespace counterfeit::generator
