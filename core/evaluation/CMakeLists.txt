floortrace_library(evaluation
  SOURCES marking.cpp matching.cpp metrics.cpp
  PUBLIC floortrace::scene)
