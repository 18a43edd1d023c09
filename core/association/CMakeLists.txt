floortrace_library(association
  SOURCES association.cpp
  PUBLIC floortrace::detection floortrace::review)
