#include "subject/conclusion.hpp"

namespace counterfeit::generator {

std::string conclusion::words(const coin_names& names, wording style) const {
  return worded(names, style,
                [this, style](auto& out, const auto& called) { this->write(out, called, style); });
}

}  // namespace counterfeit::generator
