#include <random>

#include "base/failure.hpp"
#include "support/catch.hpp"
#include "support/requests.hpp"

namespace advice_test {

using namespace counterfeit;
using namespace counterfeit::generator;

namespace {

using remedies = std::vector<std::string>;

/// The options that a refusal offers; nothing if there is an answer.
std::optional<remedies> remedies_for(const request& wanted) {
  try {
    (void)answer_to(wanted);
    return std::nullopt;
  } catch (const failure& refusal) {
    remedies offered;
    std::istringstream lines{refusal.what()};
    for (std::string line; std::getline(lines, line);)
      if (line.starts_with("  ")) offered.push_back(line.substr(0, line.find(" (")).substr(2));
    return offered;
  }
}

bool is_answered(const request& wanted) { return !remedies_for(wanted); }

/// Most are given too few weighings.
std::string random_options(std::mt19937& random) {
  const auto from = [&](unsigned least, unsigned most) { return least + random() % (most - least + 1); };
  const auto fakes = static_cast<unsigned>((from(2, 6)) / 2);
  std::string options = fmt::format("--fakes {} --coins {}", fakes,
                                    from(2, fakes == 1   ? 40
                                            : fakes == 2 ? 12
                                                         : 7));
  const auto add_one_time_in = [&](unsigned times, const std::string& option) {
    if (from(1, times) == 1) options += ' ' + option;
  };
  add_one_time_in(3, "--direction light");
  add_one_time_in(3, "--exactly");
  add_one_time_in(6, "--identify-only");
  add_one_time_in(6, "--reference");
  add_one_time_in(7, fmt::format("--pan-limit {}", from(2, 3)));
  add_one_time_in(8, "--scale difference");
  if (fakes == 2) add_one_time_in(8, "--unequal");
  add_one_time_in(8, "--detect-errors 1");
  add_one_time_in(8, "--correct-errors 1");
  if (from(1, 8) == 1) return options;
  options += fmt::format(" --weighings {}", from(2, 3 + fakes));
  constexpr const char* kinds[] = {"", "", " --adaptive", " --adaptive", " --best"};
  return options + kinds[from(0, 4)];
}

}  // namespace

TEST_CASE("Every remedy that a refusal offers gets an answer", "[advice]") {
  std::mt19937 random{1};
  const int refusals = share_of_sweep(300);
  int followed = 0;
  for (int refused = 0; refused != refusals;) {
    const std::string options = random_options(random);
    const request wanted = request_of(options);
    const std::optional<remedies> offered = remedies_for(wanted);
    if (!offered) continue;
    ++refused;
    for (const std::string& remedy : *offered) {
      CAPTURE(options, remedy);
      CHECK(is_answered(with_options(wanted, remedy)));
      ++followed;
    }

    // The first remedy that people would try is never left out where it works.
    const std::string obvious = wanted.kind == answer_kind::plan ? "--adaptive" : "--reference";
    CAPTURE(options, obvious);
    if (wanted.kind != answer_kind::best_plan && std::ranges::count(*offered, obvious) == 0)
      CHECK_FALSE(is_answered(with_options(wanted, obvious)));
  }
  CHECK(followed > 2 * refusals);
}

TEST_CASE("Remedies that keep the problem come first", "[advice]") {
  for (const auto& [options, first] :
       {std::pair<std::string, remedies>{"--coins 11 --fakes 2 --weighings 5",
                                         {"--adaptive", "--weighings 6"}},
        {"--coins 7 --direction light --weighings 2", {"--adaptive"}},
        {"--coins 118 --correct-errors 2 --weighings 10", {"--adaptive", "--best", "--weighings 12"}},
        {"--coins 11 --fakes 2 --weighings 5 --best", {"--adaptive, no --best"}},
        {"--coins 100000000 --adaptive", {"no --adaptive"}},
        {"--coins 11 --fakes 2 --weighings 5 --correct-errors 1", {"--adaptive, no --weighings"}}}) {
    remedies offered = remedies_for(request_of(options)).value_or(remedies{});
    offered.resize(first.size());
    CHECK(offered == first);
  }
}

TEST_CASE("What would be refused too is not offered", "[advice]") {
  CHECK(remedies_for(request_of("--coins 100000 --fakes 2 --exactly --direction heavy")) ==
        remedies{"--fakes 1"});
}

}  // namespace advice_test
