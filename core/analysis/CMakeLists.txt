floortrace_library(analysis
  SOURCES density.cpp excerpt.cpp measures.cpp speed.cpp
  PUBLIC floortrace::scene)
