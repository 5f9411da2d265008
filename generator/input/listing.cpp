#include "input/listing.hpp"

#include <numeric>

#include "input/json_plan.hpp"
#include "input/lines.hpp"
#include "input/spelling.hpp"
#include "input/table.hpp"
#include "input/text.hpp"

namespace counterfeit::generator {
namespace {

listing parse_any(std::string_view text) {
  if (is_json(text)) return parse_json_plan(text);
  if (std::optional<listing> tabulated = parse_table(text)) return std::move(*tabulated);
  return spell_out(split_into_pans(text));
}

}  // namespace

coin_number count_of(const std::vector<coin_run>& pan) {
  return std::accumulate(pan.begin(), pan.end(), coin_number{0},
                         [](coin_number sum, coin_run run) { return sum + run.last - run.first + 1; });
}

listing parse_listing(std::string bytes) {
  listing read = parse_any(as_text(std::move(bytes)));
  if (read.coins == 0) refuse("there is no weighing in it; write one a line, such as '1 2 3 vs 4 5 6'");
  if (read.coins > max_listed_coins) refuse("it has more coins than the limit of {}", max_listed_coins);
  if (read.weighings.size() > max_weighings) refuse("it has more weighings than the limit of {}", max_weighings);
  for (const listed_weighing& weighing : read.weighings)
    if (count_of(weighing.left) + count_of(weighing.right) > max_listed_coins + 1)
      refuse("a weighing lists more coins than the limit of {}", max_listed_coins);
  return read;
}

listing read_listing(const std::string& path) {
  return in_file(path, [&] { return parse_listing(read_bytes(path)); });
}

}  // namespace counterfeit::generator
