#pragma once

#include <future>

namespace counterfeit::generator {

/// While it lives, a terminal is told each second how long a search has taken, unless the search has just
/// shown a `progress_line` of its own.
class search_clock {
public:
  search_clock();
  search_clock(const search_clock&) = delete;
  search_clock& operator=(const search_clock&) = delete;
  ~search_clock();

private:
  std::promise<void> end_;
  std::future<void> ticking_;
};

}  // namespace counterfeit::generator
