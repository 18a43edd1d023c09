floortrace_library(trajectory
  SOURCES assemble.cpp fill.cpp floor_path.cpp
  PUBLIC floortrace::linking)
