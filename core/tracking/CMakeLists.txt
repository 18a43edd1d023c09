floortrace_library(tracking
  SOURCES belief.cpp box_filter.cpp cues.cpp imported.cpp repeated_boxes.cpp riders.cpp tracker.cpp
  PUBLIC floortrace::appearance
  PRIVATE Eigen3::Eigen)
