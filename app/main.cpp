#include <cstdio>
#include <exception>
#include <new>

#include "app/arguments.h"
#include "core/base/unfinished_folder.h"

int main(int argc, char** argv) {
  using namespace floortrace::app;
  floortrace::UnfinishedFolder::remove_on_termination();
  try {
    const Invocation invocation = parse_command_line(argc, argv);
    if (invocation.command != nullptr) invocation.command(invocation.arguments);
    if (std::fflush(stdout) == 0) return invocation.status;
    std::perror("floortrace: standard output");
  } catch (const std::bad_alloc&) {
    std::fputs("floortrace: there is not enough free memory for this\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "floortrace: %s\n", error.what());
  }
  return kFailed;
}
