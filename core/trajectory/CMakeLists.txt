floortrace_library(trajectory
  SOURCES assemble.cpp fill.cpp floor_path.cpp leftovers.cpp pace.cpp unexplained.cpp
  PUBLIC floortrace::identity floortrace::projection)
