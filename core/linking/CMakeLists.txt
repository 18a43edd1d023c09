floortrace_library(linking
  SOURCES agreement.cpp floor_path.cpp link.cpp walk_filter.cpp walker.cpp
  PUBLIC floortrace::repair
  PRIVATE Eigen3::Eigen)
