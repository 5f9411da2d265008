#include "writers/drawing.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <vector>

#include "base/unicode.hpp"
#include "subject/step_words.hpp"
#include "subject/words.hpp"
#include "writers/escapes.hpp"

namespace counterfeit::generator {
namespace {

constexpr coin_number most_single_coins = 24;  // in a pan; beyond that, runs are drawn as one piece
constexpr int pan_width = 200;                 // on a balance
constexpr int platform_width = 400;
constexpr int coin_size = 30;
constexpr int gap = 2;
constexpr int margin = 14;  // above the coins, for a pan to rise into

struct piece {
  std::string label;
  int width;
  bool is_squeezed;  // into that
  coin_number first;
  coin_number last;
};

using pile = std::vector<std::vector<piece>>;  // rows, from the top

/// Small enough for a pan of coins, or large enough to read the counts from bags at a glance.
struct lettering {
  int size;

  [[nodiscard]] int width_of(std::string_view label) const {
    return size * 9 / 14 * static_cast<int>(generator::width_of(label));
  }

  [[nodiscard]] std::string opening() const {
    return fmt::format(R"(<g font-family="sans-serif" font-size="{}" text-anchor="middle" fill="#1c1917">)",
                       size);
  }
};

constexpr lettering for_coins{14};
constexpr lettering for_bags{19};

int width_of_row(const std::vector<piece>& row) {
  int width = -gap;
  for (const piece& each : row) width += each.width + gap;
  return width;
}

/// The coins of the left or the only pan.
pile pile_up(const listed_weighing& pan, const coin_names& names, int room, bool has_bags = false) {
  pile rows;
  for (std::size_t run = 0; run != pan.left.size(); ++run) {
    const auto add = [&](coin_number first, coin_number last) {
      std::string label = item_words(names, first, last);
      if (has_bags)
        label =
            fmt::format("{} from {} {}", pan.count_in(run), first == last ? "bag" : "each of bags", label);
      const int wanted = (has_bags ? for_bags : for_coins).width_of(label) + 10;
      const int width = std::clamp(wanted, coin_size, room - 2 * gap);
      if (rows.empty() || width_of_row(rows.back()) + gap + width > room) rows.emplace_back();
      rows.back().push_back({std::move(label), width, wanted > width, first, last});
    };
    const run_pan coins{&pan.left[run], &pan.left[run] + 1};
    if (count_of(pan.left) > most_single_coins)
      words::each_item(coins, names, add);
    else
      for (const coin_number coin : coins) add(coin, coin);
  }
  return rows;
}

std::string draw_piece(const piece& each, int x, int y, std::string_view fill, coin_tags tags) {
  return fmt::format(
      R"(<rect{} x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}" stroke="#4a4036"/><text x="{}" y="{}"{}>{}</text>)"
      "\n",
      tags == coin_tags::with ? fmt::format(R"( data-first="{}" data-last="{}")", each.first, each.last) : "",
      x, y, each.width, coin_size, coin_size / 2, each.first == reference_coin ? "#fff" : fill,
      x + each.width / 2, y + 20,
      each.is_squeezed ? fmt::format(R"( textLength="{}" lengthAdjust="spacingAndGlyphs")", each.width - 10)
                       : "",
      xml_escaped(each.label));
}

/// Coins in rows, the lowest of which lies on a plate at height `plate`.
std::string draw_pile(const pile& rows, int centre, int plate, std::string_view fill, coin_tags tags) {
  std::string pieces;
  int y = plate - 1 - static_cast<int>(rows.size()) * (coin_size + gap);
  for (const std::vector<piece>& row : rows) {
    int x = centre - width_of_row(row) / 2;
    for (const piece& each : row) {
      pieces += draw_piece(each, x, y, fill, tags);
      x += each.width + gap;
    }
    y += coin_size + gap;
  }
  return pieces;
}

/// A plate at height `plate` on a short post, with the coins on it.
std::string draw_pan(const pile& rows, side where, int plate, coin_tags tags) {
  const int centre = where == side::left ? 110 : drawing::width - 110;
  return fmt::format(
      R"(<g class="{}"><path d="M{} {}h{}M{} {}v22" stroke="#4a4036" stroke-width="4" stroke-linecap="round"/>)"
      "\n{}</g>\n",
      where == side::left ? "left" : "right", centre - pan_width / 2, plate, pan_width, centre, plate,
      draw_pile(rows, centre, plate, where == side::left ? "#bfe3f2" : "#f7dc92", tags));
}

/// A platform on a housing, whose display says what the pan holds in all.
drawing draw_digital(const procedure& subject, const listed_weighing& pan, coin_tags tags) {
  constexpr int centre = drawing::width / 2;
  const bool has_bags = subject.problem().bag_size > 1;
  pile rows = pile_up(pan, subject.names(), platform_width, has_bags);
  if (!has_bags) std::ranges::reverse(rows);  // so that the full rows are at the bottom; counts are read down
  const int plate = margin + static_cast<int>(rows.size()) * (coin_size + gap);
  const std::string total = total_words(subject.question(), pan);
  const std::string scale = fmt::format(
      R"(<path d="M20 {0}h400M220 {0}v10" stroke="#4a4036" stroke-width="5" stroke-linecap="round"/>)"
      R"(<rect x="50" y="{1}" width="340" height="44" rx="8" fill="#4a4036"/><rect x="62" y="{2}" width="316" height="28" rx="3" fill="#d9efd0"/>)"
      R"(<text x="220" y="{3}" font-size="16">{4}</text>)",
      plate + 1, plate + 10, plate + 18, plate + 37, total);
  return {plate + 60,
          fmt::format("{}\n{}{}</g>\n", (has_bags ? for_bags : for_coins).opening(),
                      draw_pile(rows, centre, plate, "#bfe3f2", tags), scale),
          xml_escaped(fmt::format("On the pan: {} ({}).", weighing_words(subject, pan), total))};
}

drawing draw_balance(const procedure& subject, const listed_weighing& pans, coin_tags tags) {
  const coin_names& names = subject.names();
  const pile left = pile_up(pans, names, pan_width);
  const pile right = pile_up({.left = pans.right}, names, pan_width);
  const int plate = margin + static_cast<int>(std::max(left.size(), right.size())) * (coin_size + gap);
  const int beam = plate + 22;
  const std::string stand = fmt::format(
      R"(<path class="beam" d="M110 {0}h220" stroke="#4a4036" stroke-width="5" stroke-linecap="round"/><path d="M220 {0}l18 30h-36z" fill="#4a4036"/>)",
      beam);
  return {beam + 36,
          fmt::format("{}\n{}{}{}</g>\n", for_coins.opening(), draw_pan(left, side::left, plate, tags),
                      draw_pan(right, side::right, plate, tags), stand),
          xml_escaped(fmt::format("Left pan: {}. Right pan: {}.", pan_words(as_range(pans.left), names),
                                  pan_words(as_range(pans.right), names)))};
}

}  // namespace

drawing draw_weighing(const procedure& subject, const listed_weighing& pans, coin_tags tags) {
  constexpr decltype(&draw_balance) by_pans[] = {draw_digital, draw_balance};
  return by_pans[subject.problem().pans() - 1](subject, pans, tags);
}

}  // namespace counterfeit::generator
