#include "core/base/system.h"

#include <algorithm>
#include <thread>

#include <malloc.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

namespace floortrace {

int process_id() {
  return getpid();
}

std::filesystem::path executable_path() {
  return std::filesystem::read_symlink("/proc/self/exe");
}

bool is_readable(const std::filesystem::path& file) {
  return access(file.c_str(), R_OK) == 0;
}

bool is_terminal(std::FILE* stream) {
  return isatty(fileno(stream)) != 0;
}

bool is_standard_output(const std::filesystem::path& file) {
  return file == "/dev/stdout";
}

int allowed_cores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void lower_thread_priority(int niceness) {
  // On Linux, each thread has a priority of its own.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
}

void expect_many_allocations() {
  mallopt(M_TOP_PAD, 64 << 20);
}

bool has_graphics_device() {
  return access("/dev/dri", F_OK) == 0;
}

bool has_nvidia_driver() {
  return access("/proc/driver/nvidia/version", F_OK) == 0;
}

}  // namespace floortrace
