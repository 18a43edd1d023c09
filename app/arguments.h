#pragma once

#include "app/commands.h"

namespace floortrace::app {

enum ExitStatus { kDone = 0, kFailed = 1, kWrongUsage = 2 };

struct Invocation {
  // Null when parsing has said all there is to say: help, the version, or wrong usage.
  void (*command)(const Arguments&) = nullptr;
  Arguments arguments;
  ExitStatus status = kDone;
};

Invocation parse_command_line(int argc, char** argv);

}  // namespace floortrace::app
