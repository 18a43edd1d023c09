#pragma once

#include <string>
#include <vector>

#include "core/base/monitor.h"

namespace floortrace {

struct ProgramOutcome {
  bool succeeded = false;
  std::string output;  // Standard output and standard error, as they came.
};

// Runs a program, with no shell, and waits for it. Stopping the monitor kills it and all that it
// has started. Throws FileError if it cannot be started.
ProgramOutcome run_program(std::vector<std::string> command, const Monitor& monitor);

}  // namespace floortrace
