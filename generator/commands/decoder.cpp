#include "commands/decoder.hpp"

#include <utility>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "subject/digital/displays.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "system/warning.hpp"
#include "writers/explanation.hpp"
#include "writers/json.hpp"

namespace counterfeit::generator {

void decoder::answer(std::string_view text, std::size_t line) {
  if (subject_.digital() != nullptr) return answer_displays(text, line);
  const parsed_outcome parsed = parse_outcome(text.data(), text.size(), weighings_, asked_.scale);
  if (line != 0 && parsed.readings == 0 && trimmed(text).empty() && subject_.weighings() != 0) return;
  if (parsed.error != text_error::none) refuse_outcome(line, mistake_in(trimmed(text), parsed));
  if (plan_ == nullptr) return follow(as_list(parsed.value), text, line);

  // An index pays for itself only over many outcomes.
  if (line != 0 && !index_ && plan_->plan.held() == runtime_plan::kind::matrix) index_.emplace(plan_->plan);
  const imbalance& readings = parsed.value.readings();
  write_verdict(style_.explain ? as_list(parsed.value) : reading_list{},
                conclusion::of(index_ ? index_->verdict_of(readings) : plan_->plan.verdict_of(readings)));
}

void decoder::refuse_outcome(std::size_t line, const std::string& message) {
  if (line == 0) refuse("{}", message);
  out_.flush();
  refuse_line(line, "{}", message);
}

std::string decoder::mistake_in(std::string_view text, const parsed_outcome& parsed) const {
  const bool balance = asked_.scale == scale_kind::balance;
  if (parsed.error == text_error::wrong_length)
    return fmt::format(
        "the outcome {} has {}, but the {} has {}{}", cited(text), counted(parsed.readings, "reading"),
        subject_.is_fixed() ? "plan" : "strategy", counted(subject_.weighings(), "weighing"),
        balance                ? ""
        : asked_.has_display() ? "; put commas between the numbers, and a point before decimals"
                               : "; put commas between the readings");
  return wrong_letter_words(text, parsed, asked_.scale);
}

void decoder::answer_displays(std::string_view text, std::size_t line) {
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
void decoder::examine(const std::vector<std::int64_t>& shown, const reading_list& seen) {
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
void decoder::follow(const reading_list& seen, std::string_view text, std::size_t line) {
  if (!subject_.is_fixed())
    if (const std::optional<listed_weighing> next = subject_.next(seen)) return write_next(*next);
  const reading_list used{seen.begin(), seen.begin() + subject_.readings_used(seen)};
  const conclusion found = subject_.decode(used);
  if (used.size() < seen.size() && !found.is_impossible())
    refuse_outcome(line, fmt::format("the outcome {} has {}, but that way through the strategy ends after {}",
                                     cited(trimmed(text)), counted(seen.size(), "reading"), used.size()));
  write_verdict(seen, found);
}

void decoder::write_next(const listed_weighing& next) {
  if (!style_.json)
    return out_.print("undecided; next, weigh {}\n",
                      weighing_words(subject_, next) +
                          (asked_.has_one_pan() ? " (" + total_words(subject_.question(), next) + ')' : ""));
  write_json_undecided(out_ << '{', subject_.question());
  write_json_pans(out_ << R"(, "next": {)", next, asked_);
  out_ << "}}\n";
}

/// `seen` is needed only to explain.
void decoder::write_verdict(const reading_list& seen, const conclusion& found) {
  all_possible_ = all_possible_ && !found.is_impossible();
  if (style_.json) {
    write_json_verdict(out_ << '{', found, subject_.question(), names_);
    if (style_.explain) {
      std::string steps;
      for (const std::string& step : explain(subject_, seen, found))
        steps += (steps.empty() ? "" : ", ") + json_string(step);
      out_.print(R"(, "explanation": [{}])", steps);
    }
    out_ << '}';
  } else {
    if (style_.explain)
      for (const std::string& step : explain(subject_, seen, found)) out_ << step << '\n';
    found.write(out_, names_);
  }
  out_ << '\n';
}

}  // namespace counterfeit::generator
