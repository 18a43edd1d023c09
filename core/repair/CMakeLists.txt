floortrace_library(repair
  SOURCES cleave.cpp joins.cpp picture_walk.cpp reconnect.cpp
  PUBLIC floortrace::tracking)
