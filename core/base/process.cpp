#include "core/base/process.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/files.h"

namespace floortrace {
namespace {

// In a process group of its own, writing to `output`. Returns an error number, or 0.
int spawn(std::vector<std::string>& command, int output, pid_t& child) {
  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& each) { return each.data(); });
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_adddup2(&files, output, stream);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const int error =
      posix_spawnp(&child, command.front().c_str(), &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

}  // namespace

ProgramOutcome run_program(std::vector<std::string> command, const Monitor& monitor) {
  constexpr int kAskEveryMs = 100;
  std::array<int, 2> pipe_ends{};
  pid_t child = 0;
  int error = pipe2(pipe_ends.data(), O_CLOEXEC) == 0 ? 0 : errno;
  if (error == 0) {
    error = spawn(command, pipe_ends[1], child);
    close(pipe_ends[1]);
    if (error != 0) close(pipe_ends[0]);
  }
  if (error != 0)
    throw FileError(command.front(), worded("cannot be started: {}", std::strerror(error)));

  ProgramOutcome outcome;
  for (pollfd reading{.fd = pipe_ends[0], .events = POLLIN};;) {
    if (monitor.should_stop && monitor.should_stop()) kill(-child, SIGKILL);
    if (poll(&reading, 1, kAskEveryMs) <= 0) continue;
    std::array<char, 4096> piece{};
    const ssize_t size = read(reading.fd, piece.data(), piece.size());
    if (size <= 0) break;
    outcome.output.append(piece.data(), size);
  }
  close(pipe_ends[0]);
  int status = 0;
  outcome.succeeded = waitpid(child, &status, 0) == child && status == 0;
  monitor.throw_if_stopped();
  return outcome;
}

}  // namespace floortrace
