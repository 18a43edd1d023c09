floortrace_library(repair
  SOURCES cleave.cpp fill.cpp joins.cpp reconnect.cpp
  PUBLIC floortrace::tracking)
