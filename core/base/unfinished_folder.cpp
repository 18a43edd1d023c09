#include "core/base/unfinished_folder.h"

#include <atomic>
#include <csignal>
#include <set>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <semaphore.h>
#include <sys/file.h>
#include <unistd.h>

namespace floortrace {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view kUnfinishedName = "floortrace-unfinished-XXXXXX";

struct FoldersInUse {
  std::mutex mutex;
  std::set<fs::path> paths;
};

// Never destroyed, since a signal may come while the program exits.
FoldersInUse& folders_in_use() {
  static auto* const kFolders = new FoldersInUse;
  return *kFolders;
}

sem_t termination_wanted;
std::atomic<int> terminating_signal = 0;

// A signal's handler may do next to nothing, so it wakes a thread to do this.
void end_tidily() {
  while (sem_wait(&termination_wanted) != 0) continue;
  const std::lock_guard until_the_end(folders_in_use().mutex);
  for (const fs::path& folder : folders_in_use().paths) {
    // The work goes on meanwhile, and may add a file.
    for (std::error_code error;; std::this_thread::yield()) {
      fs::remove_all(folder, error);
      if (error != std::errc::directory_not_empty) break;
    }
  }
  std::signal(terminating_signal, SIG_DFL);
  std::raise(terminating_signal);
}

int open_folder(const fs::path& folder) {
  return open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

}  // namespace

UnfinishedFolder::UnfinishedFolder(const fs::path& parent) {
  sweep(parent);
  const std::lock_guard lock(folders_in_use().mutex);
  // Another program may sweep it away before it is locked.
  while (path_.empty() || !fs::exists(path_)) {
    if (descriptor_ >= 0) close(descriptor_);
    std::string name = parent / kUnfinishedName;
    if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category());
    path_ = name;
    descriptor_ = open_folder(path_);
    flock(descriptor_, LOCK_SH);
  }
  folders_in_use().paths.insert(path_);
}

UnfinishedFolder::~UnfinishedFolder() {
  const std::lock_guard lock(folders_in_use().mutex);
  std::error_code gone;
  fs::remove_all(path_, gone);
  folders_in_use().paths.erase(path_);
  close(descriptor_);
}

void UnfinishedFolder::sweep(const fs::path& parent) {
  std::error_code not_ours;
  for (const fs::directory_entry& entry : fs::directory_iterator(parent, not_ours)) {
    const std::string name = entry.path().filename();
    if (name.size() != kUnfinishedName.size() ||
        !name.starts_with(kUnfinishedName.substr(0, kUnfinishedName.find('X'))))
      continue;
    const int descriptor = open_folder(entry);
    if (descriptor < 0) continue;
    if (flock(descriptor, LOCK_EX | LOCK_NB) == 0) fs::remove_all(entry, not_ours);
    close(descriptor);
  }
}

void UnfinishedFolder::remove_on_termination() {
  sem_init(&termination_wanted, 0, 0);
  std::thread(end_tidily).detach();
  const auto on_signal = [](int signal) {
    terminating_signal = signal;
    sem_post(&termination_wanted);
  };
  // Schedulers send the last three before a job's time is up.
  for (const int signal :
       {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU}) {
    // One that was ignored, as under nohup, stays so.
    if (std::signal(signal, on_signal) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

std::unique_lock<std::mutex> UnfinishedFolder::defer_termination() {
  return std::unique_lock(folders_in_use().mutex);
}

}  // namespace floortrace
