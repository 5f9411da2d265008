#include "commands/documents.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "base/quotes.hpp"
#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

std::string roff(std::string_view text) { return with_escapes(text, "-"); }

bool takes_file(const option& described) {
  return described.name == "FILE" || described.value.value_or("").ends_with("FILE");
}

/// The words that an option takes, with spaces between; empty if it takes anything else.
std::string words_taken(const option& described) {
  std::string words = described.value.value_or("");
  if (words.find('|') == std::string::npos) return {};
  if (takes_file(described)) words.erase(words.rfind('|'));
  std::ranges::replace(words, '|', ' ');
  return words;
}

void write_man_examples(sink& out, const std::vector<std::string>& examples) {
  out << ".PP\n.EX\n";
  for (const std::string& example : examples) out.print("counterfeit {}\n", roff(example));
  out << ".EE\n";
}

void write_man_options(sink& out, const std::vector<option>& options) {
  for (const option& described : options)
    out.print(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
              roff(described.spellings().empty() ? described.name
                                                 : fmt::format("{}", fmt::join(described.spellings(), ", "))),
              roff(described.value.value_or("")), roff(described.help));
}

/// The spellings of some options, with spaces between.
std::string spellings_of(const std::vector<option>& options) {
  std::vector<std::string> all;
  for (const option& described : options)
    for (const std::string& spelling : described.spellings()) all.push_back(spelling);
  return fmt::format("{}", fmt::join(all, " "));
}

/// The branches of a `case` on the first word and the word before the cursor, for the values of options.
void write_bash_values(sink& out, std::string_view first_word, const std::vector<option>& options) {
  for (const option& described : options)
    for (const std::string& spelling : described.spellings())
      if (described.value)
        out.print("    {}:{}) words='{}' files={} ;;\n", first_word, spelling, words_taken(described),
                  takes_file(described) ? "yes" : "");
}

std::string zsh_quoted(std::string_view text) { return with_escapes(text, "[]:\"$`"); }

/// A call of _arguments, without its last newline.
void write_zsh_arguments(sink& out, const std::vector<option>& options) {
  out << "_arguments";
  for (const option& described : options) {
    const std::string words = words_taken(described);
    const std::string action = takes_file(described)
                                   ? (words.empty() ? "_files" : fmt::format("{{compadd {}; _files}}", words))
                               : words.empty() ? " "
                                               : fmt::format("({})", words);
    if (described.spellings().empty()) out.print(" \\\n    \":{}:{}\"", described.name, action);
    for (const std::string& spelling : described.spellings())
      out.print(" \\\n    \"{}[{}]{}\"", spelling, zsh_quoted(described.help),
                described.value ? fmt::format(":value:{}", action) : "");
  }
}

}  // namespace

void write_man_page(sink& out, const program& known) {
  out.print(
      ".TH COUNTERFEIT 1 \"\" \"counterfeit {}\"\n.SH NAME\ncounterfeit \\- find counterfeit coins with a "
      "balance\n"
      ".SH SYNOPSIS\n.B counterfeit\n.I command\n.RI [ options ]\n.SH DESCRIPTION\n{}\n",
      version_words(), program::summary);
  write_man_examples(out, known.examples);
  out << ".SH OPTIONS\n";
  write_man_options(out, known.options);
  out << ".SH COMMANDS\n";
  for (const command& each : known.commands) {
    out.print(".SS {}\n{}.\n", each.name, roff(each.summary));
    write_man_options(out, each.options);
    write_man_examples(out, each.examples);
  }
  out.print(".SH EXIT STATUS\n{}\n", program::exit_statuses);
}

void write_bash_completion(sink& out, const program& known) {
  std::string first_words = spellings_of(known.options);
  out << "_counterfeit() {\n  local words= files=\n  case ${COMP_WORDS[1]}:$3 in\n";
  write_bash_values(out, "-*", known.options);
  for (const command& each : known.commands) {
    first_words.append(" ").append(each.name);
    write_bash_values(out, each.name, each.options);
    const bool has_file =
        std::ranges::any_of(each.options, [](const option& one) { return one.name == "FILE"; });
    out.print("    {}:*) words='{}' files={} ;;\n", each.name, spellings_of(each.options),
              has_file ? "yes" : "");
  }
  out.print(R"(  esac
  [[ $COMP_CWORD != 1 ]] || words='{}' files=
  mapfile -t COMPREPLY < <(compgen -W "$words" ${{files:+-f}} -- "$2")
}}
complete -o filenames -F _counterfeit counterfeit
)",
            first_words);
}

void write_zsh_completion(sink& out, const program& known) {
  out << "#compdef counterfeit\n\nif [[ $words[2] == -* ]]; then\n  ";
  write_zsh_arguments(out, known.options);
  out << "\n  return\nelif (( CURRENT == 2 )); then\n  local -a names=(\n";
  for (const command& each : known.commands)
    out.print("    \"{}:{}\"\n", each.name, zsh_quoted(each.summary));
  out << "  )\n  _describe command names\n  return\nfi\nshift words\n(( CURRENT-- ))\ncase $words[1] in\n";
  for (const command& each : known.commands) {
    out.print("  {}) ", each.name);
    write_zsh_arguments(out, each.options);
    out << " ;;\n";
  }
  out << "esac\n";
}

}  // namespace counterfeit::generator
