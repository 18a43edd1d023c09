#include <cstdio>
#include <exception>

#include "app/arguments.h"

int main(int argc, char** argv) {
  using namespace floortrace::app;
  try {
    const Invocation invocation = parse_command_line(argc, argv);
    if (invocation.command != nullptr) invocation.command(invocation.arguments);
    if (std::fflush(stdout) == 0) return invocation.status;
    std::perror("floortrace: standard output");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "floortrace: %s\n", error.what());
  }
  return kFailed;
}
