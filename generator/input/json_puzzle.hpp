#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/failure.hpp"
#include "base/unicode.hpp"
#include "input/puzzle_file.hpp"
#include "syntax/json_values.hpp"

namespace counterfeit::generator {

/// Collects the "puzzle" of a saved file: a list of lines, each with a "pattern" and perhaps an "answer".
class json_puzzle {
public:
  /// Takes a value, with its path from that key.
  void take(json_path path, const json_value& value) {
    using enum json_value::kind;
    if (!made_) made_.emplace();
    const bool is_text = path.size() == 2 && value.is == string;
    if (is_text && path[1].key == "pattern") {
      pattern_ = value.text;
    } else if (is_text && path[1].key == "answer") {
      answer_ = value.text;
    } else if (path.size() > 1 || (value.is != end && value.is != (path.empty() ? list : object))) {
      refuse(R"("puzzle" must be a list of objects, each with a "pattern" and perhaps an "answer")");
    } else if (path.size() == 1 && value.is == end) {
      if (const puzzle_error found = made_->add({pattern_, answer_}); !found.is_none())
        refuse("line {} of the puzzle: {}", path[0].index + 1, cause_of(found, *made_));
      pattern_.clear();
      answer_.reset();
    }
  }

  /// The puzzle for the file's coins, if it has one.
  [[nodiscard]] shared_puzzle finish(coin_number coins,
                                     const std::optional<std::vector<std::string>>& names) {
    if (!made_) return nullptr;
    if (made_->cases() == 0 || made_->coins() != coins)
      refuse("the puzzle has {} coins, and the file {}", made_->coins(), coins);
    for (const std::string& name : names.value_or(std::vector<std::string>{}))
      if (!made_->add_name(name)) refuse("two coins have the name {}", cited(name));
    if (names && !made_->end_names().is_none()) refuse("the puzzle has another number of coins than names");
    return std::make_shared<named_puzzle>(std::move(*made_));
  }

private:
  std::optional<puzzle> made_;
  std::string pattern_;  // of the line that is being read
  std::optional<std::string> answer_;
};

}  // namespace counterfeit::generator
