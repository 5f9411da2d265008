#pragma once

#include <cstdint>
#include <functional>

#include "subject/listing.hpp"
#include "subject/readings.hpp"

namespace counterfeit::generator {

/// A step or an end of a decision tree, on any scale. It is good only during the visit.
struct tree_node {
  enum class kind : std::uint8_t {
    step,
    end,
    open  ///< an end that has no conclusion, in a faulty tree
  };

  const reading_list& after;
  kind is;
  const listed_weighing& pans;  ///< of a step

  [[nodiscard]] bool is_step() const { return is == kind::step; }
};

/// Gets each node but the impossible ends: a step before its branches, and those from the highest reading
/// down.
using node_visitor = std::function<void(const tree_node&)>;

}  // namespace counterfeit::generator
