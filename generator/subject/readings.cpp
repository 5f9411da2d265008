#include "subject/readings.hpp"

#include <counterfeit/model/display.hpp>

#include "base/failure.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {

reading_list as_list(const outcome& seen) {
  reading_list all;
  for (int index = 0; index < seen.size(); ++index) all.push_back(seen.reading(index));
  return all;
}

outcome as_outcome(const reading_list& seen) {
  outcome all;
  for (const std::int64_t reading : seen) all.push_back(static_cast<int>(reading));
  return all;
}

std::string readings_words(const reading_list& seen, scale_kind scale) {
  std::string text;
  for (const std::int64_t reading : seen) {
    if (scale == scale_kind::balance)
      text += reading > 0 ? 'L' : reading < 0 ? 'R' : 'B';
    else
      text.append(text.empty() ? "" : ",")
          .append(reading == stray_reading ? "other" : std::to_string(reading));
  }
  return text;
}

std::string wrong_letter_words(std::string_view text, const parsed_outcome& parsed, scale_kind scale) {
  return fmt::format("the outcome {} has a wrong letter at position {}; {}", cited(text), parsed.position + 1,
                     scale == scale_kind::balance ? "write L, R or B (or 1, 2, 0; or left, right, level)"
                                                  : "write integers, such as 2,0,-1");
}

}  // namespace counterfeit::generator
