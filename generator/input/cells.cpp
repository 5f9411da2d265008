#include "input/cells.hpp"

#include "input/listing.hpp"
#include "input/text.hpp"

namespace counterfeit::generator {
namespace {

/// Strips quotes only if they enclose the whole cell.
std::string_view unquoted(std::string_view cell) {
  if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"') return cell;
  const std::string_view inside = cell.substr(1, cell.size() - 2);
  for (std::size_t at = inside.find('"'); at != std::string_view::npos; at = inside.find('"', at + 2))
    if (!inside.substr(at).starts_with("\"\"")) return cell;
  return trimmed(inside);
}

}  // namespace

row cells_of(std::string_view line, char delimiter) {
  row cells;
  bool quoting = false;
  std::size_t first = 0;
  for (std::size_t at = 0; at <= line.size(); ++at) {
    if (at < line.size() && line[at] == '"') quoting = !quoting;
    if (at < line.size() && (quoting || line[at] != delimiter)) continue;
    if (cells.size() > max_listed_coins + 1)
      refuse("a line lists more coins than the limit of {}", max_listed_coins);
    cells.push_back(unquoted(trimmed(line.substr(first, at - first))));
    first = at + 1;
  }
  return cells;
}

std::string unescaped(std::string_view quoted) {
  std::string text;
  for (std::size_t at = 0; at < quoted.size(); at += quoted.substr(at).starts_with("\"\"") ? 2U : 1U)
    text += quoted[at];
  return text;
}

std::string in_quotes(std::string_view text) {
  std::string quoted{'"'};
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace counterfeit::generator
