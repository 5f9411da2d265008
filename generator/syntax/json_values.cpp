#include "syntax/json_values.hpp"

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <vector>

#include "base/failure.hpp"
#include "base/numbers.hpp"
#include "base/unicode.hpp"

namespace counterfeit::generator {
namespace {

using kind = json_value::kind;

/// The characters of the pieces, as the parser wants them. A default one is the end.
class piece_iterator {
public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  piece_iterator() = default;
  explicit piece_iterator(const text_pieces& next) : next_{&next} { take_piece(); }

  char operator*() const { return rest_.front(); }
  bool operator==(const piece_iterator& other) const { return rest_.empty() == other.rest_.empty(); }
  piece_iterator& operator++() {
    rest_.remove_prefix(1);
    if (rest_.empty()) take_piece();
    return *this;
  }

private:
  void take_piece() {
    rest_ = (*next_)();
    if (rest_.find('\0') != std::string_view::npos)  // which the parser would take for the end
      refuse("this is not text in UTF-8 or UTF-16; save it as UTF-8");
  }

  const text_pieces* next_ = nullptr;
  std::string_view rest_;
};

/// Takes the parser's events, and keeps track of the path.
class path_keeper {
public:
  explicit path_keeper(const std::function<void(json_path, const json_value&)>& visit) : visit_{visit} {}

  bool null() { return scalar({kind::null, 0, {}}); }
  bool boolean(bool value) { return scalar({kind::boolean, value ? 1U : 0U, {}}); }
  bool number_unsigned(std::uint64_t value) { return scalar({kind::whole, value, {}}); }
  bool number_integer(std::int64_t negative) {
    return scalar({kind::other_number, 0, std::to_string(negative)});
  }
  bool string(const std::string& text) { return scalar({kind::string, 0, text}); }
  static bool binary(const nlohmann::json::binary_t& /*never in text*/) { return false; }

  bool number_float(double /*value*/, const std::string& text) {
    const std::optional<std::uint64_t> whole = whole_number(text);
    return scalar({whole ? kind::whole : kind::other_number, whole.value_or(0), text});
  }

  bool start_object(std::size_t /*size*/) { return open(kind::object); }
  bool start_array(std::size_t /*size*/) { return open(kind::list); }
  bool end_array() { return close(); }
  bool end_object() { return close(); }

  bool key(const std::string& name) {
    constexpr std::size_t most_keys = 1000;
    const auto own = keys_.begin() + static_cast<std::ptrdiff_t>(first_keys_.back());
    if (std::find(own, keys_.end(), name) != keys_.end())
      refuse("an object has the key {} twice", cited(name));
    if (keys_.size() == most_keys) refuse("an object has more than {} keys, which no plan has", most_keys);
    keys_.push_back(name);
    path_.back().key = name;
    return true;
  }

  static bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                          const std::exception& error) {
    constexpr std::size_t longest = 200;
    const std::string_view message = error.what();
    const std::string_view cause =
        message.substr(0, message.find("; last read")).substr(message.find("] ") + 2);
    refuse("it is not valid JSON: {}",
           is_printable(cause) ? std::string{cause.substr(0, longest)} : cited(cause));
  }

private:
  bool scalar(const json_value& value) {
    visit_(path_, value);
    if (!path_.empty()) ++path_.back().index;
    return true;
  }

  bool open(kind container) {
    constexpr std::size_t most_depth = 100;
    if (path_.size() == most_depth)
      refuse("its lists and objects are over {} deep, which no plan's are", most_depth);
    visit_(path_, {container, 0, {}});
    path_.push_back({{}, 0, container == kind::list});
    first_keys_.push_back(keys_.size());
    return true;
  }

  bool close() {
    const std::size_t size = path_.back().index;
    path_.pop_back();
    keys_.resize(first_keys_.back());
    first_keys_.pop_back();
    return scalar({kind::end, size, {}});
  }

  const std::function<void(json_path, const json_value&)>& visit_;
  std::vector<json_step> path_;
  std::vector<std::string> keys_;        // of the objects that are open
  std::vector<std::size_t> first_keys_;  // where those of each container start
};

}  // namespace

void each_json_value(const text_pieces& next_piece,
                     const std::function<void(json_path, const json_value&)>& visit) {
  path_keeper keeper{visit};
  constexpr bool to_the_end = true;
  constexpr bool with_comments = true;
  nlohmann::json::sax_parse(piece_iterator{next_piece}, piece_iterator{}, &keeper,
                            nlohmann::json::input_format_t::json, to_the_end, with_comments);
}

}  // namespace counterfeit::generator
