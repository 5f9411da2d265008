#include "writers/board.hpp"

#include <algorithm>

#include "subject/words.hpp"

namespace counterfeit::generator {
namespace {

constexpr std::size_t board_width = 80;
constexpr coin_number columns_in_a_block = 21;

}  // namespace

void write_paragraph(sink& out, std::string_view text, std::string_view margin) {
  const std::size_t room = board_width - margin.size();
  while (text.size() > room) {
    const std::size_t gap = text.rfind(' ', room);
    if (gap == std::string_view::npos) break;
    out << '\n' << margin << text.substr(0, gap);
    text.remove_prefix(gap + 1);
  }
  out << '\n' << margin << text << '\n';
}

void write_columns(sink& out, std::string_view noun, int rows, coin_number count,
                   const std::function<headed_column(coin_number)>& column) {
  const bool is_whole = count <= most_columns_shown;
  for (coin_number first = 0; first < (is_whole ? count : 1); first += columns_in_a_block) {
    std::vector<headed_column> block;
    for (coin_number index = first; index != std::min(first + columns_in_a_block, count); ++index)
      block.push_back(column(index));
    out << '\n';
    for (int row = 0; row <= rows; ++row) {
      out.print("  {:<7}", row == 0 ? std::string{noun} : fmt::format("row {}", row));
      for (const auto& [heading, digits] : block)
        out.print(" {:>{}}", row == 0 ? heading : std::to_string(digits.digit(rows - row)),
                  std::max<std::size_t>(heading.size(), 2));
      out << (is_whole ? "\n" : " ...\n");
    }
  }
}

void abridged_list::add(coin_number first, coin_number last) {
  size_ += last - first + 1;
  if (!runs_.empty() && runs_.back().second + 1 == first && runs_.back().second != reference_coin)
    runs_.back().second = last;
  else if (!is_cut())
    runs_.emplace_back(first, last);
}

std::string abridged_list::words() const {
  struct shown_runs {
    const abridged_list& whole;
    void each_run(const std::function<void(coin_number, coin_number)>& visit) const {
      for (std::size_t at = 0; at != std::min(whole.runs_.size(), most_runs); ++at)
        visit(whole.runs_[at].first, whole.runs_[at].second);
    }
  };
  return words::phrase([&](auto& out) {
    words::write_pan(out, shown_runs{*this}, words::coin_numbers{});
    if (is_cut()) out << ", ...";
  });
}

}  // namespace counterfeit::generator
