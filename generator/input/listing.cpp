#include "input/listing.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "input/json_plan.hpp"
#include "input/lines.hpp"
#include "input/spelling.hpp"
#include "input/table.hpp"
#include "input/text.hpp"

namespace counterfeit::generator {
namespace {

/// Blanks the lines that are comments in any format, and the fences around text copied from Markdown.
void blank_comments(std::string& text) {
  line_reader lines{text};
  for (text_line line; lines.next(line);)
    if (line.text.starts_with("# ") || line.text.starts_with("//") || line.text.starts_with("```"))
      std::fill_n(text.begin() + (line.text.data() - text.data()), line.text.size(), ' ');
}

/// Puts coin2 before coin10.
auto natural_key(const std::string& name) {
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  return std::tuple{lowered(name.substr(0, stem)), name.size() - stem, name.substr(stem)};
}

listing parse_any(std::string text) {
  blank_comments(text);
  if (is_json(text)) return parse_json_plan(text);
  if (std::optional<listing> tabulated = parse_table(text)) return std::move(*tabulated);
  return spell_out(split_into_pans(text));
}

}  // namespace

coin_number count_of(const std::vector<coin_run>& pan) {
  return std::accumulate(pan.begin(), pan.end(), coin_number{0},
                         [](coin_number sum, coin_run run) { return sum + run.last - run.first + 1; });
}

void adopt_names(listing& read, std::vector<std::string> names) {
  std::vector<std::pair<decltype(natural_key({})), std::size_t>> order;
  order.reserve(names.size());
  for (const std::string& name : names) order.emplace_back(natural_key(name), order.size());
  std::sort(order.begin(), order.end());

  std::vector<std::string> sorted;
  std::vector<std::uint32_t> renumbered(names.size() + 1, reference_coin);
  for (const auto& [key, index] : order) {
    sorted.push_back(std::move(names[index]));
    renumbered[index + 1] = static_cast<std::uint32_t>(sorted.size());
  }
  for (listed_weighing& weighing : read.weighings)
    for (std::vector<coin_run>* pan : {&weighing.left, &weighing.right})
      for (coin_run& run : *pan) run.first = run.last = renumbered[run.first];
  read.coins = sorted.size();
  read.names = coin_names{std::move(sorted)};
}

listing parse_listing(std::string bytes) {
  listing read = parse_any(as_text(std::move(bytes)));
  if (read.coins == 0) refuse("there is no weighing in it; write one a line, such as '1 2 3 vs 4 5 6'");
  if (read.coins > max_listed_coins) refuse("it has more coins than the limit of {}", max_listed_coins);
  if (read.weighings.size() > max_weighings)
    refuse("it has more weighings than the limit of {}", max_weighings);
  for (const listed_weighing& weighing : read.weighings)
    if (count_of(weighing.left) + count_of(weighing.right) > max_listed_coins + 1)
      refuse("a weighing lists more coins than the limit of {}", max_listed_coins);
  return read;
}

listing read_listing(const std::string& path) {
  return in_file(path, [&] { return parse_listing(read_bytes(path)); });
}

}  // namespace counterfeit::generator
