floortrace_library(training
  SOURCES corpora.cpp learn.cpp
  PUBLIC floortrace::learning floortrace::pipeline)
