// Runs the command line, and turns its failures into messages and exit statuses.

#include <string_view>

#include "commands/command_line.hpp"
#include "system/platform.hpp"
#include "system/warning.hpp"

namespace counterfeit::generator {
namespace {

int report(exit_status status, std::string_view message) {
  warn("{}", without_prefix(message));
  return static_cast<int>(status);
}

}  // namespace
}  // namespace counterfeit::generator

int main(int count, char** arguments) {
  using namespace counterfeit::generator;
  try {
    return static_cast<int>(run_command_line(platform::start(count, arguments)));
  } catch (const failure& error) {
    return report(error.status(), error.what());
  } catch (const std::bad_alloc&) {
    return report(exit_status::refused, "there is not enough memory");
  } catch (const std::exception& error) {
    return report(exit_status::refused, error.what());
  }
}
