floortrace_library(training
  SOURCES corpora.cpp train.cpp
  PUBLIC floortrace::learning floortrace::pipeline)
