#pragma once

#include <string>

#include "subject/procedure.hpp"

namespace counterfeit::generator {

/// One weighing in SVG elements: a digital scale, or a level balance, whose groups "left", "right" and "beam"
/// are there to be tilted.
struct drawing {
  static constexpr int width = 440;
  int height = 0;
  std::string elements;
  std::string description;  ///< the same in words, escaped
};

/// Whether each coin says its number in attributes, for a page's script.
enum class coin_tags : std::uint8_t { without, with };

[[nodiscard]] drawing draw_weighing(const procedure& subject, const listed_weighing& pans, coin_tags tags);

}  // namespace counterfeit::generator
