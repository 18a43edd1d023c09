floortrace_library(evaluation
  SOURCES agreement.cpp marking.cpp matching.cpp metrics.cpp
  PUBLIC floortrace::scene)
