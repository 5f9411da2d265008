#include "commands/code_options.hpp"

#include <counterfeit/codes.hpp>

#include "base/failure.hpp"
#include "input/check_matrix.hpp"
#include "subject/words.hpp"
#include "system/source.hpp"

namespace counterfeit::generator {
namespace {

void refuse_if_given(bool given, std::string_view option, const std::string& code) {
  if (given) refuse("{} is not supported with --code {}", option, code);
}

int required(const std::optional<int>& value, std::string_view option, const std::string& code) {
  if (!value) refuse("--code {} needs {}", code, option);
  return *value;
}

/// The code that is asked for, taken to correct `errors` errors.
linear_code<> code_of(const code_options& wanted, const std::string& code, int errors) {
  const field over = wanted.field == 2 ? field::binary : field::ternary;
  refuse_if_given(wanted.checks && code != "hamming", "--checks", code);
  refuse_if_given(wanted.degree && code != "bch", "--degree", code);
  refuse_if_given(over == field::binary && (code == "golay" || code == "bch"), "--field 2", code);

  const auto correcting = [&](const linear_code<>& made) {
    return linear_code<>{made.over(), made.checks(), made.columns(), errors};
  };
  if (code == "hamming") return correcting(hamming_code(over, required(wanted.checks, "--checks", code)));
  if (code == "golay") return correcting(golay_code());
  if (code == "bch") return bch_code(required(wanted.degree, "--degree", code), errors);
  try {
    return in_file(code, [&] { return parse_check_matrix(read_bytes(code), over, errors); });
  } catch (const failure& error) {
    refuse("{}\n--code takes hamming, golay, bch, or a file with a check matrix", error.what());
  }
}

std::string error_words(const verdict& error) {
  std::string words;
  for (const auto [position, way] : error)
    words += fmt::format("{}+{} at position {}", words.empty() ? "" : " and ",
                         way == direction::heavy ? 1 : 2, position);
  return words.empty() ? "no error" : words;
}

}  // namespace

void add_code_options(command& to, code_options& into) {
  const auto add = [&](option made) { to.add(std::move(made).under("Codes")); };
  add(text_option("--code", "hamming|golay|bch|FILE", into.name,
                  "The table of a linear code instead of a plan"));
  add(number_option("--field", 2, 3, into.field, "GF(2) or GF(3) (default: 3)").needs("--code"));
  add(number_option("--checks", 2, 20, into.checks, "The rows of a Hamming code").needs("--code"));
  add(number_option("--degree", 2, 8, into.degree, "A BCH code has length 3^N - 1").needs("--code"));
}

linear_code<> code_for(const code_options& wanted, const subject_options& others) {
  const std::string name = wanted.name.value_or("");
  const std::string unsupported = others.problem.without("--correct-errors").flags();
  refuse_if_given(!unsupported.empty(), unsupported, name);
  refuse_if_given(others.adaptive, "--adaptive", name);
  refuse_if_given(others.puzzle_file.has_value(), "--puzzle", name);
  refuse_if_given(others.best, "--best", name);
  refuse_if_given(others.file.has_value(), "--plan", name);
  const int errors =
      others.problem.over({.correct_errors = name == "golay" || name == "bch" ? 2 : 1}).correct_errors;
  if (errors < 1 || errors > max_fakes)
    refuse("with --code, --correct-errors must be from 1 to {}", max_fakes);

  linear_code<> code = code_of(wanted, name, errors);
  if (const auto [first, second] = code.first_confusion(); !first.is_impossible())
    answer_no("the code cannot correct {}: {} has the same syndrome as {}", counted(errors, "error"),
              error_words(second), error_words(first));
  return code;
}

}  // namespace counterfeit::generator
