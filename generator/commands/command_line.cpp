#include "commands/command_line.hpp"

#include <CLI/CLI.hpp>
#include <map>

#include "base/ascii.hpp"
#include "base/unicode.hpp"
#include "commands/documents.hpp"
#include "commands/help.hpp"
#include "commands/suggestions.hpp"
#include "subject/words.hpp"
#include "system/destination.hpp"

namespace counterfeit::generator {
namespace {

void declare(CLI::App& parser, const option& described) {
  CLI::Option* const added =
      described.value
          ? parser.add_option_function<std::string>(described.name, described.take, described.help)
                ->type_name(*described.value)
          : parser.add_flag_callback(
                described.name, [&described] { described.take(""); }, described.help);
  added->required(described.is_required)->trigger_on_parse(described.is_urgent);
  for (const std::string& other : described.needed) added->needs(other);
  for (const std::string& other : described.excluded) added->excludes(other);
}

/// The parser would give "--output=", or "--output" before another option, the next argument as its value.
void require_values(const program& known, const std::vector<std::string>& arguments) {
  std::map<std::string, bool> takes_value;  // by spelling
  for (const command& each : known.commands)
    for (const option& described : each.options)
      for (const std::string& spelling : described.spellings())
        takes_value[spelling] = described.value.has_value();
  const auto option_in = [&](const std::string& argument) {
    return takes_value.find(argument.substr(0, argument.find('=')));
  };
  for (auto at = arguments.begin(); at != arguments.end() && *at != "--"; ++at) {
    const auto given = option_in(*at);
    if (given == takes_value.end() || !given->second) continue;
    const std::string& name = given->first;
    if (*at == name + "=") refuse("{} needs a value, and there is nothing after its '='", name);
    if (*at == name && at + 1 != arguments.end() && option_in(at[1]) != takes_value.end())
      refuse("{} needs a value, and {} is another option", name, cited(at[1]));
  }
}

/// `chosen` is the command that the arguments name, if any.
void write_document(sink& out, document wanted, const program& known, const command* chosen) {
  switch (wanted) {
    case document::man_page: return write_man_page(out, known);
    case document::bash_completion: return write_bash_completion(out, known);
    case document::zsh_completion: return write_zsh_completion(out, known);
    case document::help: return chosen == nullptr ? write_help(out, known) : write_help(out, *chosen);
    case document::version: return out.print("counterfeit {}\n", version_words());
  }
}

}  // namespace

exit_status run_command_line(const std::vector<std::string>& arguments) {
  std::optional<document> wanted;
  const program known{wanted};
  CLI::App parser{"", "counterfeit"};
  parser.set_help_flag();  // takes its own away
  parser.allow_windows_style_options(false);
  parser.require_subcommand(0, 1);
  for (const option& described : known.options) declare(parser, described);
  for (const command& each : known.commands) {
    CLI::App& own = *parser.add_subcommand(each.name);
    for (const option& described : each.options) declare(own, described);
  }

  require_values(known, arguments);
  try {
    parser.parse(std::vector<std::string>{
        arguments.rbegin(), arguments.rend() - (arguments.empty() ? 0 : 1)});  // it takes them last first
  } catch (const CLI::ParseError& error) {
    const bool has_extras = dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr;
    if (wanted != document::help && wanted != document::version)
      refuse("{}\n{}Run with --help for the commands and their options.", error.what(),
             has_extras ? suggestion_for(known, arguments) : "");
  }
  const command* chosen = nullptr;
  for (const command& each : known.commands)
    if (parser.got_subcommand(each.name)) chosen = &each;
  if (wanted) {
    write_to("-", [&](sink& out) { write_document(out, *wanted, known, chosen); });
    return exit_status::done;
  }
  if (chosen == nullptr)
    refuse("give a command\n\n{}", trimmed(text_of([&](sink& out) { write_help(out, known); })));
  return chosen->run();
}

}  // namespace counterfeit::generator
