#include "subject/conclusion.hpp"

namespace counterfeit::generator {

std::string conclusion::words(const coin_names& names, wording style) const {
  return worded(names, style, [&](auto& out, const auto& called) { write(out, called, style); });
}

}  // namespace counterfeit::generator
