#include "input/notices.hpp"

#include "base/unicode.hpp"
#include "subject/words.hpp"
#include "system/source.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {

void warn_of_passed_over(const std::string& path, const std::vector<passed_text>& all) {
  for (const passed_text& passed : all)
    warn("{}: {}: {}", shown_name(path), passed_words(passed), cited(passed.text));
}

void warn_of_assumed_problem(const std::string& path, const listing& read, const problem_options& options) {
  if (!read.names_problem && !options.has("--fakes"))
    warn("{} names no problem, so this one is assumed: {}", shown_name(path),
         problem_words(options.over(read.stated.with_coins(read.coins))));
}

}  // namespace counterfeit::generator
