floortrace_library(tracking
  SOURCES appearance.cpp box_filter.cpp tracker.cpp
  PUBLIC floortrace::scene)
