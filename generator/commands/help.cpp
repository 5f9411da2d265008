#include "commands/help.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace counterfeit::generator {
namespace {

/// Two columns. If the first is too wide, the second starts a line below.
void write_row(sink& out, std::string_view term, std::string_view meaning) {
  constexpr std::size_t width = 28;
  if (term.size() < width)
    out.print("  {:{}}{}\n", term, width, meaning);
  else
    out.print("  {}\n  {:{}}{}\n", term, "", width, meaning);
}

/// How an option is written, and how it goes with the others.
std::string term_for(const option& described, const std::vector<option>& all) {
  std::vector<std::string_view> excluded;  // it goes both ways, whichever of the two says so
  for (const option& other : all)
    if (std::ranges::count(described.excluded, other.name) +
            std::ranges::count(other.excluded, described.name) !=
        0)
      excluded.emplace_back(other.name);

  std::string term = described.name;
  if (!described.value.value_or("").empty()) term += ' ' + *described.value;
  if (described.is_required) term += " REQUIRED";
  if (!described.needed.empty()) term += fmt::format(" Needs: {}", fmt::join(described.needed, " "));
  if (!excluded.empty()) term += fmt::format(" Excludes: {}", fmt::join(excluded, " "));
  return term;
}

std::string_view heading_of(const option& described) {
  if (described.spellings().empty()) return "Positionals";
  return described.group.empty() ? "Options" : std::string_view{described.group};
}

void write_options(sink& out, const std::vector<option>& all) {
  std::vector<std::string_view> headings{"Positionals"};
  for (const option& each : all)
    if (std::ranges::count(headings, heading_of(each)) == 0) headings.push_back(heading_of(each));
  for (const std::string_view heading : headings) {
    if (std::ranges::count(all, heading, heading_of) != 0) out.print("\n{}:\n", heading);
    for (const option& each : all)
      if (heading_of(each) == heading) write_row(out, term_for(each, all), each.help);
  }
}

void write_examples(sink& out, const std::vector<std::string>& examples) {
  out << "\nExamples:\n";
  for (const std::string& example : examples) out.print("  counterfeit {}\n", example);
}

}  // namespace

void write_help(sink& out, const program& known) {
  out.print("{}\nUsage: counterfeit [OPTIONS] [SUBCOMMAND]\n", program::summary);
  write_options(out, known.options);
  out << "\nSubcommands:\n";
  for (const command& each : known.commands) write_row(out, each.name, each.summary);
  write_examples(out, known.examples);
  out.print("\nExit status: {}\n", program::exit_statuses);
}

void write_help(sink& out, const command& chosen) {
  out.print("{}\nUsage: counterfeit {} [OPTIONS]", chosen.summary, chosen.name);
  for (const option& each : chosen.options)
    if (each.spellings().empty()) out << ' ' << (each.is_required ? each.name : '[' + each.name + ']');
  out << '\n';
  write_options(out, chosen.options);
  write_examples(out, chosen.examples);
}

}  // namespace counterfeit::generator
