#pragma once

#include <string_view>

namespace counterfeit::generator {

/// One line on standard error, rewritten as some long work goes on and wiped at its end. It shows only on a
/// terminal.
class progress_line {
public:
  progress_line();
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line();

  void show(std::string_view text) const;

  /// The same, unless another line has shown something since this was last called.
  void show_if_quiet(std::string_view text) const;

private:
  bool on_terminal_;
};

}  // namespace counterfeit::generator
