#include "tests/support/scratch.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <future>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace::testing {
namespace {

// All that another process writes into the pipe, which is then closed.
std::string drain(std::array<int, 2> ends) {
  close(ends[1]);
  std::string text;
  std::array<char, 4096> piece{};
  for (ssize_t count = 0; (count = read(ends[0], piece.data(), piece.size())) > 0;)
    text.append(piece.data(), count);
  close(ends[0]);
  return text;
}

}  // namespace
namespace fs = std::filesystem;

Scratch::Scratch() {
  std::string name = fs::temp_directory_path() / "floortrace été 広場 XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw FileError(name, "cannot be made");
  path_ = full_path(name);
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path Scratch::write(const fs::path& name, std::string_view content) const {
  write_file(path_ / name, content);
  return path_ / name;
}

Finished run_without_display(const fs::path& program, const std::vector<std::string>& arguments,
                             const std::vector<std::string>& variables) {
  // Not QProcess, whose way of starting a program ThreadSanitizer cannot follow.
  std::vector<std::string> words{"env", "-uDISPLAY", "-uWAYLAND_DISPLAY", "-uQT_QPA_PLATFORM"};
  words.insert(words.end(), variables.begin(), variables.end());
  words.push_back(program);
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });

  std::array<std::array<int, 2>, 2> pipes{};
  posix_spawn_file_actions_t streams{};
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  for (int i = 0; i < 2; ++i) {
    if (pipe2(pipes.at(i).data(), O_CLOEXEC) != 0) throw FileError(program, "got no pipe");
    posix_spawn_file_actions_adddup2(&streams, pipes.at(i)[1], STDOUT_FILENO + i);
  }
  pid_t child = 0;
  const int failure = posix_spawnp(&child, "env", &streams, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&streams);
  std::future<std::string> errors = std::async(std::launch::async, drain, pipes[1]);
  std::string output = drain(pipes[0]);
  int status = 0;
  if (failure != 0 || waitpid(child, &status, 0) != child || !WIFEXITED(status))
    throw FileError(program, "did not start, or crashed");
  return {WEXITSTATUS(status), std::move(output), errors.get()};
}

Finished floortrace(const std::vector<std::string>& arguments,
                    const std::vector<std::string>& variables) {
  return run_without_display(install_prefix() / "bin" / "floortrace", arguments, variables);
}

void ffmpeg(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"-nostdin", "-v", "error", "-y"});
  const Finished finished = run_without_display("ffmpeg", arguments);
  if (finished.status != 0) throw Error("ffmpeg: " + finished.errors);
}

}  // namespace floortrace::testing
