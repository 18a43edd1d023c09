floortrace_library(trajectory
  SOURCES assemble.cpp fill.cpp floor_path.cpp leftovers.cpp pace.cpp
  PUBLIC floortrace::identity floortrace::projection)
