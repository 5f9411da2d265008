
#include "base/quotes.hpp"
#include "base/unicode.hpp"
#include "subject/words.hpp"
#include "writers/documents.hpp"

namespace counterfeit::generator {

void write_matrix(sink& out, const procedure& subject) {
  const coin_number coins = subject.problem().coins;
  const coin_number first = subject.column(reference_coin).is_zero() ? 1 : reference_coin;
  const auto name_of = [&](coin_number coin) {
    return subject.names().are_numbers() || coin == reference_coin ? subject.names()[coin]
                                                                   : in_quotes(subject.names()[coin]);
  };
  const std::size_t label_width = fmt::format("weighing {}:", subject.weighings()).size();
  out.print("# {}\n# {}\n# 0 is off the scale, 1 the left pan, 2 the right pan\n\n{:<{}}",
            subject.question().words(), subject.size_words(), "coin:", label_width);
  for (coin_number coin = first; coin <= coins; ++coin) out << ' ' << name_of(coin);
  for (int weighing = 0; weighing < subject.weighings(); ++weighing) {
    out.print("\n{:<{}}", fmt::format("weighing {}:", weighing + 1), label_width);
    for (coin_number coin = first; coin <= coins; ++coin)
      out << std::string(width_of(name_of(coin)), ' ')
          << static_cast<char>('0' + static_cast<int>(subject.side_of(weighing, coin)));
  }
  out << '\n';
}

}  // namespace counterfeit::generator
