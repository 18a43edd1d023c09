floortrace_library(tracking
  SOURCES appearance.cpp box_filter.cpp cues.cpp imported.cpp riders.cpp tracker.cpp
  PUBLIC floortrace::scene)
