#pragma once

#include <cstdio>
#include <filesystem>

// Small questions and requests that each operating system takes in its own way.
namespace floortrace {

int process_id();
std::filesystem::path executable_path();

// Sets `errno` if not.
bool is_readable(const std::filesystem::path& file);
bool is_terminal(std::FILE* stream);
// Whether the path names standard output, which may itself be a file that is being added to.
bool is_standard_output(const std::filesystem::path& file);

// How many cores this process may run on.
int allowed_cores();
// Lets the process's other threads go before the calling one, and before those that it starts.
// `niceness` is from 1 to 19.
void lower_thread_priority(int niceness);
// Makes the heap grow in large steps, which is quicker where millions of small things are made.
void expect_many_allocations();

// Both answer without loading a driver, which is slow.
bool has_graphics_device();
bool has_nvidia_driver();

}  // namespace floortrace
