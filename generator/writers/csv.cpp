#include <array>

#include "writers/documents.hpp"
#include "writers/escapes.hpp"

namespace counterfeit::generator {

void write_csv(sink& out, const procedure& subject) {
  static constexpr std::array<std::string_view, 3> cells{",", ",left", ",right"};
  out << "coin";
  for (int weighing = 1; weighing <= subject.weighings(); ++weighing) out.print(",weighing {}", weighing);
  out << '\n';
  for (coin_number coin = subject.column(reference_coin).is_zero() ? 1 : reference_coin;
       coin <= subject.problem().coins; ++coin) {
    out << (subject.names().are_numbers() || coin == reference_coin ? subject.names()[coin]
                                                                    : name_cell(subject.names()[coin]));
    const ternary column = subject.column(coin);
    for (int place = subject.weighings() - 1; place >= 0; --place)
      out << cells.at(static_cast<std::size_t>(column.digit(place)));
    out << '\n';
  }
}

}  // namespace counterfeit::generator
