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

}  // namespace

void write_man_page(sink& out, const program& known) {
  out.print(
      ".TH COUNTERFEIT 1 \"\" \"counterfeit {}\"\n.SH NAME\ncounterfeit \\- find counterfeit coins with a "
      "balance\n"
      ".SH SYNOPSIS\n.B counterfeit\n.I command\n.RI [ options ]\n.SH DESCRIPTION\n{}\n",
      version_words(), program::summary);
  write_man_examples(out, known.examples);
  out << ".SH COMMANDS\n";
  for (const command& each : known.commands) {
    out.print(".SS {}\n{}.\n", each.name, roff(each.summary));
    for (const option& described : each.options)
      out.print(
          ".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
          roff(described.spellings().empty() ? described.name
                                             : fmt::format("{}", fmt::join(described.spellings(), ", "))),
          roff(described.value.value_or("")), roff(described.help));
    write_man_examples(out, each.examples);
  }
  out.print(".SH EXIT STATUS\n{}\n", program::exit_statuses);
}

void write_bash_completion(sink& out, const program& known) {
  std::string names = "--help --version";
  out << "_counterfeit() {\n  local words= files=\n  case ${COMP_WORDS[1]}:$3 in\n";
  for (const command& each : known.commands) {
    names.append(" ").append(each.name);
    std::string options = "--help";
    for (const option& described : each.options)
      for (const std::string& spelling : described.spellings()) {
        options.append(" ").append(spelling);
        if (described.value)
          out.print("    {}:{}) words='{}' files={} ;;\n", each.name, spelling, words_taken(described),
                    takes_file(described) ? "yes" : "");
      }
    const bool has_file =
        std::ranges::any_of(each.options, [](const option& one) { return one.name == "FILE"; });
    out.print("    {}:*) words='{}' files={} ;;\n", each.name, options, has_file ? "yes" : "");
  }
  out.print(R"(  esac
  [[ $COMP_CWORD != 1 ]] || words='{}' files=
  mapfile -t COMPREPLY < <(compgen -W "$words" ${{files:+-f}} -- "$2")
}}
complete -o filenames -F _counterfeit counterfeit
)",
            names);
}

void write_zsh_completion(sink& out, const program& known) {
  const auto quoted = [](std::string_view text) { return with_escapes(text, "[]:\"$`"); };
  out << "#compdef counterfeit\n\nif (( CURRENT == 2 )); then\n  local -a names=(\n";
  for (const command& each : known.commands) out.print("    \"{}:{}\"\n", each.name, quoted(each.summary));
  out << "  )\n  _describe command names\n  return\nfi\nshift words\n(( CURRENT-- ))\ncase $words[1] in\n";
  for (const command& each : known.commands) {
    out.print("  {}) _arguments \\\n", each.name);
    for (const option& described : each.options) {
      const std::string words = words_taken(described);
      const std::string action =
          takes_file(described) ? (words.empty() ? "_files" : fmt::format("{{compadd {}; _files}}", words))
          : words.empty()       ? " "
                                : fmt::format("({})", words);
      if (described.spellings().empty()) out.print("    \":{}:{}\" \\\n", described.name, action);
      for (const std::string& spelling : described.spellings())
        out.print("    \"{}[{}]{}\" \\\n", spelling, quoted(described.help),
                  described.value ? fmt::format(":value:{}", action) : "");
    }
    out << "    \"--help[Show the options]\" ;;\n";
  }
  out << "esac\n";
}

}  // namespace counterfeit::generator
