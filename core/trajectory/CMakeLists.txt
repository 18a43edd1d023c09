floortrace_library(trajectory
  SOURCES assemble.cpp fill.cpp floor_path.cpp leftovers.cpp
  PUBLIC floortrace::identity)
