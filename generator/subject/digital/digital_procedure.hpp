#pragma once

#include <cstdint>
#include <vector>

#include "subject/question.hpp"
#include "subject/tree_node.hpp"

namespace counterfeit::generator {

/// A plan or a strategy for a digital scale. A weighing there may have thousands of readings, so each step
/// says which branches it has.
class digital_procedure {
public:
  generator::question question;
  coin_names names;
  std::vector<listed_weighing> log;  ///< the weighings made before it starts
  int at_least = 0;                  ///< weighings, as far as the search that found it has proven

  explicit digital_procedure(const generator::question& posed);
  digital_procedure(const digital_procedure&) = delete;
  digital_procedure& operator=(const digital_procedure&) = delete;
  virtual ~digital_procedure() = default;

  [[nodiscard]] virtual bool is_fixed() const = 0;
  [[nodiscard]] virtual int weighings() const = 0;
  [[nodiscard]] virtual bool is_finished(const reading_list& seen) const {
    return std::ssize(seen) >= weighings();
  }

  // These three take readings that are not finished.
  [[nodiscard]] virtual const listed_weighing& pan_after(const reading_list& seen) const = 0;
  [[nodiscard]] virtual coin_number coins_after(const reading_list& seen) const {
    return coins_on_pan(pan_after(seen));
  }

  /// The next readings that are not impossible, from the highest down. If `stray_reading` comes last, it
  /// stands for all the others.
  [[nodiscard]] virtual reading_list branches_after(const reading_list& seen) const = 0;

  /// The conclusion of finished readings.
  [[nodiscard]] conclusion decode(const reading_list& seen) const;

  /// The readings for what was shown in one weighing after another. Any after the last weighing are stray.
  [[nodiscard]] reading_list readings_of(const std::vector<std::int64_t>& shown) const;

  /// How the branch for all other readings is visited.
  enum class strays : std::uint8_t {
    as_one,
    as_numbers  ///< as each of 0, 1 and 2 that has no branch of its own, or else as one past the highest
  };
  void each_node(const node_visitor& visit, strays how = strays::as_one) const;

  [[nodiscard]] bool is_proven_shortest() const;

private:
  [[nodiscard]] virtual conclusion conclusion_after(const reading_list& seen) const = 0;

  void each_node_from(reading_list& after, const node_visitor& visit, strays how) const;
};

}  // namespace counterfeit::generator
