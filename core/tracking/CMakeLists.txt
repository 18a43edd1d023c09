floortrace_library(tracking
  SOURCES appearance.cpp belief.cpp box_filter.cpp cues.cpp imported.cpp riders.cpp tracker.cpp
  PUBLIC floortrace::scene
  PRIVATE Eigen3::Eigen)
