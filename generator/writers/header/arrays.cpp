#include "writers/header/arrays.hpp"

#include <fmt/format.h>

#include "base/ascii.hpp"

namespace counterfeit::generator {

void array_rows::count(std::uint64_t number) {
  sum_.add(static_cast<std::uint32_t>(number));
  if (bits_ == 64) sum_.add(static_cast<std::uint32_t>(number >> 32U));
}

void array_rows::make_room() {
  constexpr std::size_t full = 88;
  if (row_.size() >= full) end_row();
}

void array_rows::add(std::uint64_t number) {
  make_room();
  add_aligned(number, number);
}

void array_rows::add_aligned(std::uint64_t number, std::uint64_t largest) {
  count(number);
  const fmt::format_int digits{number};
  row_.append(1 + fmt::format_int{largest}.size() - digits.size(), ' ').append(digits.data(), digits.size());
  row_ +=
      largest > 0xffff ? "u," : ",";  // a number that already has its array's type compiles a third faster
}

void array_rows::add_group(std::span<const std::int64_t> numbers) {
  constexpr std::size_t per_row = 30;
  make_room();
  for (std::size_t at = 0; at != numbers.size(); ++at) {
    count(static_cast<std::uint64_t>(numbers[at]));
    if (at != 0 && at % per_row == 0) end_row();
    row_ += at == 0 ? " {" : row_.empty() ? "  " : " ";
    row_ += fmt::format_int{numbers[at]}.c_str();
    row_ += at + 1 == numbers.size() ? "}," : ",";
  }
}

void array_rows::add_text(std::string_view text, std::size_t size) {
  constexpr std::size_t per_row = 200;
  row_ += " \"";
  for (std::size_t at = 0; at != text.size(); ++at) {
    if (at != 0 && at % per_row == 0) {  // the compiler joins the literals
      row_ += '"';
      end_row();
      row_ += " \"";
    }
    const char letter = text[at];
    if (is_letter(letter) || is_digit(letter) ||
        std::string_view{" _-.,#+"}.find(letter) != std::string_view::npos)
      row_ += letter;
    else
      row_ += fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
  }
  row_ += "\",";
  for (std::size_t at = 0; at != size; ++at)
    count(at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
}

void array_rows::end_row(std::string_view comment) {
  if (!row_.empty() || !comment.empty()) take_(row_.empty() ? row_ : row_.insert(0, "   "), comment);
  row_.clear();
}

void macro_writer::add_row(std::string_view row, std::string_view comment) {
  constexpr std::size_t most_characters = 3600;  // which leaves room for the name
  if (!rows_.empty() && rows_.size() + row.size() + comment.size() > most_characters) {
    if (pieces_ == 0)
      out_ << "// This macro is put together from pieces, since C99 limits the length of each.\n";
    define(piece_name(++pieces_));
  }
  rows_.append(" \\\n").append(row);
  if (!comment.empty()) rows_.append("  /* ").append(comment).append(" */");
}

void macro_writer::finish() {
  if (pieces_ == 0) return define(name_);
  define(piece_name(++pieces_));

  constexpr std::size_t per_row = 4;
  macro_writer whole{out_, name_};
  whole.stem_ = stem_ + "_GROUP";
  for (std::size_t first = 1; first <= pieces_; first += per_row) {
    std::string row = "   ";
    for (std::size_t number = first; number != first + per_row && number <= pieces_; ++number)
      row += ' ' + piece_name(number);
    whole.add_row(row);
  }
  whole.finish();
}

void macro_writer::define(std::string_view name) {
  out_ << "#define " << name << rows_ << '\n';
  rows_.clear();
}

std::string macro_writer::piece_name(std::size_t number) const { return fmt::format("{}_{}", stem_, number); }

}  // namespace counterfeit::generator
