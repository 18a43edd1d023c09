floortrace_library(evaluation
  SOURCES matching.cpp metrics.cpp
  PUBLIC floortrace::scene)
