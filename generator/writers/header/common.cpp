#include "writers/header/common.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/lines.hpp"

namespace counterfeit::generator {
namespace {

void set_table(header_skeleton& header, table_source& table) {
  std::sort(table.listed.begin(), table.listed.end(), [](const table_entry& a, const table_entry& b) {
    return a.syndrome != b.syndrome ? a.syndrome < b.syndrome : a.entry < b.entry;
  });
  if (table.dense && !table.entry_of)  // it is asked for each syndrome in turn
    table.entry_of = [&table, next = std::size_t{0}](std::uint64_t syndrome) mutable {
      return next < table.listed.size() && table.listed[next].syndrome == syndrome
                 ? table.listed[next++].entry
                 : model::numbering::impossible_entry;
    };

  const auto syndrome_at = [&table](std::uint64_t at) {
    return table.dense ? at : table.listed[static_cast<std::size_t>(at)].syndrome;
  };
  const auto entry_at = [&table](std::uint64_t at) {
    return table.dense ? table.entry_of(at) : table.listed[static_cast<std::size_t>(at)].entry;
  };
  // Each row has a comment on its first syndrome.
  const auto rows_of = [&table, syndrome_at](auto number_at, std::uint64_t largest) {
    return [&table, syndrome_at, number_at, largest](array_rows& rows) {
      const std::uint64_t per_row = table.syndromes % 3 == 0 ? 9 : 8;
      for (std::uint64_t first = 0; first < table.size(); first += per_row) {
        for (std::uint64_t at = first; at < std::min(first + per_row, table.size()); ++at)
          rows.add_aligned(number_at(at), largest);
        rows.end_row(table.label(syndrome_at(first)));
      }
    };
  };
  header.set_array({.name = "table", .element = "entry", .rows = table.size(), .macro = "ENTRIES"},
                   rows_of(entry_at, table.largest));
  if (!table.dense)
    header.set_array({.name = "keys", .element = "key", .rows = table.size(), .macro = "KEYS"},
                     rows_of(syndrome_at, table.syndromes - 1));
}

}  // namespace

void set_coin_names(header_skeleton& header, const coin_names& names, coin_number coins) {
  header.flag("names", !names.are_default());
  if (names.are_default()) return;
  std::size_t size = 0;
  for (coin_number coin = 0; coin <= coins; ++coin) size = std::max(size, names[coin].size() + 1);
  header.set_array({"coin_names", "letter", coins + 1, size, "NAMES"},
                   [&names, coins, size](array_rows& rows) {
                     for (coin_number coin = 0; coin <= coins; ++coin) {
                       rows.add_text(names[coin], size);
                       rows.end_row();
                     }
                   });
}

void set_verdicts(header_skeleton& header, const problem& asked, int weighings) {
  header.set_type("mask", detail::power_of_2(std::min(weighings, most_marked_in_header)) - 1);
  header.set("result", "verdict")
      .set("counted_things", "fakes")
      .set("most_found", "FAKES")
      .set("three_readings", asked.gauge() == gauge_kind::tilt ? "a tilt" : "left minus right")
      .set("coins", asked.coins)
      .set("weighings", weighings)
      .set("errors", asked.correct_errors)
      .flag("light", asked.direction == direction::light)
      .flag("reference", asked.reference)
      .flag("unequal", asked.has_unequal_fakes())
      .flag("errors", asked.correct_errors > 0)
      .flag("one_error", asked.correct_errors == 1)
      .flag("tilts", asked.gauge() == gauge_kind::tilt)
      .flag("display", asked.has_display())
      .flag("difference", asked.gauge() == gauge_kind::number);
}

void set_entries(header_skeleton& header, const problem& asked, const model::numbering& numbers) {
  const bool has_unknown = numbers.radix() > 2 * asked.coins + 1;
  header.set("radix", numbers.radix())
      .set("fakes", asked.fakes)
      .set("fake", asked.fakes == 1 ? "0" : "at")
      .set("in_loop", asked.fakes == 1 ? "" : "  ")
      .flag("one_fake", asked.fakes == 1)
      .flag("known", asked.knows_direction())
      .flag("unknown", has_unknown)
      .flag("has_digits", asked.fakes > 1 || has_unknown);
}

void write_comment(sink& out, std::string_view text) {
  constexpr std::size_t width = 104;  // past its indentation, at which a line looks for a space
  line_reader lines{text};
  for (text_line line; lines.next(line);) {
    const std::string_view indentation = line.text.substr(0, line.text.find_first_not_of(' '));
    std::string_view rest = line.text.substr(indentation.size());
    out << (line.text.empty() ? "//" : "//   ") << indentation;
    for (std::size_t end = 0; (end = rest.find(' ', width)) != std::string_view::npos;
         rest = trimmed(rest.substr(end)))
      out << trimmed(rest.substr(0, end)) << "\n//       " << indentation;
    out << rest << '\n';
  }
}

void set_reading(header_skeleton& header, std::string_view type, std::string_view no_reading) {
  header.set("reading_type", type)
      .set("exact_type", type)
      .set("no_reading", no_reading)
      .set("inexact", no_reading);
}

void set_stride(header_skeleton& header, std::uint64_t stride) {
  header.flag("strides", stride > 1)
      .set("stride", stride)
      .set("next_index", stride > 1 ? fmt::format("index += {}", stride) : "++index");
}

void set_common(header_skeleton& header, table_source& table, std::uint64_t fingerprint) {
  header.set_banner(fingerprint);
  header.set_type("entry", table.largest);
  header.set_type("key", table.syndromes - 1);
  header.set_type("syndrome", std::max<std::uint64_t>(table.syndromes, UINT32_MAX));
  header.set_type("index", table.size() + 1);
  set_table(header, table);
  set_entries(header, table.numbered, model::numbering{table.numbered});
  // Wide enough for a syndrome out of range, but on 8-bit targets no wider than it has to be.
  const char* const parameter = table.syndromes > 0xffff'ffff ? "unsigned long long" : "unsigned long";
  header.set("syndrome_parameter", parameter)
      .set("exact_type", parameter)
      .set("inexact", fmt::format("{}u", table.syndromes))
      .set("syndromes", table.syndromes)
      .set("size", table.size())
      .set("entries", table.entries)
      .set("key_at_index", table.dense ? "index" : "keys[index]")
      .flag("dense", table.dense);
}

}  // namespace counterfeit::generator
