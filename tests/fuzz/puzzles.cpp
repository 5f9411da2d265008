// Feeds arbitrary bytes to the readers of puzzles. A mistake must have a place in the text, and a puzzle must
// come back the same from the lines and the names that a saved file keeps.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>

#include <counterfeit/puzzle/parse.hpp>

#include "base/failure.hpp"
#include "input/puzzle_file.hpp"

namespace {

using namespace counterfeit;
using namespace counterfeit::generator;

void require(bool holds) {
  if (!holds) std::abort();
}

void require_round_trip(const puzzle& read) {
  puzzle again;
  for (std::size_t line = 0; line != read.lines(); ++line) require(again.add(read.line_at(line)).is_none());
  for (coin_number coin = 1; read.has_names() && coin <= read.coins(); ++coin)
    require(again.add_name(read.name_of(coin)));
  require(!read.has_names() || again.end_names().is_none());
  require(again.cases() == read.cases());
  for (std::size_t index = 0; index != read.cases(); ++index)
    require(read.weights_of(index).size() == read.coins() &&
            std::ranges::equal(again.weights_of(index), read.weights_of(index)) &&
            again.text_of(again.answer_of(index)) == read.text_of(read.answer_of(index)));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes{data, data + size};
  const auto [error, read] = try_parse_puzzle(bytes);
  require(error.is_none()
              ? read.cases() != 0
              : error.line >= 1 && error.line <= size + 1 && error.column >= 1 && error.column <= size + 1);
  try {
    std::vector<passed_text> titles;
    if (read.cases() * read.coins() <= 10'000)
      require_round_trip(parse_puzzle_file(bytes, titles)->puzzle());  // or it is only slow
  } catch (const failure& refusal) {
    require(*refusal.what() != '\0');
  }
  return 0;
}
