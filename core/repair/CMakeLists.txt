floortrace_library(repair
  SOURCES cleave.cpp joins.cpp reconnect.cpp
  PUBLIC floortrace::tracking)
