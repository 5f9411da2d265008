#include "search/threaded_search.hpp"

#include <algorithm>
#include <cstdlib>
#include <future>
#include <system_error>
#include <thread>
#include <vector>

#include "base/failure.hpp"
#include "base/numbers.hpp"

namespace counterfeit::generator {
namespace {

int thread_count() {
  constexpr std::uint64_t most = 256;
  const char* const chosen = std::getenv("COUNTERFEIT_THREADS");
  if (chosen == nullptr || *chosen == '\0')
    return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
  const std::uint64_t count = whole_number(chosen).value_or(0);
  if (count == 0 || count > most) refuse("COUNTERFEIT_THREADS must be a whole number from 1 to {}", most);
  return static_cast<int>(count);
}

}  // namespace

threaded_search::threaded_search() : idle_{thread_count() - 1} {}

bool threaded_search::take_idle_thread() {
  if (idle_-- > 0) return true;
  ++idle_;
  return false;
}

void threaded_search::each_task(std::size_t count, const std::function<bool(std::size_t)>& task) {
  std::atomic<std::size_t> next{0};
  const auto work = [&] {
    for (std::size_t at = next++; at < count; at = next++)
      if (!task(at)) next = count;
    ++idle_;
  };
  std::vector<std::future<void>> others;
  try {
    while (others.size() + 1 < count && take_idle_thread())
      others.push_back(std::async(std::launch::async, work));
  } catch (const std::system_error&) {  // there are no more threads to be had, and this one does the work
  }
  work();  // which leaves this thread's core to others while it waits
  for (std::future<void>& other : others) other.get();
  --idle_;
}

void threaded_search::starts(coin_number coins, int weighings) {
  coins_ = coins;
  weighings_ = weighings;
  steps_ = 0;
}

void threaded_search::found_steps(std::size_t more) {
  progress_.show(
      fmt::format("searching: {} coins in {} weighings, {} steps tried", coins_, weighings_, steps_ += more));
}

}  // namespace counterfeit::generator
