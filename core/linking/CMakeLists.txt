floortrace_library(linking
  SOURCES agreement.cpp coverage.cpp link.cpp walk_filter.cpp walker.cpp
  PUBLIC floortrace::repair
  PRIVATE Eigen3::Eigen OpenCV::core OpenCV::imgproc)
