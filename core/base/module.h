#pragma once

#include <string>

namespace floortrace {

// Code whose libraries are slow to load, and not always needed, is in modules under lib/floortrace.
// This loads libfloortrace_NAME.so for good, and gives the address of its `entry`. Throws
// FileError.
void* load_module(const std::string& name, const char* entry);

}  // namespace floortrace
