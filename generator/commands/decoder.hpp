#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <counterfeit/decode/indexed.hpp>

#include "subject/procedure.hpp"
#include "system/sink.hpp"

namespace counterfeit::generator {

struct answer_style {
  bool explain = false;
  bool json = false;
};

/// Answers typed outcomes of one plan or strategy.
class decoder {
public:
  decoder(sink& out, answer_style style, const procedure& subject)
      : out_{out}, style_{style}, subject_{subject} {}

  /// `line` is 0 unless the text is from a stream.
  void answer(std::string_view text, std::size_t line);

  [[nodiscard]] bool all_were_possible() const { return all_possible_; }

  /// What can be said of the first outcome that was impossible.
  [[nodiscard]] const std::string& first_misfit() const { return first_misfit_; }

private:
  [[nodiscard]] bool answer_by_matrix(std::string_view text, std::size_t line);
  void answer_by_steps(std::string_view text, std::size_t line);
  [[nodiscard]] bool has_right_length(const std::vector<shown_number>& shown) const;
  [[nodiscard]] std::optional<judge> fitting(const std::vector<shown_number>& shown) const;
  [[nodiscard]] std::vector<shown_number> outcome_in(std::string_view text) const;
  [[nodiscard]] misfit misfit_in(const judge& displays) const;
  void write_next(const listed_weighing& next);
  void write_verdict(const reading_list& seen, const conclusion& found, const misfit& why = {});

  sink& out_;
  answer_style style_;
  const procedure& subject_;
  const runtime_plan* plan_ = subject_.matrix();
  const problem& asked_ = subject_.problem();
  const coin_names& names_ = subject_.names();
  int weighings_ = subject_.weighings();
  std::optional<indexed<runtime_plan>> index_;
  bool all_possible_ = true;
  std::string first_misfit_;
};

}  // namespace counterfeit::generator
