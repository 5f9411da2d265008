#include "commands/decoder.hpp"

#include <utility>

#include "base/ascii.hpp"
#include "base/failure.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "system/warning.hpp"
#include "writers/explanation.hpp"
#include "writers/json.hpp"

namespace counterfeit::generator {

void decoder::answer(std::string_view text, std::size_t line) {
  if (plan_ != nullptr && !style_.explain && answer_by_matrix(text, line)) return;
  if (line != 0 && trimmed(text).empty() && weighings_ != 0) return;
  const std::vector<std::int64_t> shown = outcome_in(text, line);
  const reading_list seen = subject_.readings_of(shown);
  const bool were_all_possible = all_possible_;
  // The readings may end before their way through a tree does, but not after it.
  if (const std::optional<listed_weighing> next = subject_.next(seen)) {
    write_next(*next);
  } else {
    const conclusion found = subject_.decode(seen);
    if (seen.size() < shown.size() && !found.is_impossible())
      refuse_outcome(line,
                     fmt::format("the outcome {} has {}, but that way through the strategy ends after {}",
                                 cited(trimmed(text)), counted(shown.size(), "reading"), seen.size()));
    write_verdict(seen, found);
  }
  if (were_all_possible) examine(shown, seen);
}

/// The quick way, for millions of outcomes. It leaves any that has a mistake to the other.
bool decoder::answer_by_matrix(std::string_view text, std::size_t line) {
  const parsed_outcome parsed = parse_outcome(text.data(), text.size(), weighings_, asked_.scale);
  if (parsed.error != text_error::none) return false;
  // An index pays for itself only over many outcomes.
  if (line != 0 && !index_ && plan_->held() == runtime_plan::kind::matrix) index_.emplace(*plan_);
  const imbalance& readings = parsed.value.readings();
  write_verdict({}, conclusion::of(index_ ? index_->verdict_of(readings) : plan_->verdict_of(readings)));
  return true;
}

void decoder::refuse_outcome(std::size_t line, const std::string& message) {
  if (line == 0) refuse("{}", message);
  out_.flush();
  refuse_line(line, "{}", message);
}

std::vector<std::int64_t> decoder::outcome_in(std::string_view text, std::size_t line) {
  try {
    std::vector<std::int64_t> shown = gauge_of(asked_).outcome_in(text, asked_);
    if (subject_.is_fixed() ? std::ssize(shown) != weighings_ : shown.size() > max_weighings)
      refuse("the outcome {} has {}, but the {} has {}{}", cited(trimmed(text)),
             counted(shown.size(), "reading"), subject_.is_fixed() ? "plan" : "strategy",
             counted(weighings_, "weighing"), phrases_for(subject_.question()).parting);
    return shown;
  } catch (const failure& error) {
    refuse_outcome(line, error.what());
  }
}

/// Finds the first display that fits no case, and warns once of one that is far off.
void decoder::examine(const std::vector<std::int64_t>& shown, const reading_list& seen) {
  for (reading_list before; first_misfit_.empty() && before.size() != seen.size();
       before.push_back(seen[before.size()])) {
    const judgement said = gauge_of(asked_).judge(
        subject_.question(), {before.size() + 1, subject_.display_after(before), shown[before.size()]},
        all_possible_ ? reading_list{} : subject_.branches_after(before));
    first_misfit_ = said.misfit;
    if (!said.doubt.empty() && !std::exchange(has_doubted_, true)) warn("{}", said.doubt);
  }
}

void decoder::write_next(const listed_weighing& next) {
  if (!style_.json) return out_.print("undecided; next, weigh {}\n", step_words(subject_, next));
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
